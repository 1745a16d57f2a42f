import { execFileSync, spawn, spawnSync } from "node:child_process"
import { createHash } from "node:crypto"
import { once } from "node:events"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join, relative, resolve } from "node:path"
import { expect, test } from "@playwright/test"
import { buildSync } from "esbuild"
import { RailsApp } from "../../scripts/rails_app.mjs"

const BUNDLE = "vendor/javascript/nested-form-stimulus.js"
const SORTABLE = "vendor/javascript/sortablejs.js"
const STYLESHEET = "app/assets/stylesheets/nested_form.css"
const HELPER = "app/helpers/nested_form_helper.rb"
const CONTROLLER = "app/javascript/controllers/nested_form_controller.js"
const INDEX = "app/javascript/controllers/index.js"
const LAYOUT = "app/views/layouts/application.html.erb"
const PINS = "config/importmap.rb"

const LIST = `<form><div data-controller="nested-form" data-nested-form-sortable-value="true">
  <template data-nested-form-template="NEW_RECORD">
    <div class="nested-fields"><input name="recipe[ingredients_attributes][NEW_RECORD][name]" value="salt"></div>
  </template>
  <button type="button" data-action="nested-form#add">Add</button>
</div></form>`

// Runs a command at a terminal, and gives each question the same answer.
const AT_TERMINAL = `answer = ARGV.shift
PTY.spawn(*ARGV) do |screen, keyboard, pid|
  screen.each_char.with_object(+"") { |char, seen| print char; keyboard.puts answer if (seen << char).end_with?("[y/N]") }
rescue Errno::EIO, EOFError
  exit Process.wait2(pid).last.exitstatus
end`

let railsApp, scratch, app, release

const read = (path, root = app) => fs.readFileSync(join(root, path), "utf8")
const append = (path, text, root = app) => fs.appendFileSync(join(root, path), text)
const remove = (path, root = app) => fs.rmSync(join(root, path), { recursive: true })

function write(path, text, root = app) {
  fs.mkdirSync(dirname(join(root, path)), { recursive: true })
  fs.writeFileSync(join(root, path), text)
}

function copyFromProject(...paths) {
  for (const path of paths) fs.cpSync(path, join(release, path), { recursive: true })
}

/** A digest of each of the app's files. */
function snapshot() {
  const paths = fs.readdirSync(app, { recursive: true }).filter((path) => !/^(log|tmp|node_modules)\//.test(path))
  const digest = (path) => createHash("sha1").update(read(path)).digest("hex")
  return Object.fromEntries(
    paths.filter((path) => fs.statSync(join(app, path)).isFile()).map((path) => [path, digest(path)]),
  )
}

function install({ answer, env } = {}) {
  const rails = ["bin/rails", "app:template", `LOCATION=${relative(app, join(release, "rails/install.rb"))}`]
  const [command, ...args] = answer ? ["ruby", "-rpty", "-e", AT_TERMINAL, answer, ...rails] : rails
  const before = snapshot()
  const options = { cwd: app, env: { ...railsApp.env, ...env }, encoding: "utf8", timeout: 150_000 }
  const { status, stdout, stderr } = spawnSync(command, args, options)
  const after = snapshot()
  const changed = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path])
  return { status, output: stdout + stderr, changed: changed.sort() }
}

const success = (...changed) => ({ status: 0, output: expect.any(String), changed: changed.sort() })
const refusal = (message) => ({ status: 1, output: expect.stringContaining(message), changed: [] })

function makeNewerRelease() {
  write("package.json", JSON.stringify({ ...JSON.parse(read("package.json", release)), version: "99.0.0" }), release)
  append("dist/index.js", "\n// newer\n", release)
  append("rails/nested_form_helper.rb", "# newer\n", release)
}

/** Rails 8 links all of the app's stylesheets with `:app`, and older layouts name each one. */
function linkStylesheets(link) {
  write(LAYOUT, read(LAYOUT).replace(/(?<=stylesheet_link_tag )(:app|"application")/, link))
}

/** What jsbundling-rails and stimulus-rails write for an app with a bundler. */
function useBundler() {
  remove(PINS)
  write("package.json", JSON.stringify({ private: true, dependencies: { "@hotwired/stimulus": "^3.2.2" } }))
  write(INDEX, `import { application } from "./application"\n`)
}

async function expectAddToPost(page) {
  await page.getByRole("button", { name: "Add" }).click()
  await expect
    .poll(() => page.evaluate(() => [...new FormData(document.forms[0])]))
    .toEqual([[expect.stringMatching(/^recipe\[ingredients_attributes\]\[\d+\]\[name\]$/), "salt"]])
}

test.describe.configure({ timeout: 180_000 })

test.beforeAll(() => (railsApp = new RailsApp()))

// The release is laid out as an unpacked tarball: built, with no sources and no node_modules.
test.beforeEach(() => {
  scratch = fs.mkdtempSync(join(tmpdir(), "nested-form-install"))
  app = join(scratch, "app")
  release = join(scratch, "a release [1]")
  fs.cpSync(railsApp.bare(), app, { recursive: true })
  copyFromProject("package.json", ...JSON.parse(read("package.json", ".")).files)
  execFileSync(process.execPath, [resolve("scripts/pack_sortable.mjs")], { cwd: release })
})

test.afterEach(() => fs.rmSync(scratch, { recursive: true, force: true }))

test("a new app gets a working list and its stylesheet, and a second run changes nothing", async ({ page }) => {
  const layout = read(LAYOUT).includes("stylesheet_link_tag :app") ? [] : [LAYOUT]
  expect(install()).toEqual(success(BUNDLE, SORTABLE, STYLESHEET, HELPER, CONTROLLER, PINS, ...layout))
  expect(install()).toEqual(success())

  write("config/routes.rb", `Rails.application.routes.draw { root "pages#show" }`)
  write("app/controllers/pages_controller.rb", "class PagesController < ApplicationController; end")
  write("app/views/pages/show.html.erb", LIST)
  const server = spawn("bin/rails", ["server", "--binding=127.0.0.1", "--port=0"], { cwd: app, env: railsApp.env })
  const exited = once(server, "exit")
  try {
    let log = ""
    for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (log += text))
    await expect.poll(() => log, { timeout: 60_000 }).toContain("Ctrl-C")
    const sortable = page.waitForResponse(/sortablejs/, { timeout: 60_000 })
    await page.goto(log.match(/Listening on (\S+)/)[1])
    expect((await sortable).status()).toBe(200)
    await expectAddToPost(page)
    await page.evaluate(() => document.body.classList.add("nested-form-dragging"))
    await expect(page.locator("body")).toHaveCSS("cursor", "grabbing")
  } finally {
    server.kill()
    await exited
  }
})

test("a newer release replaces untouched files, and an edited one only after a yes", () => {
  install()
  write(BUNDLE, read(BUNDLE).replaceAll("\n", "\r\n"))
  append(HELPER, "# mine\n")
  append(STYLESHEET, "/* mine, in a file that the newer release leaves as it was */\n")
  makeNewerRelease()

  const unattended = install()
  expect(unattended).toEqual(success(BUNDLE))
  expect(unattended.output).toContain(`Kept ${HELPER}, which has been edited`)
  expect(read(BUNDLE)).toContain("// newer")

  expect(install({ answer: "n" })).toEqual(success())
  expect(install({ answer: "y" })).toEqual(success(HELPER))
  expect(read(HELPER)).toMatch(/# newer\n$/)
})

test("an app that followed release 0.1.0 by hand is upgraded, with no second pin or registration", () => {
  write(BUNDLE, read("dist/index.js", release))
  write(SORTABLE, read("dist/sortablejs.js", release))
  write(STYLESHEET, read("css/animations.css", release))
  write(HELPER, read("e2e/rails/fixtures/helper_0.1.0.txt", "."))
  linkStylesheets(`"application", "nested_form"`)
  append(PINS, `pin 'nested-form-stimulus'\npin "sortablejs", preload: false\n`)
  append(INDEX, `import Nested from "nested-form-stimulus"\napplication.register("nested-form", Nested)\n`)

  expect(install()).toEqual(success(BUNDLE, STYLESHEET, HELPER))
  expect(read(HELPER)).toContain(read("rails/nested_form_helper.rb", release))
})

test("an app's own controller, SortableJS and stylesheet links stay as they are", () => {
  write(CONTROLLER, "export default class {}\n")
  append(PINS, `pin "sortablejs", to: "my_sortable.js"\n# pin "nested-form-stimulus"`)
  linkStylesheets(":app")

  const result = install()
  expect(result).toEqual(success(BUNDLE, STYLESHEET, HELPER, PINS))
  expect(result.output).toContain(`Kept ${CONTROLLER}`)
  expect(read(PINS).match(/^pin "(sortablejs|nested-form-stimulus)"/gm)).toHaveLength(2)
})

test("an app without Stimulus is left as it was", () => {
  remove("app/javascript/controllers")
  expect(install()).toEqual(refusal("bin/rails stimulus:install"))
})

test("a clone without dist/ says how to build when it cannot, and builds when it can", () => {
  remove("dist", release)
  copyFromProject("src", "esbuild.mjs", "tsconfig.json")
  fs.symlinkSync(resolve("node_modules"), join(release, "node_modules"))

  write("esbuild.mjs", "process.exit(1)", release)
  expect(install()).toEqual(refusal("run `npm install` in"))

  copyFromProject("esbuild.mjs")
  expect(install().status).toBe(0)
  expect(read(BUNDLE)).toContain(read("dist/index.js", release))
})

test("an app with a bundler gets a tarball in vendor/, which a newer release replaces", async ({ page }) => {
  useBundler()
  linkStylesheets(`"application"`)
  const env = { npm_config_prefer_offline: "true", npm_config_audit: "false" }
  const tarball = () => JSON.parse(read("package.json")).dependencies["nested-form-stimulus"].replace(/^file:/, "")

  const result = install({ env })
  const first = tarball()
  expect(result).toEqual(
    success(first, "package.json", "package-lock.json", CONTROLLER, INDEX, STYLESHEET, LAYOUT, HELPER),
  )
  expect(install({ env })).toEqual(success())

  makeNewerRelease()
  expect(install({ env })).toEqual(success(first, tarball(), "package.json", "package-lock.json", HELPER))
  expect(read("node_modules/nested-form-stimulus/dist/index.js")).toContain("// newer")

  const [{ text }] = buildSync({ entryPoints: [join(app, INDEX)], bundle: true, write: false }).outputFiles
  await page.setContent(LIST)
  await page.addScriptTag({ content: text })
  await expectAddToPost(page)
})

test("the lock file chooses the package manager, and if that fails the app is left as it was", () => {
  useBundler()
  write("pnpm-lock.yaml", "")
  write("bin/pnpm", `#!/bin/sh\necho half-written > pnpm-lock.yaml\nexit 1\n`, scratch)
  fs.chmodSync(join(scratch, "bin/pnpm"), 0o755)

  expect(install({ env: { PATH: `${join(scratch, "bin")}:${railsApp.env.PATH}` } })).toEqual(
    refusal("`pnpm add` failed"),
  )
})
