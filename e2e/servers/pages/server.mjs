// Serves whatever HTML a test hands it, with real headers, and plays the server for DELETE requests.
import { createServer } from "node:http"
import { text } from "node:stream/consumers"
import { buildSync } from "esbuild"
import { sendAsset, sendFile } from "../../../playground/assets.mjs"

const FILES = {
  "/boot.js": "e2e/servers/pages/boot.js",
  "/lazy.js": "dist/lazy.js",
  "/lazy_boot.js": "e2e/servers/pages/lazy_boot.js",
  "/held_controller.js": "e2e/servers/pages/held_controller.js",
  "/widgets.js": "e2e/servers/pages/widgets.js",
  "/model.js": "e2e/model/model.js",
  "/player.js": "e2e/model/player.js",
  "/checks.js": "e2e/model/checks.js",
  ...Object.fromEntries(
    ["actions", "history", "player", "screen", "server"].map((name) => [
      `/trees/${name}.js`,
      `e2e/model/trees/${name}.js`,
    ]),
  ),
  "/model/saves/player.js": "e2e/model/saves/player.js",
  "/model/saves/server.js": "e2e/model/saves/server.js",
  "/support/markup.js": "e2e/support/markup.js",
  "/table/rows.js": "e2e/table/rows.js",
  "/table/combobox.js": "e2e/table/combobox.js",
  "/table/table.js": "e2e/table/table.js",
  "/page.css": "e2e/servers/pages/page.css",
  "/stimulus-3.2.0.js": "node_modules/stimulus-3.2.0/dist/stimulus.js",
  "/trix.js": "node_modules/trix/dist/trix.umd.js",
  "/tom-select.js": "node_modules/tom-select/dist/js/tom-select.complete.js",
  "/tom-select.css": "node_modules/tom-select/dist/css/tom-select.css",
  "/flatpickr.js": "node_modules/flatpickr/dist/flatpickr.js",
  "/jquery.js": "node_modules/jquery/dist/jquery.js",
  "/select2.js": "node_modules/select2/dist/js/select2.js",
  "/select2.css": "node_modules/select2/dist/css/select2.css",
  "/select2-4.1.js": "node_modules/select2-4.1/dist/js/select2.js",
  "/select2-4.1.css": "node_modules/select2-4.1/dist/css/select2.css",
  "/combobox.js": "e2e/servers/pages/combobox.js",
  "/hotwire_combobox.js": "node_modules/@josefarias/hotwire_combobox/app/assets/javascripts/hotwire_combobox.esm.js",
  "/choices.js": "node_modules/choices.js/public/assets/scripts/choices.js",
  "/choices.css": "node_modules/choices.js/public/assets/styles/choices.css",
  "/imask.js": "node_modules/imask/dist/imask.js",
  "/alpine.js": "node_modules/alpinejs/dist/cdn.js",
  "/htmx.js": "node_modules/htmx.org/dist/htmx.js",
  "/lexxy.css": "node_modules/@37signals/lexxy/dist/stylesheets/lexxy-editor.css",
  "/flatpickr.css": "node_modules/flatpickr/dist/flatpickr.css",
  "/bootstrap.css": "node_modules/bootstrap/dist/css/bootstrap.css",
}

/** Packages that a browser cannot load as they are published. */
const BUNDLED = {
  "/bootstrap.js": `export * from "bootstrap"`,
  "/lexxy.js": `import "@37signals/lexxy"`,
  "/shoelace.js": `import "@shoelace-style/shoelace/dist/components/input/input.js"
    import "@shoelace-style/shoelace/dist/components/checkbox/checkbox.js"`,
}

const bundles = new Map()
const pages = new Map()
const deletions = new Map()
const held = new Map()

async function answer(request, response) {
  const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1")
  const [, area, name] = pathname.split("/")
  const route = `${request.method} ${area}`
  // Each run has a port and a browser profile of its own, so a cached script is never out of date.
  response.setHeader(
    "Cache-Control",
    area === "assets" || FILES[pathname] || BUNDLED[pathname] ? "max-age=3600" : "no-store",
  )

  if (area === "assets") return sendAsset(response, name)
  if (FILES[pathname]) return sendFile(response, FILES[pathname])
  if (BUNDLED[pathname]) return response.writeHead(200, { "Content-Type": "text/javascript" }).end(bundleOf(pathname))
  if (area === "packs") return sendFile(response, `dist/packs/${name}`)
  if (area === "with") return response.writeHead(200, { "Content-Type": "text/javascript" }).end(baseWith(name))
  if (area === "cities") return response.end(cityOptions([...searchParams.values()]))
  if (route === "PUT pages") pages.set(name, JSON.parse(await text(request)))
  else if (area === "pages" && pages.has(name)) {
    const { html, headers } = pages.get(name)
    response.writeHead(request.method === "POST" ? 422 : 200, {
      "Content-Type": "text/html; charset=utf-8",
      ...headers,
    })
    return response.end(html)
  } else if (route === "GET records") return response.end(JSON.stringify(deletions.get(name) ?? []))
  else if (route === "POST release") for (const release of held.get(name).splice(0)) release()
  else if (area === "records") return answerDelete(request, response, name, searchParams)
  response.end()
}

function bundleOf(path) {
  const stdin = { contents: BUNDLED[path], resolveDir: process.cwd() }
  const options = { stdin, bundle: true, format: "esm", write: false, external: ["@rails/activestorage"] }
  if (!bundles.has(path)) bundles.set(path, buildSync(options).outputFiles[0].text)
  return bundles.get(path)
}

/** A module that stands in for the package, and has only these packs. */
function baseWith(packs) {
  const imports = (packs.match(/\w+/g) ?? []).map((name) => `import { ${name} } from "/packs/${name}.js"`)
  return `import { Base } from "/packs/base.js"
    ${imports.join("\n")}
    export const NestedFormController = Base.with(${packs})`
}

function cityOptions(sent) {
  const cities = sent.includes("fr") ? ["Paris", "Lyon"] : ["Rome", "Turin"]
  return cities.map((city) => `<option>${city}</option>`).join("")
}

async function answerDelete(request, response, name, options) {
  response.setHeader("Access-Control-Allow-Origin", "*")
  response.setHeader("Access-Control-Allow-Methods", "DELETE")
  response.setHeader("Access-Control-Allow-Headers", "*")
  if (request.method === "OPTIONS") return response.end()

  deletions.set(name, [...(deletions.get(name) ?? []), { method: request.method, headers: request.headers }])
  if (options.has("hold")) await new Promise((release) => held.set(name, [...(held.get(name) ?? []), release]))
  if (options.has("drop")) return request.socket.destroy()
  response.writeHead(Number(options.get("status") ?? 204), { Location: `/records/${name}` }).end()
}

createServer(answer).listen(process.env.PORT, "127.0.0.1")
