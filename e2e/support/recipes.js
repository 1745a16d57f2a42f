import { transformSync } from "esbuild"
import { recipe } from "./listings.js"
import { hidden, values } from "./markup.js"

/** A script that registers a listing's controller, under the name in its first line. Any other listing is just run. */
function registering(code) {
  const [, identifier] = code.match(/^\/\/ (\w+)_controller/) ?? []
  if (!identifier) return `<script type="module">${code}</script>`

  const address = `data:text/javascript,${encodeURIComponent(transformSync(code, { loader: "ts" }).code)}`
  return `<script type="module">import controller from "${address}"; Stimulus.register("${identifier}", controller)</script>`
}

/** The markup as a server prints it with these saved records, whose ids start at 101. */
function withSaved(html, records) {
  const [, template] = html.match(/<template.*?>([^]*?)<\/template>/)
  const [prefix] = template.match(/\w+\[\w+_attributes\]/)
  const items = records.map((record, key) => {
    const filled = template.replace(/\[NEW_RECORD\]\[(\w+)\]"/g, (name, field) =>
      field in record ? `${name} value="${record[field]}"` : name,
    )
    return filled.replaceAll("NEW_RECORD", key) + hidden(`${prefix}[${key}][id]`, 101 + key)
  })
  return html.replace(`target="container">`, (container) => container + items.join(""))
}

/** Opens the markup under a heading of docs/recipes.md, and runs the script under it. */
export async function openRecipe(
  form,
  heading,
  { records = [], nth = 0, settings, code = recipe(heading, "js")[0], ...options } = {},
) {
  const markup = recipe(heading, "html")[nth].replace(`data-controller="nested-form"`, `$& ${values(settings)}`)
  const html = withSaved(markup, records)
  await form.open(html + (code ? registering(code) : ""), { bare: html.startsWith("<form"), ...options })
}

/** The posted records of the form's only list. */
export const records = async (form) => Object.values(Object.values(await form.posted())[0])[0]
