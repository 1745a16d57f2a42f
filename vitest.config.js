import { defineConfig } from "vitest/config"

export default defineConfig({
  // Vitest would leave one core idle, which on two is half the machine.
  test: { include: ["test/**/*.test.js"], environment: "happy-dom", maxWorkers: "100%" },
})
