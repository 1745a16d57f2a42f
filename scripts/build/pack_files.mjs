// Builds dist/packs/: a file for Base, one for each pack, and three for what packs share. A bundler takes the files that
// an app imports, and with an import map a browser fetches them. Many more files than these would be slower to fetch.
import { mkdirSync, writeFileSync } from "node:fs"
import { dirname, relative, resolve, sep } from "node:path"
import { transformSync } from "esbuild"
import { rollup } from "rollup"
import { writeMinified } from "./minify.mjs"

const BASE_ENTRY = "\0base"
/** The largest thing that only some packs use. */
const FIELD_KINDS = resolve("src/fields/kinds/kinds.ts")

const folderOf = (name) => name.replace(/[A-Z]/g, "_$&").toLowerCase()
const partsOf = (id) => relative("src", id).split(sep)

const typescript = {
  name: "typescript",
  resolveId(source, importer) {
    if (source === BASE_ENTRY || !importer) return source === BASE_ENTRY ? source : resolve(source)
    if (!source.startsWith(".")) return { id: source, external: true }
    return resolve(importer === BASE_ENTRY ? "src" : dirname(importer), source.replace(/\.js$/, ".ts"))
  },
  load: (id) => (id === BASE_ENTRY ? `export { Base } from "./controllers/base.js"` : undefined),
  transform(code, id) {
    const options = { loader: "ts", target: "es2022", sourcefile: id, sourcemap: true }
    return transformSync(code, options)
  },
}

export async function buildPackFiles(names) {
  const entries = Object.fromEntries(names.map((name) => [name, resolve(`src/packs/${folderOf(name)}/pack.ts`)]))
  const bundle = await rollup({
    input: { base: BASE_ENTRY, ...entries },
    plugins: [typescript],
    preserveEntrySignatures: "allow-extension",
    treeshake: { moduleSideEffects: false },
  })
  let files
  const { output } = await bundle.generate({
    manualChunks: (id, { getModuleInfo }) => (files ??= filesByModule(entries, getModuleInfo)).get(id),
    chunkFileNames: "[name].js",
    hoistTransitiveImports: false,
    sourcemap: "hidden",
  })

  mkdirSync("dist/packs", { recursive: true })
  for (const { type, fileName, code, map } of output) {
    if (type === "chunk") await writeMinified(`dist/packs/${fileName}`, code, map.toString())
  }
  writeIndexAndTypes(names)
}

/** A module goes into Base's file if Base uses it, else into that of the one pack that does, else into a shared file. */
function filesByModule(entries, getModuleInfo) {
  const reachedFrom = (entry, isInReach) => {
    const reached = new Set([entry])
    for (const id of reached) getModuleInfo(id).importedIds.filter(isInReach).forEach(reached.add, reached)
    return reached
  }
  const isOurs = (id) => !getModuleInfo(id).isExternal
  const inBase = reachedFrom(BASE_ENTRY, isOurs)
  const modulesOf = (name) => {
    const isAnotherPacks = (id) => partsOf(id)[0] === "packs" && partsOf(id)[1] !== folderOf(name)
    return reachedFrom(entries[name], (id) => isOurs(id) && !inBase.has(id) && !isAnotherPacks(id))
  }
  const packs = Object.keys(entries).map((name) => ({ name, modules: modulesOf(name) }))

  const files = new Map([...inBase].map((id) => [id, "base"]))
  for (const id of packs.flatMap(({ modules }) => [...modules])) {
    const users = packs.filter(({ modules }) => modules.has(id))
    files.set(id, users.length === 1 ? users[0].name : sharedFileOf(users, packs))
  }
  return files
}

/** A module's imports have at least its own users, so none of these files imports one that is named after it here. */
function sharedFileOf(users, packs) {
  if (users.length === packs.length) return "shared-editor"
  const needsNoKinds = ({ modules }) => !modules.has(FIELD_KINDS)
  return users.some(needsNoKinds) ? "shared-items" : "shared-values"
}

/** The files have other exports too, for each other. Their types show only the public one. */
function writeIndexAndTypes(names) {
  const exported = [["base", "Base"], ...names.map((name) => [name, name])]
  const lines = exported.map(([file, name]) => `export { ${name} } from "./packs/${file}.js"\n`)
  writeFileSync("dist/packs.js", lines.join(""))
  for (const [file, name] of exported)
    writeFileSync(`dist/packs/${file}.d.ts`, `export { ${name} } from "../packs.js"\n`)
}
