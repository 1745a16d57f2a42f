// Writes the gem's built files from dist/. They are committed, so that the gem installs with no Node.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { basename, dirname, join } from "node:path"
import { transformSync } from "esbuild"
import { rollup } from "rollup"
import { dts } from "rollup-plugin-dts"
import { remove } from "./cached_folder.mjs"
import { joinedHelper } from "./join_helper.mjs"

const read = (path) => readFileSync(path, "utf8")
const manifest = JSON.parse(read("package.json"))

const files = {
  "app/assets/javascripts/nested-form-stimulus.js": read("dist/index.js"),
  "app/assets/javascripts/nested-form-stimulus/core.js": read("dist/core.js"),
  "app/assets/javascripts/nested-form-stimulus/lazy.js": read("dist/lazy.js"),
  "app/assets/javascripts/nested-form-stimulus/packs.js": withBareImports(read("dist/packs.js")),
  ...packFiles(".js", "app/assets/javascripts/nested-form-stimulus/packs"),
  "app/assets/javascripts/sortablejs.js": sortable(),
  "app/assets/stylesheets/nested_form.css": read("css/animations.css"),
  "lib/nested_form_stimulus/version.rb": versionFile(),
  "nested_form_helper.rb": joinedHelper(),
  LICENSE: read("LICENSE"),
  // With the assets, these make the npm package that the generator gives to an app with a bundler.
  // Under its real name, tools would take it for a package inside the one that holds this folder.
  "npm/manifest.json": npmManifest(),
  "npm/css/animations.css.d.ts": read("css/animations.css.d.ts"),
  ...packFiles(".d.ts", "npm/dist/packs"),
  ...(await declarations()),
}

for (const folder of ["rails/app/assets", "rails/npm"]) remove(folder)
for (const [path, text] of Object.entries(files)) {
  mkdirSync(dirname(join("rails", path)), { recursive: true })
  writeFileSync(join("rails", path), text)
}

function packFiles(extension, folder) {
  const hasScript = (name) => existsSync(`dist/packs/${basename(name, extension)}.js`)
  const names = readdirSync("dist/packs").filter((name) => name.endsWith(extension) && hasScript(name))
  return Object.fromEntries(names.map((name) => [`${folder}/${name}`, withBareImports(read(`dist/packs/${name}`))]))
}

/** An asset's file name has a digest in it, so only a name that is pinned can find it. */
function withBareImports(code) {
  return code.replace(/(from ?|import ?)"\.\/(?:packs\/)?([\w-]+)\.js"/g, `$1"${manifest.name}/packs/$2"`)
}

function sortable() {
  const banner = `/*! SortableJS\n\n${read("node_modules/sortablejs/LICENSE")}*/`
  return transformSync(read("node_modules/sortablejs/modular/sortable.esm.js"), { minify: true, banner }).code
}

function versionFile() {
  return `# \`npm run build\` writes this file from package.json.
module NestedFormStimulus
  VERSION = "${manifest.version}"
end
`
}

function npmManifest() {
  const forDevelopment = ["scripts", "devDependencies", "prettier", "files"]
  const entries = Object.entries(manifest).filter(([key]) => !forDevelopment.includes(key))
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`
}

/** The types in a few files, where dist/ has one for each source file. An app may import several builds, so they share one. */
async function declarations() {
  const bundle = await rollup({
    input: { index: "dist/index.d.ts", core: "dist/core.d.ts", lazy: "dist/lazy.d.ts", packs: "dist/packs.d.ts" },
    external: [manifest.name, ...Object.keys({ ...manifest.peerDependencies, ...manifest.dependencies })],
    plugins: [dts()],
    // The plugin advises exporting our internal types, which we keep private on purpose.
    onwarn: (warning, warn) => warning.plugin === "dts" || warn(warning),
  })
  const { output } = await bundle.generate({ entryFileNames: "[name].d.ts", chunkFileNames: "shared.d.ts" })
  return Object.fromEntries(output.map(({ fileName, code }) => [`npm/dist/${fileName}`, code]))
}
