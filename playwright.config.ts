import { defineConfig } from "@playwright/test"
import { freePort } from "./scripts/system.mjs"
import { TOOLS } from "./scripts/tools.mjs"

// Each worker loads this file again, and takes the tools and ports from the environment.
process.env.NESTED_FORM_TOOLS ??= JSON.stringify(
  Object.fromEntries(Object.entries(TOOLS).map(([name, { find }]) => [name, find()])),
)
const { chromium, firefox, rails_8_1, rails_7_2, rails_6_1, django, php, symfony } = JSON.parse(
  process.env.NESTED_FORM_TOOLS,
)

const serverCommands = {
  pages: "node e2e/servers/pages/server.mjs",
  playground: "node playground/server.mjs",
  rails: (rails_8_1 || rails_7_2) && "node e2e/servers/rails.mjs",
  rails_7_2: rails_7_2 && "node e2e/servers/rails.mjs 7.2",
  rails_6_1: rails_6_1 && `${rails_6_1} e2e/servers/rails_6_1/server.rb`,
  django: django && `${django} -B e2e/servers/django/server.py`,
  php: php && `${php} -q -S 127.0.0.1:PORT e2e/servers/php/server.php`,
  symfony: symfony && `${symfony} -q -S 127.0.0.1:PORT e2e/servers/symfony/server.php`,
}

// `SERVERS=pages,rails` starts only those servers, and leaves out the tests of the others.
const isWanted = (server: string) => process.env.SERVERS?.split(",").includes(server) ?? true
const commands = Object.fromEntries(
  Object.entries(serverCommands).map(([name, command]) => [name, isWanted(name) && command]),
)

// What can differ between engines, as the file or the title of a test names it.
const DIFFERS_BY_ENGINE =
  /focus|caret|drag|\bmoves\.spec|\bmoved?\b.*(keep|widget|radio)|\bfiles?\b|upload|valid|required|restor|\bBack\b|paste\.spec|morph|model\.spec/

const webServer = []
// WebKit has a runner of its own.
const notRun = ["**/e2e/webkit/**"]
// Outside a server's own files, a test that needs the server has its name as a tag.
const tagsNotRun = Object.entries(commands).flatMap(([name, command]) => (command ? [] : new RegExp(`@${name}\\b`)))
if (!rails_8_1) tagsNotRun.push(/@rails_8_1/)
for (const [name, command] of Object.entries(commands)) {
  const origin = (process.env[`${name.toUpperCase()}_ORIGIN`] ??= `http://127.0.0.1:${await freePort()}`)
  const { port } = new URL(origin)
  if (!command) notRun.push(`**/${name}.spec.js`, `**/e2e/${name}/**`)
  else {
    webServer.push({
      name,
      command: command.replace("PORT", port),
      url: origin + (command.includes("rails.mjs") ? "/up" : "/assets/stimulus.js"),
      // The Rails app may have to be generated first.
      timeout: 5 * 60_000,
      env: { PORT: port },
      stderr: command.includes(".php") ? ("ignore" as const) : ("pipe" as const),
      gracefulShutdown: { signal: "SIGTERM" as const, timeout: 2000 },
    })
  }
}

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  retries: 0,
  timeout: 60_000,
  globalTimeout: 60 * 60_000,
  expect: { timeout: 10_000 },
  reporter: "dot",
  use: { actionTimeout: 15_000 },
  webServer,
  grepInvert: tagsNotRun,
  projects: [
    chromium && {
      name: "chromium",
      testIgnore: notRun,
      use: { browserName: "chromium", launchOptions: { executablePath: chromium.path } },
    },
    chromium && {
      name: "core",
      // Pages get dist/core.js in place of the full bundle: see the `tab` fixture.
      grep: /@core/,
      testIgnore: notRun,
      use: { browserName: "chromium", launchOptions: { executablePath: chromium.path } },
    },
    firefox && {
      name: "firefox",
      // This driver sends no touches or double clicks, and the package is packed and installed only once.
      testIgnore: [...notRun, "**/*.chromium.spec.js"],
      grep: process.env.ALL_IN_FIREFOX ? undefined : DIFFERS_BY_ENGINE,
      use: {
        browserName: "firefox",
        channel: firefox.stock ? "moz-firefox" : undefined,
        launchOptions: { executablePath: firefox.path },
      },
    },
  ].filter(Boolean),
})
