import { spawnSync } from "node:child_process"
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { findRuby } from "./ruby.mjs"
import { run, TMP } from "./system.mjs"

const GEMS = join(TMP, "gems")

/** What the tests add to the Gemfile that `rails new` writes. */
const TEST_GEMS = {
  "jsbundling-rails": "1.3.1",
  simple_form: "5.4.1",
  standard: "1.57.0",
  cuprite: "0.17",
  acts_as_list: "1.2.6",
  positioning: "0.4.8",
}

const HOTWIRE = {
  propshaft: "1.3.2",
  puma: "8.0.2",
  "importmap-rails": "2.2.3",
  "turbo-rails": "2.0.23",
  "stimulus-rails": "1.3.4",
  json: "3.1.0",
}

/** For each release of Rails: the oldest Ruby that runs it, and the versions of the gems that `rails new` asks for. */
const RELEASES = {
  8.1: {
    ruby: "3.2",
    testGems: { lexxy: "1.0.3", "phlex-rails": "2.4.0", "sprockets-rails": "3.5.2" },
    gems: {
      rails: "8.1.4",
      ...HOTWIRE,
      sqlite3: "2.10.2",
      jbuilder: "2.15.1",
      solid_cache: "1.0.10",
      solid_queue: "1.7.2",
      solid_cable: "4.1.0",
      bootsnap: "1.26.1",
      kamal: "2.12.0",
      thruster: "0.1.27",
      image_processing: "1.14.0",
      debug: "1.11.2",
      "bundler-audit": "0.9.3",
      brakeman: "8.1.0",
      "rubocop-rails-omakase": "1.1.0",
      "web-console": "4.3.0",
      capybara: "3.40.0",
      "selenium-webdriver": "4.52.0",
    },
  },
  7.2: { ruby: "3.1", gems: { rails: "7.2.4", ...HOTWIRE, sqlite3: "2.8.1" } },
}

/** Gems that real apps have beside ours. They change Rails as they load, so the test app does without them. */
RELEASES["8.1-neighbours"] = {
  ruby: RELEASES["8.1"].ruby,
  gems: { rails: RELEASES["8.1"].gems.rails, ...HOTWIRE, sqlite3: RELEASES["8.1"].gems.sqlite3 },
  testGems: {
    attr_json: "2.6.0",
    store_model: "4.6.1",
    mongoid: "9.1.1",
    "reform-rails": "0.3.1",
    view_component: "3.27.0",
    "sprockets-rails": "3.5.2",
    uglifier: "4.2.1",
  },
}

const gemLines = (gems, options = "") =>
  Object.entries(gems)
    .map(([name, version]) => `gem "${name}", "${version}"${options}\n`)
    .join("")

/** The pinned gems of one release of Rails, which are kept in tmp/gems. */
export class Gems {
  constructor(release) {
    this.release = release
    this.folder = join(GEMS, release)
    this.oldestRuby = RELEASES[release].ruby
    this.testGemLines = gemLines({ ...TEST_GEMS, ...RELEASES[release].testGems }, ", require: false")
    // For another source, set a mirror in Bundler's configuration.
    this.gemfile = `source Gem.default_sources.first\n\n${gemLines(RELEASES[release].gems)}${this.testGemLines}`
  }

  /** The environment in which an app's `bundle` and `bin/rails` find these gems, and no others. */
  get appEnv() {
    return {
      ...process.env,
      ...findRuby(this.oldestRuby),
      // Another app's settings must not lead this one to its database or its gems.
      DATABASE_URL: undefined,
      RAILS_ENV: undefined,
      RACK_ENV: undefined,
      BUNDLE_GEMFILE: undefined,
      BUNDLE_PATH: join(GEMS, "bundle"),
      BUNDLE_USER_CACHE: join(GEMS, "cache"),
      BUNDLE_SILENCE_ROOT_WARNING: "true",
    }
  }

  /** The same for `bundle exec` outside an app. */
  get env() {
    return { ...this.appEnv, BUNDLE_GEMFILE: join(this.folder, "Gemfile") }
  }

  /** Asks nothing of the network. */
  get areInstalled() {
    if (!findRuby(this.oldestRuby)) return false

    this.#writeGemfile()
    return spawnSync("bundle", ["check"], { env: this.env, stdio: "ignore" }).status === 0
  }

  install() {
    if (!findRuby(this.oldestRuby) || this.areInstalled) return

    console.log(`Installing Rails ${this.release} into tmp/gems…`)
    run("bundle", ["install", "--quiet", "--jobs=4"], this.env)
  }

  #writeGemfile() {
    const path = join(this.folder, "Gemfile")
    if (existsSync(path) && readFileSync(path, "utf8") === this.gemfile) return

    mkdirSync(this.folder, { recursive: true })
    writeFileSync(path, this.gemfile)
  }
}

export const RAILS_8_1 = new Gems("8.1")
export const RAILS_7_2 = new Gems("7.2")
export const NEIGHBOURS = new Gems("8.1-neighbours")

/** Rails 8.1, or 7.2 on a machine that cannot run it. */
export const newestRails = () => [RAILS_8_1, RAILS_7_2].find((gems) => gems.areInstalled)
