import { isDeepStrictEqual } from "node:util"
import { contents } from "./cached_folder.mjs"
import { NEIGHBOURS, newestRails } from "./gems.mjs"
import { installAndBuild, run, runOrExit } from "./system.mjs"
import { adviceFor, provide, TOOLS } from "./tools.mjs"

const gemAsFound = contents("rails")
installAndBuild()
if (process.env.CI === "true" && !isDeepStrictEqual(contents("rails"), gemAsFound)) {
  console.error("The gem's built files are stale. Run `npm run build`, and commit what it changes under rails/.")
  process.exit(1)
}

const missing = provide(Object.keys(TOOLS))
const hasBrowser = !missing.includes("chromium") || !missing.includes("firefox")
if (!hasBrowser || (process.env.CI === "true" && missing.length > 0)) {
  reportMissing()
  process.exit(1)
}

for (const script of ["lint", "types", "test:unit"]) runOrExit("npm", ["run", script])
const rails = newestRails()
if (rails) {
  runOrExit("bundle", ["exec", "standardrb", "--cache", "false"], rails.env)
  runOrExit("bundle", ["exec", "ruby", "test/rails/nested_form_helper_test.rb"], rails.env)
}
if (!missing.includes("neighbours")) {
  runOrExit("bundle", ["exec", "ruby", "test/rails/neighbours_test.rb"], NEIGHBOURS.env)
}
const results = [
  run("npm", ["run", "test:browser"], process.argv.includes("--all") ? { ALL_IN_FIREFOX: "true" } : {}),
  missing.includes("webkit") || run("npx", ["vitest", "run", "--config", "e2e/webkit/vitest.config.js"]),
]
if (missing.length > 0) reportMissing()
if (rails && missing.includes("rails_8_1")) console.warn(`The Rails tests ran on Rails ${rails.release} instead.`)
process.exit(results.every(Boolean) ? 0 : 1)

function reportMissing() {
  console.warn("\nLeft out, because this machine lacks them:")
  for (const name of missing) console.warn(`  - ${TOOLS[name].title}. ${adviceFor(name)}`)
}
