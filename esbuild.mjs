import { execFileSync } from "node:child_process"
import { mkdirSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { build } from "esbuild"
import { minify } from "terser"

rmSync("dist", { recursive: true, force: true })
mkdirSync("dist")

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
  // A second minifier finds about a kilobyte more.
  const smaller = await minify(code, { module: true, ecma: 2020, compress: { passes: 2 }, sourceMap: { content: map } })
  writeFileSync(`dist/${name}.js`, smaller.code)
  writeFileSync(`dist/${name}.js.map`, smaller.map)
}

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc")
execFileSync(process.execPath, [tsc, "--declaration", "--emitDeclarationOnly", "--outDir", "dist"], {
  stdio: "inherit",
})
