// What an app's bundle grows by. The package is imported by its name, so these are the files that `npm pack` ships.
import { gzipSync } from "node:zlib"
import { buildSync } from "esbuild"

/** In gzipped bytes, without Stimulus and SortableJS. */
export function sizeOfApp(contents) {
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    external: ["@hotwired/stimulus", "sortablejs"],
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles
  return gzipSync(bundle.contents, { level: 9 }).length
}

export function sizeOfBaseWith(...names) {
  return sizeOfApp(`import { ${["Base", ...names]} } from "nested-form-stimulus/packs"
    application.register("nested-form", Base.with(${names}))`)
}

export function sizeOfBuild(specifier) {
  return sizeOfApp(`import Build from "${specifier}"
    application.register("nested-form", Build)`)
}
