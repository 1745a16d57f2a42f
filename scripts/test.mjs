import { railsEnv } from "./gems.mjs"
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
if (found.rails) {
  runOrExit("bundle", ["exec", "standardrb", "--cache", "false"], railsEnv())
  runOrExit("bundle", ["exec", "ruby", "test/rails/nested_form_helper_test.rb"], railsEnv())
}
const results = [
  run("npm", ["run", "test:browser"], { NESTED_FORM_TOOLS: JSON.stringify(found) }),
  !found.webkit || run("npx", ["vitest", "run", "--config", "e2e/webkit/vitest.config.js"]),
]
if (notRun) console.warn(notRun)
process.exit(results.every(Boolean) ? 0 : 1)
