import { installAndBuild } from "./system.mjs"

installAndBuild()
await import("../playground/server.mjs")
