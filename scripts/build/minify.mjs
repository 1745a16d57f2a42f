import { writeFileSync } from "node:fs"
import { minify } from "terser"

/** Writes a module and its source map. After esbuild's minifier, this second one finds about a kilobyte more. */
export async function writeMinified(path, code, map) {
  const smaller = await minify(code, { module: true, ecma: 2020, compress: { passes: 2 }, sourceMap: { content: map } })
  writeFileSync(path, smaller.code)
  writeFileSync(`${path}.map`, smaller.map)
}
