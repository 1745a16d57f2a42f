import { spawnSync } from "node:child_process"
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { run } from "./system.mjs"

export const ROOT = fileURLToPath(new URL("..", import.meta.url))
export const GEMS = join(ROOT, "tmp/gems")

// For another source, set a mirror in Bundler's configuration.
export const GEMFILE = `source Gem.default_sources.first

gem "rails", "7.2.4"
gem "propshaft", "1.3.2"
gem "sqlite3", "2.8.1"
gem "puma", "8.0.2"
gem "importmap-rails", "2.2.3"
gem "turbo-rails", "2.0.23"
gem "stimulus-rails", "1.3.4"
gem "jsbundling-rails", "1.3.1", require: false
gem "simple_form", "5.4.1", require: false
gem "standard", "1.57.0", require: false
gem "capybara", "3.40.0", require: false
gem "cuprite", "0.17", require: false
gem "json", "3.1.0"
`

/** The environment in which `bundle` and `bin/rails` use the project's gems, and no others. */
export function railsEnv() {
  return {
    ...process.env,
    // Another app's settings must not lead this one to its database.
    DATABASE_URL: undefined,
    RAILS_ENV: undefined,
    RACK_ENV: undefined,
    BUNDLE_GEMFILE: join(GEMS, "Gemfile"),
    BUNDLE_PATH: join(GEMS, "bundle"),
    BUNDLE_USER_CACHE: join(GEMS, "cache"),
    BUNDLE_SILENCE_ROOT_WARNING: "true",
  }
}

const bundleSucceeds = (...args) => spawnSync("bundle", args, { env: railsEnv(), stdio: "ignore" }).status === 0

/** Whether the pinned gems are in tmp/gems. Asks nothing of the network. */
export function hasGems() {
  const gemfile = join(GEMS, "Gemfile")
  if (!existsSync(gemfile) || readFileSync(gemfile, "utf8") !== GEMFILE) {
    mkdirSync(GEMS, { recursive: true })
    writeFileSync(gemfile, GEMFILE)
  }
  return bundleSucceeds("check")
}

/** Returns whether it could. */
export function installGems() {
  if (hasGems()) return true
  console.log("Installing the gems into tmp/gems…")
  return run("bundle", ["install", "--jobs=4"], railsEnv())
}
