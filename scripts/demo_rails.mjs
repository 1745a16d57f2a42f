import { installAndBuild } from "./system.mjs"
import { adviceFor, provide, provideOrExit } from "./tools.mjs"

installAndBuild()
if (provide(["rails_8_1"]).length > 0) {
  console.warn(`Rails 8.1 is missing, so the demo needs Rails 7.2. ${adviceFor("rails_8_1")}`)
  provideOrExit("rails_7_2")
}
await import("../e2e/servers/rails.mjs")
