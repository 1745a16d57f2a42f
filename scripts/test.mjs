import { installAndBuild, run, runOrExit } from "./system.mjs"
import { installHint, provide, TOOLS } from "./tools.mjs"

installAndBuild()
const { found, missing } = provide(Object.keys(TOOLS))
const notRun = missing.map((name) => `NOT RUN: the ${name} tests. Install it with: ${installHint(name)}`).join("\n")
if ((process.env.CI === "true" && missing.length > 0) || (!found.chromium && !found.firefox)) {
  console.error(notRun)
  process.exit(1)
}

for (const script of ["lint", "types", "test:unit"]) runOrExit("npm", ["run", script])
const passed = run("npm", ["run", "test:browser"], { NESTED_FORM_TOOLS: JSON.stringify(found) })
if (notRun) console.warn(notRun)
process.exit(passed ? 0 : 1)
