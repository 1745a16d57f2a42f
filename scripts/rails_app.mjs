import { spawnSync } from "node:child_process"
import { createHash } from "node:crypto"
import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs"
import { join } from "node:path"
import { GEMFILE, GEMS, installGems, railsEnv, ROOT } from "./gems.mjs"

export { railsEnv }

const APPS = join(ROOT, "tmp/apps")
const SKIPPED = "bundle git docker ci rubocop brakeman bootsnap jbuilder test system-test action-mailbox dev-gems"
const RAILS_NEW = ["--name=demo", "--asset-pipeline=propshaft", ...SKIPPED.split(" ").map((part) => `--skip-${part}`)]

/** Runs a command with the project's gems. It is silent unless it fails. */
function inApp(cwd, command, args, env = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...railsEnv(), ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
  })
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`)
}

const rails = (app, args, env) => inApp(app, "bin/rails", args, env)

/** The folder that `make` fills, made again only when the inputs change. A run that is cut short leaves none. */
function cached(name, inputs, make) {
  const digest = createHash("sha256").update(JSON.stringify(inputs)).digest("hex").slice(0, 12)
  const folder = join(APPS, `${name}-${digest}`)
  if (existsSync(folder)) return folder

  mkdirSync(APPS, { recursive: true })
  const draft = join(APPS, `draft-${name}-${process.pid}`)
  try {
    make(draft)
    // Another process may have made it meanwhile.
    if (!existsSync(folder)) renameSync(draft, folder)
  } finally {
    rmSync(draft, { recursive: true, force: true })
  }
  for (const other of readdirSync(APPS).filter((other) => other.startsWith(`${name}-`) && !other.endsWith(digest))) {
    rmSync(join(APPS, other), { recursive: true, force: true })
  }
  return folder
}

function bareApp() {
  return cached("bare", [GEMFILE, RAILS_NEW], (app) => {
    if (!installGems()) throw new Error("The gems could not be installed.")
    inApp(APPS, "bundle", ["exec", "rails", "new", app, ...RAILS_NEW])
    for (const file of ["Gemfile", "Gemfile.lock"]) cpSync(join(GEMS, file), join(app, file))
    // What `rails new` does itself once it has bundled.
    rails(app, ["importmap:install"])
    rails(app, ["turbo:install", "stimulus:install"])
  })
}

/** Writes an app as `rails new` leaves it, with importmap, Turbo and Stimulus, and nothing of this package. */
export function copyBareApp(destination) {
  cpSync(bareApp(), destination, { recursive: true })
}
