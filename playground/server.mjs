import { readdirSync } from "node:fs"
import { createServer } from "node:http"
import { readProjectFile, sendAsset, sendFile } from "./assets.mjs"

const OWN_FILES = ["/playground.css", "/playground.js", "/inspector_controller.js"]

const escape = (text) => text.replace(/[&<]/g, (character) => (character === "&" ? "&amp;" : "&lt;"))

// An example's file is a comment with its title and a line about it, and then its markup.
function readExample(file) {
  const [, title, about, markup] = /^<!--\s*(.*?)\n(.*?)-->\s*(.*)$/s.exec(
    readProjectFile(`playground/examples/${file}`),
  )
  return { id: file.replace(/^\d+-|\.html$/g, ""), title, about, markup }
}

function section({ id, title, about, markup }) {
  return `<section class="example" id="${id}" aria-labelledby="${id}-title">
    <h2 id="${id}-title">${title}</h2>
    <p class="about">${about}</p>
    ${markup}
    <details><summary>Markup</summary><pre tabindex="0"><code>${escape(markup)}</code></pre></details>
  </section>`
}

function page() {
  const examples = readdirSync(new URL("examples", import.meta.url))
    .sort()
    .map(readExample)
  return readProjectFile("playground/index.html")
    .replace("<!-- links -->", () => examples.map(({ id, title }) => `<a href="#${id}">${title}</a>`).join(""))
    .replace("<!-- examples -->", () => examples.map(section).join(""))
}

const server = createServer(({ method, url }, response) => {
  if (method === "DELETE") setTimeout(() => response.writeHead(url.endsWith("locked") ? 409 : 204).end(), 400)
  else if (url.startsWith("/assets/")) sendAsset(response, url.slice("/assets/".length))
  else if (OWN_FILES.includes(url)) sendFile(response, `playground${url}`)
  else response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(page())
})

server.on("listening", () => console.log(`The playground is at http://127.0.0.1:${server.address().port}/`))
server.once("error", (error) => {
  if (error.code !== "EADDRINUSE" || process.env.PORT) throw error
  server.listen(0, "127.0.0.1")
})
server.listen(process.env.PORT ?? 4173, "127.0.0.1")
