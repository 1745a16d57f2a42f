import { type AddressInfo, createServer } from "node:net"
import { defineConfig } from "@playwright/test"
import { TOOLS } from "./scripts/tools.mjs"

// Each worker loads this file again, and takes the tools and ports from the environment.
process.env.NESTED_FORM_TOOLS ??= JSON.stringify(
  Object.fromEntries(Object.entries(TOOLS).map(([name, { find }]) => [name, find()])),
)
const { chromium, firefox, rails, django, php } = JSON.parse(process.env.NESTED_FORM_TOOLS)

const commands = {
  pages: "node e2e/servers/pages/server.mjs",
  playground: "node playground/server.mjs",
  rails: rails && `${rails} e2e/servers/rails/server.rb`,
  django: django && `${django} -B e2e/servers/django/server.py`,
  php: php && `${php} -q -S 127.0.0.1:PORT e2e/servers/php/server.php`,
}

async function freePort(): Promise<number> {
  const server = createServer()
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening))
  const { port } = server.address() as AddressInfo
  await new Promise((closed) => server.close(closed))
  return port
}

const webServer = []
const absentServers = []
for (const [name, command] of Object.entries(commands)) {
  const origin = (process.env[`${name.toUpperCase()}_ORIGIN`] ??= `http://127.0.0.1:${await freePort()}`)
  const { port } = new URL(origin)
  if (!command) absentServers.push(`**/${name}.spec.js`)
  else {
    webServer.push({
      name,
      command: command.replace("PORT", port),
      url: `${origin}/assets/stimulus.js`,
      env: { PORT: port },
      stderr: name === "php" ? ("ignore" as const) : ("pipe" as const),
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
  projects: [
    chromium && {
      name: "chromium",
      testIgnore: [...absentServers, "**/core.spec.js"],
      use: { browserName: "chromium", launchOptions: { executablePath: chromium.path } },
    },
    chromium && {
      name: "core",
      // Pages get dist/core.js in place of the full bundle: see the `tab` fixture.
      testMatch: [
        "core.spec.js",
        "features/{adding,removing,limits,tally,accessibility,first_item_template,hidden_templates,diagnostics,stimulus_components,turbo}.spec.js",
        "conventions/{rails,django}.spec.js",
      ],
      testIgnore: absentServers,
      // Of the real servers' tests it runs those tagged @core, and of the others all but those tagged @full.
      grepInvert: [/@full/, /conventions(?!.*@core)/],
      use: { browserName: "chromium", launchOptions: { executablePath: chromium.path } },
    },
    firefox && {
      name: "firefox",
      // This driver sends no touches or double clicks, and the package is packed and installed only once.
      testIgnore: [...absentServers, "**/core.spec.js", "**/*.chromium.spec.js"],
      use: {
        browserName: "firefox",
        channel: firefox.stock ? "moz-firefox" : undefined,
        launchOptions: { executablePath: firefox.path },
      },
    },
  ].filter(Boolean),
})
