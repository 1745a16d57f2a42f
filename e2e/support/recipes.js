import { transformSync } from "esbuild"
import { recipe } from "./listings.js"
import { values } from "./markup.js"

const SAVE = `<%= form.submit "Save" %>`

/** A script that registers a listing's controller, under the name in its first line. Any other listing is just run. */
function registering(code) {
  const [, identifier] = code.match(/^\/\/ (\w+)_controller/) ?? []
  if (!identifier) return `<script type="module">${code}</script>`

  const address = `data:text/javascript,${encodeURIComponent(transformSync(code, { loader: "ts" }).code)}`
  return `<script type="module">import controller from "${address}"; Stimulus.register("${identifier}", controller)</script>`
}

/** What the Rails app prints for a listing, with these saved records, whose ids start at 101. */
async function printed(listing, rows) {
  const erb = listing.includes("form_with")
    ? listing
    : `<%= form_with model: @order do |form| %>${listing}${SAVE}<% end %>`
  const response = await fetch(`${process.env.RAILS_ORIGIN}/listings`, {
    method: "POST",
    body: JSON.stringify({ erb, rows }),
  })
  if (!response.ok)
    throw new Error(`Rails could not print the listing:
${(await response.text()).slice(0, 2000)}`)
  return response.text()
}

/** Opens the markup under a heading of docs/recipes.md, and runs the script under it. */
export async function openRecipe(
  form,
  heading,
  { records = [], nth = 0, settings, code = recipe(heading, "js")[0], ...options } = {},
) {
  const markup = await printed(recipe(heading, "erb")[nth], records)
  const html = markup.replace(`data-controller="nested-form"`, `$& ${values(settings)}`)
  await form.open(html + (code ? registering(code) : ""), { bare: true, ...options })
}

/** The posted records of the order's only list, without the flags that are not set. */
export async function records(form) {
  const [rows] = Object.values((await form.posted()).order)
  return rows.map(({ _destroy, ...row }) => (_destroy === "true" ? { ...row, _destroy } : row))
}
