import { installAndBuild } from "./system.mjs"
import { provideOrExit } from "./tools.mjs"

installAndBuild()
const { benchmark } = await import("../e2e/bench/run.mjs")
await benchmark(provideOrExit("chromium").path, process.argv.slice(2))
