import { existsSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { webkit } from "../e2e/webkit/tool.mjs"
import { findDjango, installDjango } from "./django.mjs"
import { NEIGHBOURS, RAILS_7_2, RAILS_8_1 } from "./gems.mjs"
import { findRuby, installRuby } from "./ruby.mjs"
import { findOnPath, ROOT, run, succeeds } from "./system.mjs"

// Some of the gems are compiled.
const RUBY_PACKAGES = "ruby ruby-bundler ruby-dev build-essential pkg-config libyaml-dev zlib1g-dev"
const SYMFONY_PACKAGES =
  "php-cli php-symfony-form php-symfony-twig-bridge php-symfony-validator php-symfony-translation php-twig"

function browser({ name, setting, commands, macApps = [], ...rest }) {
  return {
    ...rest,
    find() {
      // Playwright's own Firefox is a patched build, which it must drive by another protocol than a stock one.
      const stock = process.env[setting] ?? findOnPath(...commands) ?? macApps.find(existsSync)
      if (stock) return { path: stock, stock: true }

      const path = createRequire(import.meta.url)("@playwright/test")[name].executablePath()
      if (existsSync(path)) return { path }
    },
    install() {
      console.log(`Installing Playwright's ${name}…`)
      run("npx", ["playwright", "install", name])
    },
    advice: `Run \`npx playwright install ${name}\`, or set ${setting} to the browser's executable.`,
  }
}

function rails(gems) {
  return {
    title: `Rails ${gems.release}`,
    find: () => gems.areInstalled || undefined,
    packages: RUBY_PACKAGES,
    install() {
      if (!findRuby(gems.oldestRuby)) installRuby()
      gems.install()
    },
    advice: `Put Ruby ${gems.oldestRuby} or later, or micromamba, on PATH. The gems need a C compiler and RubyGems.`,
  }
}

/**
 * What the tests need beyond Node. Each tool has a way to `find` it, the Debian `packages` that it takes, perhaps
 * another way to `install` it, and `advice` for a person on whose machine none of that worked.
 */
export const TOOLS = {
  chromium: browser({
    title: "Chromium",
    name: "chromium",
    setting: "CHROMIUM_PATH",
    commands: ["chromium", "chromium-browser", "google-chrome"],
    macApps: ["/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"],
    packages: "chromium fonts-liberation",
  }),
  firefox: browser({
    title: "Firefox",
    name: "firefox",
    setting: "FIREFOX_PATH",
    commands: ["firefox-esr", "firefox"],
    packages: "firefox-esr",
  }),
  webkit,
  rails_8_1: rails(RAILS_8_1),
  rails_7_2: rails(RAILS_7_2),
  neighbours: { ...rails(NEIGHBOURS), title: "Mongoid, Reform and other gems that apps have" },
  rails_6_1: {
    title: "Rails 6.1",
    find() {
      const libraries = ["logger", "rails", "active_record", "action_controller", "action_view", "sqlite3", "webrick"]
      const check = [...libraries.map((name) => `-r${name}`), "-e", "exit Rails.version.start_with?('6.1')"]
      return ["ruby", "/usr/bin/ruby"].find((ruby) => succeeds(ruby, check))
    },
    packages: "ruby-railties ruby-activerecord ruby-actionpack ruby-actionview ruby-sqlite3 ruby-webrick",
    advice: "It runs on Debian 12's packages of Rails.",
  },
  django: {
    title: "Django 6.0",
    find: findDjango,
    packages: "python3-venv",
    install: installDjango,
    advice: "Put Python 3.12 or later, or micromamba, on PATH.",
  },
  php: { title: "PHP", find: () => findOnPath("php"), packages: "php-cli", advice: "Put PHP on PATH." },
  symfony: {
    title: "Symfony 5.4",
    find() {
      const php = findOnPath("php")
      return php && succeeds(php, [join(ROOT, "e2e/servers/symfony/libraries.php")]) ? php : undefined
    },
    packages: SYMFONY_PACKAGES,
    advice: "It runs on Debian 12's packages of Symfony and Twig.",
  },
}

/** Finds the tools, and installs those that it may. Returns the names of those that are still missing. */
export function provide(names) {
  const isMissing = (name) => !TOOLS[name].find()
  const wanted = names.filter(isMissing)
  installDebianPackages(new Set(wanted.flatMap((name) => TOOLS[name].packages.split(" "))))
  for (const name of wanted.filter(isMissing)) TOOLS[name].install?.()
  return wanted.filter(isMissing)
}

function installDebianPackages(packages) {
  if (packages.size === 0 || process.getuid?.() !== 0 || !findOnPath("apt-get")) return

  console.log(`Installing ${[...packages].join(" ")}…`)
  run("apt-get", ["update", "-qq"])
  run("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], {
    DEBIAN_FRONTEND: "noninteractive",
  })
}

export function adviceFor(name) {
  const { advice, packages } = TOOLS[name]
  return findOnPath("apt-get") ? `${advice}\n    Debian's packages: sudo apt-get install ${packages}` : advice
}

export function provideOrExit(name) {
  if (provide([name]).length === 0) return TOOLS[name].find()

  console.error(`${TOOLS[name].title} is missing. ${adviceFor(name)}`)
  process.exit(1)
}
