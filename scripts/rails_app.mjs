// Makes the Rails app in stages, each a folder under tmp/apps that is kept until what went into it changes.
import { spawn, spawnSync } from "node:child_process"
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { cachedFolder, contents, remove } from "./cached_folder.mjs"
import { GEMFILE, GEMS, installGems, railsEnv, ROOT } from "./gems.mjs"
import { listings, railsCommands } from "./listings.mjs"

export { railsEnv }

const APPS = join(ROOT, "tmp/apps")
const OUR_FILES = join(ROOT, "e2e/servers/rails")
const SKIPPED = "bundle git docker ci rubocop brakeman bootsnap jbuilder test system-test action-mailbox dev-gems"
const RAILS_NEW = ["--name=demo", "--asset-pipeline=propshaft", ...SKIPPED.split(" ").map((part) => `--skip-${part}`)]
const PRODUCTION = {
  RAILS_ENV: "production",
  RAILS_LOG_LEVEL: "error",
  DATABASE_URL: "sqlite3:storage/development.sqlite3",
}

/** Runs a command with the project's gems. It is silent unless it fails. */
function quietly(cwd, command, args, env = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...railsEnv(), ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
  })
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`)
}

const rails = (app, args, env) => quietly(app, "bin/rails", args, env)
const install = (app) => rails(app, ["app:template", `LOCATION=${join(ROOT, "rails/install.rb")}`])
const copy = (from, to) => cpSync(from, to, { recursive: true })
const inProject = (...paths) => paths.map((path) => contents(join(ROOT, path)))

function insertBefore(path, anchor, line) {
  const text = readFileSync(path, "utf8")
  if (!text.includes(anchor)) throw new Error(`${path} has no ${anchor}`)
  writeFileSync(path, text.replace(anchor, `${line}\n${anchor}`))
}

/** A copy of the app `base`, after `change`. */
function stage(name, base, inputs, change) {
  return cachedFolder(APPS, name, [base, inputs, inProject("scripts/rails_app.mjs")], (app) => {
    copy(base, app)
    change(app)
  })
}

function bareApp() {
  return cachedFolder(APPS, "bare", [GEMFILE, RAILS_NEW], (app) => {
    if (!installGems()) throw new Error("The gems could not be installed.")
    quietly(APPS, "bundle", ["exec", "rails", "new", app, ...RAILS_NEW])
    for (const file of ["Gemfile", "Gemfile.lock"]) copy(join(GEMS, file), join(app, file))
    // What `rails new` does itself once it has bundled.
    rails(app, ["importmap:install"])
    rails(app, ["turbo:install", "stimulus:install"])
  })
}

/** What a reader of the README has at its end. */
function readmeApp() {
  const [readme] = inProject("README.md")
  const [commands, files] = [railsCommands(readme), listings(readme)]
  return stage("readme", bareApp(), [commands, files, inProject("rails")], (app) => {
    install(app)
    for (const command of commands) rails(app, command)
    for (const { path, code } of files) {
      mkdirSync(dirname(join(app, path)), { recursive: true })
      writeFileSync(join(app, path), code)
    }
  })
}

function demoApp() {
  return stage("demo", readmeApp(), contents(OUR_FILES), (app) => {
    // Without this line the generator would add the gem, which only image variants need.
    appendFileSync(join(app, "Gemfile"), `# gem "image_processing"\n`)
    rails(app, ["action_text:install"])
    writeFileSync(join(app, "Gemfile"), GEMFILE)

    copy(OUR_FILES, app)
    insertBefore(join(app, "config/routes.rb"), "  resources :recipes", "  draw :demo")
    const layout = join(app, "app/views/layouts/application.html.erb")
    insertBefore(layout, "    <%= yield %>", `    <%= tag.p notice, role: "status" if notice %>`)
    rails(app, ["db:migrate"])
  })
}

/** Run again, the install command upgrades the app to the latest build. */
const currentApp = () => stage("current", demoApp(), inProject("dist/index.js", "css", "package-lock.json"), install)

const precompiledApp = () =>
  stage("precompiled", currentApp(), [], (app) => rails(app, ["assets:precompile"], PRODUCTION))

/** Writes an app as `rails new` leaves it, with importmap, Turbo and Stimulus, and nothing of this package. */
export function copyBareApp(destination) {
  copy(bareApp(), destination)
}

/** Writes the app that the tests serve, which has the README's form. */
export function copyApp(destination) {
  copy(currentApp(), destination)
}

/** Serves a copy of the app, with an empty database, and deletes it afterwards. Returns the server's process. */
export function serveApp({ port, production = false }) {
  const source = production ? precompiledApp() : currentApp()
  const app = mkdtempSync(join(APPS, "served-"))
  copy(source, app)
  // One thread, since SQLite takes one writer at a time.
  const puma = ["exec", "puma", "--silent", "--threads=1:1", `--bind=tcp://127.0.0.1:${port}`]
  const env = { ...railsEnv(), ...(production && PRODUCTION) }
  return spawn("bundle", puma, { cwd: app, env, stdio: ["ignore", "inherit", "inherit"] }).on("exit", () => remove(app))
}
