import { defineConfig } from "vitest/config"

export default defineConfig({
  test: {
    include: ["e2e/webkit/*.test.js"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
  },
})
