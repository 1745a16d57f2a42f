import { execFileSync } from "node:child_process"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join, relative, resolve } from "node:path"
import { expect, test } from "@playwright/test"
import { buildSync } from "esbuild"
import { RailsApp } from "../../scripts/rails_app.mjs"
import { BUNDLE, CONTROLLER, HELPER, INDEX, LAYOUT, LIST, NPM_ENV, PINS, SORTABLE, STYLESHEET } from "./scratch_app.js"
import { expectAddToPost, expectStylesheet, Folder, refusal, ScratchApp, success } from "./scratch_app.js"
import { whileServing } from "./serving.js"

// Runs a command at a terminal, and gives each question the same answer.
const AT_TERMINAL = `answer = ARGV.shift
PTY.spawn(*ARGV) do |screen, keyboard, pid|
  screen.each_char.with_object(+"") { |char, seen| print char; keyboard.puts answer if (seen << char).end_with?("[y/N]") }
rescue Errno::EIO, EOFError
  exit Process.wait2(pid).last.exitstatus
end`

let railsApp, scratch, app, release

function install({ answer, env } = {}) {
  const rails = ["bin/rails", "app:template", `LOCATION=${relative(app.root, release.path("rails/install.rb"))}`]
  return app.run(answer ? ["ruby", "-rpty", "-e", AT_TERMINAL, answer, ...rails] : rails, env)
}

function makeNewerRelease() {
  release.replace("package.json", /"version": ".*"/, `"version": "99.0.0"`)
  release.append("dist/index.js", "\n// newer\n")
  release.append("rails/nested_form_helper.rb", "# newer\n")
}

test.describe.configure({ timeout: 180_000 })

test.beforeAll(() => (railsApp = new RailsApp()))

// The release is laid out as an unpacked tarball: built, with no sources and no node_modules.
test.beforeEach(() => {
  scratch = new Folder(fs.mkdtempSync(join(tmpdir(), "nested-form-install")))
  app = new ScratchApp(scratch.path("app"), railsApp)
  release = new Folder(scratch.path("a release [1]"))
  release.copyFromProject("package.json", ...JSON.parse(fs.readFileSync("package.json")).files)
  execFileSync(process.execPath, [resolve("scripts/pack_sortable.mjs")], { cwd: release.root })
})

test.afterEach(() => scratch.remove("."))

test("a new app gets a working list and its stylesheet, and a second run changes nothing", async ({ page }) => {
  const layout = app.read(LAYOUT).includes("stylesheet_link_tag :app") ? [] : [LAYOUT]
  expect(install()).toEqual(success(BUNDLE, SORTABLE, STYLESHEET, HELPER, CONTROLLER, PINS, ...layout))
  expect(install()).toEqual(success())

  app.showAtRoot(LIST)
  await whileServing(railsApp, { source: app.root }, async (origin) => {
    const sortable = page.waitForResponse(/sortablejs/, { timeout: 60_000 })
    await page.goto(origin)
    expect((await sortable).status()).toBe(200)
    await expectAddToPost(page)
    await expectStylesheet(page)
  })
})

test("a newer release replaces untouched files, and an edited one only after a yes", () => {
  install()
  app.write(BUNDLE, app.read(BUNDLE).replaceAll("\n", "\r\n"))
  app.append(HELPER, "# mine\n")
  app.append(STYLESHEET, "/* mine, in a file that the newer release leaves as it was */\n")
  makeNewerRelease()

  const unattended = install()
  expect(unattended).toEqual(success(BUNDLE))
  expect(unattended.output).toContain(`Kept ${HELPER}, which has been edited`)
  expect(app.read(BUNDLE)).toContain("// newer")

  expect(install({ answer: "n" })).toEqual(success())
  expect(install({ answer: "y" })).toEqual(success(HELPER))
  expect(app.read(HELPER)).toMatch(/# newer\n$/)
})

test("an app that followed release 0.1.0 by hand is upgraded, with no second pin or registration", () => {
  app.write(BUNDLE, release.read("dist/index.js"))
  app.write(SORTABLE, release.read("dist/sortablejs.js"))
  app.write(STYLESHEET, release.read("css/animations.css"))
  app.write(HELPER, fs.readFileSync("e2e/rails/fixtures/helper_0.1.0.txt"))
  app.linkStylesheets(`"application", "nested_form"`)
  app.append(PINS, `pin 'nested-form-stimulus'\npin "sortablejs", preload: false\n`)
  app.append(INDEX, `import Nested from "nested-form-stimulus"\napplication.register("nested-form", Nested)\n`)

  expect(install()).toEqual(success(BUNDLE, STYLESHEET, HELPER))
  expect(app.read(HELPER)).toContain(release.read("rails/nested_form_helper.rb"))
})

test("an app's own controller, SortableJS and stylesheet links stay as they are", () => {
  app.write(CONTROLLER, "export default class {}\n")
  app.append(PINS, `pin "sortablejs", to: "my_sortable.js"\n# pin "nested-form-stimulus"`)
  app.linkStylesheets(":app")

  const result = install()
  expect(result).toEqual(success(BUNDLE, STYLESHEET, HELPER, PINS))
  expect(result.output).toContain(`Kept ${CONTROLLER}`)
  expect(app.read(PINS).match(/^pin "(sortablejs|nested-form-stimulus)"/gm)).toHaveLength(2)
})

test("an app without Stimulus is left as it was", () => {
  app.remove("app/javascript/controllers")
  expect(install()).toEqual(refusal("bin/rails stimulus:install"))
})

test("a clone without dist/ says how to build when it cannot, and builds when it can", () => {
  release.remove("dist")
  release.copyFromProject("src", "scripts", "esbuild.mjs", "tsconfig.json")
  fs.symlinkSync(resolve("node_modules"), release.path("node_modules"))

  release.write("esbuild.mjs", "process.exit(1)")
  expect(install()).toEqual(refusal("run `npm install` in"))

  release.copyFromProject("esbuild.mjs")
  expect(install().status).toBe(0)
  expect(app.read(BUNDLE)).toContain(release.read("dist/index.js"))
})

test("an app with a bundler gets a tarball in vendor/, which a newer release replaces", async ({ page }) => {
  app.useBundler()
  app.linkStylesheets(`"application"`)
  const env = NPM_ENV

  const result = install({ env })
  const first = app.tarball
  expect(result).toEqual(
    success(first, "package.json", "package-lock.json", CONTROLLER, INDEX, STYLESHEET, LAYOUT, HELPER),
  )
  expect(install({ env })).toEqual(success())

  makeNewerRelease()
  expect(install({ env })).toEqual(success(first, app.tarball, "package.json", "package-lock.json", HELPER))
  expect(app.read("node_modules/nested-form-stimulus/dist/index.js")).toContain("// newer")

  const [{ text }] = buildSync({ entryPoints: [app.path(INDEX)], bundle: true, write: false }).outputFiles
  await page.setContent(LIST)
  await page.addScriptTag({ content: text })
  await expectAddToPost(page)
})

test("the lock file chooses the package manager, and if that fails the app is left as it was", () => {
  app.useBundler()
  app.write("pnpm-lock.yaml", "")
  scratch.write("bin/pnpm", `#!/bin/sh\necho half-written > pnpm-lock.yaml\nexit 1\n`, { mode: 0o755 })

  expect(install({ env: { PATH: `${scratch.path("bin")}:${railsApp.env.PATH}` } })).toEqual(
    refusal("`pnpm add` failed"),
  )
})
