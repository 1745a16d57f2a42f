// Makes the Rails app in stages, each a folder under tmp/apps that is kept until what went into it changes.
import { spawn, spawnSync } from "node:child_process"
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { cachedFolder, contents, remove } from "./cached_folder.mjs"
import { newestRails } from "./gems.mjs"
import { listings, railsCommands } from "./listings.mjs"
import { ROOT, TMP } from "./system.mjs"

const README = "README.md"
const GUIDE = "docs/guide.md"
const OUR_FILES = join(ROOT, "e2e/servers/rails")
const GENERATOR = ["rails/lib/nested_form_stimulus/installer", "rails/lib/nested_form_stimulus/version.rb"]
const SKIPPED_ON_7_2 = "docker ci rubocop brakeman bootsnap jbuilder test system-test action-mailbox"

/** For each release: the options of `rails new`, and the commands that it runs by itself once it has bundled. */
const RAILS_NEW = {
  8.1: {
    options: [],
    keepsGemfile: true,
    installers: [
      "importmap:install",
      "turbo:install stimulus:install",
      "solid_cache:install solid_queue:install solid_cable:install",
    ],
  },
  7.2: {
    options: ["--asset-pipeline=propshaft", ...SKIPPED_ON_7_2.split(" ").map((part) => `--skip-${part}`)],
    installers: ["importmap:install", "turbo:install stimulus:install"],
  },
}

// The forms of the README and the guide print their own notice.
const NOTICE = `    <%= tag.p notice, role: "status" if notice && !controller_name.in?(%w[recipes surveys]) %>`

const PRODUCTION = {
  RAILS_ENV: "production",
  RAILS_LOG_LEVEL: "error",
  DATABASE_URL: "sqlite3:storage/development.sqlite3",
}

const copy = (from, to) => cpSync(from, to, { recursive: true })
const inProject = (...paths) => paths.map((path) => contents(join(ROOT, path)))

function stepsOf(page) {
  const [markdown] = inProject(page)
  return { commands: railsCommands(markdown), files: listings(markdown) }
}

function insertBefore(path, anchor, line) {
  const text = readFileSync(path, "utf8")
  if (!text.includes(anchor)) throw new Error(`${path} has no ${anchor}`)
  writeFileSync(path, text.replace(anchor, `${line}\n${anchor}`))
}

/** The app on one release of Rails. Each stage is a method that returns its folder. */
export class RailsApp {
  constructor(gems = newestRails()) {
    this.gems = gems
    this.env = gems.appEnv
    this.folder = join(TMP, "apps", gems.release)
  }

  /** What `rails new` leaves, with nothing of this package. */
  bare() {
    const { options, installers, keepsGemfile } = RAILS_NEW[this.gems.release]
    return cachedFolder(this.folder, "bare", [this.gems.gemfile, options, installers], (app) => {
      const command = ["exec", "rails", "new", app, "--name=demo", "--skip-bundle", "--skip-git", ...options]
      this.#run(this.folder, "bundle", command, this.gems.env)
      if (keepsGemfile) appendFileSync(join(app, "Gemfile"), `\n${this.gems.testGemLines}`)
      else writeFileSync(join(app, "Gemfile"), this.gems.gemfile)
      copy(join(this.gems.folder, "Gemfile.lock"), join(app, "Gemfile.lock"))
      this.#run(app, "bundle", ["install", "--local"])
      for (const installer of installers) this.#rails(app, installer.split(" "))
    })
  }

  /** What a reader of the README has at its end. The gem is this folder's, so it is always the latest build. */
  readme() {
    const inputs = [stepsOf(README), inProject(...GENERATOR)]
    return this.#stage("readme", this.bare(), inputs, (app) => {
      this.addGem(app)
      this.follow(README, app)
    })
  }

  /** What a reader has who goes on through the guide. */
  guide() {
    return this.#stage("guide", this.readme(), stepsOf(GUIDE), (app) => this.follow(GUIDE, app))
  }

  /** As `bundle add` does, but with no network. */
  addGem(app, source = `path: ${JSON.stringify(join(ROOT, "rails"))}`) {
    appendFileSync(join(app, "Gemfile"), `gem "nested_form_stimulus", ${source}\n`)
    this.#run(app, "bundle", ["install", "--local"])
  }

  /** Runs a page's `bin/rails` commands, and writes its files. */
  follow(page, app) {
    const { commands, files } = stepsOf(page)
    for (const command of commands) this.#rails(app, command)
    for (const { path, code } of files) {
      mkdirSync(dirname(join(app, path)), { recursive: true })
      writeFileSync(join(app, path), code)
    }
  }

  demo() {
    return this.#stage("demo", this.guide(), contents(OUR_FILES), (app) => {
      // Without this line the generator would add the gem on 7.2, though only image variants need it.
      const gemfile = readFileSync(join(app, "Gemfile"), "utf8")
      appendFileSync(join(app, "Gemfile"), `# gem "image_processing"\n`)
      this.#rails(app, ["action_text:install"])
      writeFileSync(join(app, "Gemfile"), gemfile)

      copy(OUR_FILES, app)
      insertBefore(join(app, "config/routes.rb"), "  resources :recipes", "  draw :demo")
      const layout = join(app, "app/views/layouts/application.html.erb")
      insertBefore(layout, "    <%= yield %>", NOTICE)
      this.#rails(app, ["db:migrate"])
    })
  }

  precompiled() {
    return this.#stage("precompiled", this.demo(), inProject("rails/app/assets"), (app) => this.precompile(app))
  }

  precompile(app) {
    this.#rails(app, ["assets:precompile"], PRODUCTION)
  }

  /** Serves a copy of an app, with an empty database, and deletes it afterwards. Returns the server's process. */
  serve({ port, production = false, source = production ? this.precompiled() : this.demo() }) {
    const app = mkdtempSync(join(this.folder, "served-"))
    copy(source, app)
    // One thread, since SQLite takes one writer at a time.
    const puma = ["exec", "puma", "--silent", "--threads=1:1", `--bind=tcp://127.0.0.1:${port}`]
    const env = { ...this.env, ...(production && PRODUCTION) }
    return spawn("bundle", puma, { cwd: app, env, stdio: ["ignore", "inherit", "inherit"] }).on("exit", () =>
      remove(app),
    )
  }

  /** A copy of the app `base`, after `change`. */
  #stage(name, base, inputs, change) {
    return cachedFolder(this.folder, name, [base, inputs, inProject("scripts/rails_app.mjs")], (app) => {
      copy(base, app)
      change(app)
    })
  }

  #rails(app, args, env) {
    this.#run(app, "bin/rails", args, env)
  }

  /** A command is silent unless it fails. */
  #run(cwd, command, args, env = {}) {
    const options = { cwd, env: { ...this.env, ...env }, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] }
    const { status, error, stdout, stderr } = spawnSync(command, args, options)
    if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`)
  }
}
