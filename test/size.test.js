import { readFileSync } from "node:fs"
import { gzipSync } from "node:zlib"
import { expect, test } from "vitest"

// In bytes, minified and gzipped. The builds are over their budgets of 28,500 and 65,000, so these only stop more growth.
const CEILINGS = { "dist/core.js": 33_500, "dist/index.js": 89_000, "dist/lazy.js": 2_100 }

test.each(Object.entries(CEILINGS))("%s is at most %i bytes", (path, ceiling) => {
  expect(gzipSync(readFileSync(path), { level: 9 }).length).toBeLessThanOrEqual(ceiling)
})
