import { execFileSync } from "node:child_process"
import { mkdirSync, rmSync } from "node:fs"
import { createRequire } from "node:module"
import { build } from "esbuild"
import { loadPacks, writeCatalogue } from "./scripts/build/catalogue.mjs"
import { writeMinified } from "./scripts/build/minify.mjs"
import { buildPackFiles } from "./scripts/build/pack_files.mjs"

rmSync("dist", { recursive: true, force: true })
mkdirSync("dist")

const packs = await loadPacks()
await writeCatalogue(packs)
await buildPackFiles(packs.map(({ name }) => name))

for (const name of ["index", "core", "lazy"]) {
  // One file with no chunks, because `bin/importmap pin` fetches only one.
  const { outputFiles } = await build({
    entryPoints: [`src/${name}.ts`],
    outfile: `dist/${name}.js`,
    bundle: true,
    format: "esm",
    target: "es2022",
    external: ["@hotwired/stimulus", "sortablejs", "nested-form-stimulus"],
    minify: true,
    sourcemap: "external",
    write: false,
  })
  const [map, code] = outputFiles.map(({ text }) => text)
  await writeMinified(`dist/${name}.js`, code, map)
}

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc")
execFileSync(process.execPath, [tsc, "--declaration", "--emitDeclarationOnly", "--outDir", "dist"], {
  stdio: "inherit",
})
