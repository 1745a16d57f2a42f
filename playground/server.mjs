import { readdirSync } from "node:fs"
import { createServer } from "node:http"
import { basename } from "node:path"
import { readProjectFile, sendAsset, sendFile } from "./assets.mjs"
import { broadcast, withSavedTasks } from "./colleague.mjs"

const filesIn = (folder) =>
  readdirSync(new URL(folder, import.meta.url)).sort((a, b) => a.localeCompare(b, "en", { numeric: true }))

const CONTROLLERS = filesIn("controllers").map((file) => `/controllers/${file}`)
const OWN_FILES = ["/playground.css", "/builders.css", "/widgets.css", "/playground.js", ...CONTROLLERS]

// A notice is cleared on the way down, before the list can refuse the same click.
const NOTICE_ACTIONS = `click->notice#clearForButton:capture input->notice#clear nested-form:change->notice#clear
  submit->notice#showSubmit
  nested-form:limit-reached->notice#showMax nested-form:minimum-reached->notice#showMin
  nested-form:remove-failed->notice#showFailedRemoval`

const escape = (text) => text.replace(/[&<]/g, (character) => (character === "&" ? "&amp;" : "&lt;"))

// An example's file is a comment with its title and a line about it, and then its markup.
function readExample(file) {
  const [, title, about, markup] = /^<!--\s*(.*?)\n(.*?)-->\s*(.*)$/s.exec(
    readProjectFile(`playground/examples/${file}`),
  )
  return { id: file.replace(/^\d+-|\.html$/g, ""), title, about, markup }
}

const listing = (title, code) =>
  `<details><summary>${title}</summary><pre tabindex="0"><code>${escape(code)}</code></pre></details>`

function controllersIn(markup) {
  return [...markup.matchAll(/data-controller="(.*?)"/g)]
    .map(([, identifier]) => `/controllers/${identifier.replaceAll("-", "_")}_controller.js`)
    .filter((path) => CONTROLLERS.includes(path))
}

function section({ id, title, about, markup: source }) {
  const markup = withSavedTasks(source)
  const scripts = controllersIn(markup).map((path) => listing(basename(path), readProjectFile(`playground${path}`)))
  return `<section class="example" id="${id}" aria-labelledby="${id}-title" data-controller="notice" data-action="${NOTICE_ACTIONS}">
    <h2 id="${id}-title">${title}</h2>
    <p class="about">${about}</p>
    ${markup}
    <div class="notices"><p data-notice-target="refusal"></p><p role="status" data-notice-target="result"></p></div>
    ${listing("Markup", markup)}${scripts.join("")}
  </section>`
}

function page() {
  const examples = filesIn("examples").map(readExample)
  return readProjectFile("playground/index.html")
    .replace("<!-- links -->", () => examples.map(({ id, title }) => `<a href="#${id}">${title}</a>`).join(""))
    .replace("<!-- examples -->", () => examples.map(section).join(""))
}

function sendColleaguesSave(response, saves) {
  const { markup } = filesIn("examples")
    .map(readExample)
    .find(({ id }) => id === "keep-edits")
  response.writeHead(200, { "Content-Type": "text/vnd.turbo-stream.html" }).end(broadcast(markup, saves))
}

const server = createServer(({ method, url }, response) => {
  if (method === "DELETE") setTimeout(() => response.writeHead(url.endsWith("locked") ? 409 : 204).end(), 400)
  else if (url.startsWith("/assets/")) sendAsset(response, url.slice("/assets/".length))
  else if (url.startsWith("/colleague?saves=")) sendColleaguesSave(response, Number(url.split("=")[1]))
  else if (OWN_FILES.includes(url)) sendFile(response, `playground${url}`)
  else response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(page())
})

server.on("listening", () => console.log(`The playground is at http://127.0.0.1:${server.address().port}/`))
server.once("error", (error) => {
  if (error.code !== "EADDRINUSE" || process.env.PORT) throw error
  server.listen(0, "127.0.0.1")
})
server.listen(process.env.PORT ?? 4173, "127.0.0.1")
