import { installAndBuild, runOrExit } from "./system.mjs"
import { provideOrExit } from "./tools.mjs"

installAndBuild()
runOrExit(provideOrExit("rails"), ["e2e/servers/rails/server.rb"])
