import { installAndBuild } from "./system.mjs"
import { provideOrExit } from "./tools.mjs"

installAndBuild()
provideOrExit("rails")
await import("../e2e/servers/rails.mjs")
