import { existsSync } from "node:fs"
import { createRequire } from "node:module"
import { webkit } from "../e2e/webkit/tool.mjs"
import { hasGems, installGems } from "./gems.mjs"
import { findOnPath, run, succeeds } from "./system.mjs"

function findBrowser(name, setting, commands) {
  const playwrights = createRequire(import.meta.url)("@playwright/test")[name].executablePath()
  // Playwright's own Firefox is a patched build, which it must drive by another protocol than a stock one.
  const stock = process.env[setting] ?? findOnPath(...commands)
  return stock ? { path: stock, stock: true } : existsSync(playwrights) ? { path: playwrights } : undefined
}

function installBrowser(name) {
  console.log(`Installing Playwright's ${name}…`)
  run("npx", ["playwright", "install", name])
}

/** What the tests need beyond Node: how to find each, the Debian packages that it takes, and what else installs it. */
export const TOOLS = {
  chromium: {
    find: () => findBrowser("chromium", "CHROMIUM_PATH", ["chromium", "chromium-browser", "google-chrome"]),
    packages: "chromium fonts-liberation",
    install: () => installBrowser("chromium"),
  },
  firefox: {
    find: () => findBrowser("firefox", "FIREFOX_PATH", ["firefox-esr", "firefox"]),
    packages: "firefox-esr",
    install: () => installBrowser("firefox"),
  },
  webkit,
  rails: {
    find: () => hasGems() || undefined,
    // Some of the gems are compiled.
    packages: "ruby ruby-bundler ruby-dev build-essential pkg-config libyaml-dev zlib1g-dev",
    install: () => findOnPath("bundle") && installGems(),
    alsoNeeds: "Ruby 3.1 or later, and a connection to RubyGems",
  },
  rails_6_1: {
    find: () => {
      const libraries = ["logger", "rails", "active_record", "action_controller", "action_view", "sqlite3", "webrick"]
      return ["ruby", "/usr/bin/ruby"].find((ruby) =>
        succeeds(ruby, [...libraries.map((name) => `-r${name}`), "-e", ""]),
      )
    },
    packages: "ruby-railties ruby-activerecord ruby-actionpack ruby-actionview ruby-sqlite3 ruby-webrick",
  },
  django: {
    // Debian's Django is for Debian's Python, which may not be the first on PATH.
    find: () => ["/usr/bin/python3", "python3"].find((python) => succeeds(python, ["-c", "import django"])),
    packages: "python3-django",
  },
  php: { find: () => findOnPath("php"), packages: "php-cli" },
}

/** Finds the tools, installs those it may, and says how to get the rest. Returns what it found, by name. */
export function provide(names) {
  const found = Object.fromEntries(names.map((name) => [name, TOOLS[name].find()]))
  const missing = () => names.filter((name) => !(found[name] ??= TOOLS[name].find()))

  const packages = missing().flatMap((name) => TOOLS[name].packages.split(" "))
  if (packages.length > 0 && process.getuid?.() === 0 && findOnPath("apt-get")) {
    console.log(`Installing ${packages.join(" ")}…`)
    run("apt-get", ["update", "-qq"])
    run("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], {
      DEBIAN_FRONTEND: "noninteractive",
    })
  }
  for (const name of missing()) TOOLS[name].install?.()
  return { found, missing: missing() }
}

export function installHint(name) {
  const { packages, alsoNeeds } = TOOLS[name]
  return `sudo apt-get install ${packages}${alsoNeeds ? `\nIt also needs ${alsoNeeds}.` : ""}`
}

export function provideOrExit(name) {
  const { found } = provide([name])
  if (found[name]) return found[name]
  console.error(`${name} is missing. Install it with: ${installHint(name)}`)
  process.exit(1)
}
