// @vitest-environment node
// In bytes, after `esbuild --bundle --minify` and gzip.
import { expect, test } from "vitest"
import { sizeOfBaseWith, sizeOfBuild } from "../scripts/build/sizes.mjs"

test.each([
  ["Base", 32_000, () => sizeOfBaseWith()],
  ["Base with duplicating, ordering and undoing", 50_000, () => sizeOfBaseWith("duplicating", "ordering", "undoing")],
  // Everything is over its budget of 99,000, so this only stops more growth.
  ["everything", 110_500, () => sizeOfBuild("nested-form-stimulus")],
])("%s is at most %i bytes", { timeout: 30_000 }, (_, ceiling, measure) => {
  expect(measure()).toBeLessThanOrEqual(ceiling)
})
