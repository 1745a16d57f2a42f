import { readFileSync } from "node:fs"
import { gzipSync } from "node:zlib"
import { expect, test } from "vitest"

// In bytes, minified and gzipped. Raise one only for a feature that is worth it.
const CEILINGS = { "dist/core.js": 29_300, "dist/index.js": 77_500 }

test.each(Object.entries(CEILINGS))("%s is at most %i bytes", (path, ceiling) => {
  expect(gzipSync(readFileSync(path), { level: 9 }).length).toBeLessThanOrEqual(ceiling)
})
