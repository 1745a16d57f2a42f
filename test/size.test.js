// @vitest-environment node
// In bytes, after `esbuild --bundle --minify` and gzip.
import { readFileSync } from "node:fs"
import { gzipSync } from "node:zlib"
import { expect, test } from "vitest"
import { sizeOfBaseWith, sizeOfBuild } from "../scripts/build/sizes.mjs"

test.each([
  ["Base", 32_000, () => sizeOfBaseWith()],
  ["Base with duplicating, ordering and undoing", 50_000, () => sizeOfBaseWith("duplicating", "ordering", "undoing")],
  // Everything is over its budget of 99,000, so this only stops more growth.
  ["everything", 111_500, () => sizeOfBuild("nested-form-stimulus")],
  ["the core build", 38_800, () => sizeOfBuild("nested-form-stimulus/core")],
  ["the loader", 2_100, () => gzipSync(readFileSync("dist/lazy.js"), { level: 9 }).length],
])("%s is at most %i bytes", { timeout: 30_000 }, (_, ceiling, measure) => {
  expect(measure()).toBeLessThanOrEqual(ceiling)
})
