import { execFileSync } from "node:child_process"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { buildSync } from "esbuild"
import { RailsApp } from "../../scripts/rails_app.mjs"
import { expect, test } from "../support/form_page.js"
import { BUNDLE, CONTROLLER, HELPER, INDEX, LAYOUT, LIST, NPM_ENV, PINS, SORTABLE, STYLESHEET } from "./scratch_app.js"
import { expectAddToPost, expectStylesheet, Folder, refusal, ScratchApp, success } from "./scratch_app.js"
import { whileServing } from "./serving.js"
import { connected } from "./support.js"

const { version } = JSON.parse(fs.readFileSync("package.json"))

let railsApp, scratch, app

const generate = (env) => app.run(["bin/rails", "generate", "nested_form_stimulus:install"], env)
const installCopies = () => app.run(["bin/rails", "app:template", `LOCATION=${resolve("rails/install.rb")}`])

/** The size in bytes of each script that the page has fetched from the gem or for it. */
function ourScripts(page) {
  return page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .filter(({ name }) => /(nested.form|sortable).*\.js$/.test(name))
      .map(({ decodedBodySize }) => decodedBodySize),
  )
}

function commitGemToRepository() {
  const repository = new Folder(scratch.path("repository"))
  const git = (...args) => execFileSync("git", args, { cwd: repository.root, stdio: "pipe" })
  repository.copyFromProject("rails", ".gitignore")
  git("init")
  git("add", ".")
  git("-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--message=Copy")
  return pathToFileURL(repository.root).href
}

/** Returns the Gemfile's source for the contents of the file that `gem build` writes. */
function unpackBuiltGem() {
  const gem = (cwd, ...args) => execFileSync("gem", args, { cwd, env: railsApp.env, stdio: "pipe" })
  gem("rails", "build", "--output", scratch.path("built.gem"))
  gem(scratch.root, "unpack", "built.gem")
  return `"${version}", path: "${scratch.path("built")}"`
}

test.describe.configure({ timeout: 180_000 })

test.beforeAll(() => (railsApp = new RailsApp()))

test.beforeEach(() => {
  scratch = new Folder(fs.mkdtempSync(join(tmpdir(), "nested-form-gem")))
  app = new ScratchApp(scratch.path("app"), railsApp)
})

test.afterEach(() => scratch.remove("."))

test("the README works from a git URL with no Node, in production", { tag: "@rails_8_1" }, async ({ form, page }) => {
  for (const name of ["node", "npm"]) scratch.write(`bin/${name}`, "#!/bin/sh\nexit 1\n", { mode: 0o755 })
  const noNode = { PATH: `${scratch.path("bin")}:${railsApp.env.PATH}` }
  const add = ["bundle", "add", "nested_form_stimulus", "--git", commitGemToRepository()]
  expect(app.run(add, noNode)).toEqual(success("Gemfile", "Gemfile.lock"))
  expect(generate(noNode)).toEqual(success(CONTROLLER, LAYOUT))
  expect(generate(noNode)).toEqual(success())

  railsApp.follow("README.md", app.root)
  expect(app.run(["bin/rubocop"])).toEqual(success())
  expect(app.run(["bundle", "exec", "brakeman", "--quiet", "--no-pager", "--except=EOLRuby,EOLRails"])).toEqual(
    success(),
  )

  app.showAtRoot(`<%= link_to "New recipe", new_recipe_path %>`)
  railsApp.precompile(app.root)
  await whileServing(railsApp, { source: app.root, production: true }, async (origin) => {
    await page.goto(origin)
    await page.waitForFunction(() => window.Stimulus)
    const [first, second, ...others] = await ourScripts(page)
    expect([first + second < 4600, others]).toEqual([true, []])

    await page.getByRole("link", { name: "New recipe" }).click()
    await connected(form)
    await form.add("flour", "Add ingredient")
    await form.click("Save")
    await expect(page.getByRole("alert")).toHaveText("Title can't be blank")
    await page.getByLabel("Title").fill("Bread")
    await form.click("Save")
    await page.waitForURL(/edit$/)
    await expect(page.getByLabel("Name")).toHaveValue("flour")
  })
})

test("the built gem serves its files under Sprockets, in production", { tag: "@rails_8_1" }, async ({ page }) => {
  app.useSprockets()
  railsApp.addGem(app.root, unpackBuiltGem())
  expect(generate()).toEqual(success(CONTROLLER, LAYOUT))

  app.showAtRoot(LIST)
  railsApp.precompile(app.root)
  await whileServing(railsApp, { source: app.root, production: true }, async (origin) => {
    const sortable = page.waitForResponse(/sortablejs/)
    await page.goto(origin)
    expect((await sortable).status()).toBe(200)
    await expectAddToPost(page)
    await expectStylesheet(page)
  })
})

test("an app that the install command set up loses its copies and their pins", async ({ page }) => {
  const pins = app.read(PINS)
  app.linkStylesheets(":app")
  installCopies()
  railsApp.addGem(app.root)

  expect(generate()).toEqual(success(BUNDLE, SORTABLE, STYLESHEET, HELPER, PINS, CONTROLLER, LAYOUT))
  expect(app.read(PINS)).toBe(pins)
  app.showAtRoot(`${LIST}<%= nested_undo_button %>`)
  await whileServing(railsApp, { source: app.root }, async (origin) => {
    await page.goto(origin)
    await expectAddToPost(page)
    await expectStylesheet(page)
  })
})

test("edited copies stay and are named, and a controller that is subclassed is not made lazy", () => {
  installCopies()
  app.append(HELPER, `module NestedFormHelper; def nested_undo_button = "mine"; end\n`)
  app.append(BUNDLE, "// mine\n")
  app.append(STYLESHEET, "/* mine */\n")
  app.write("app/javascript/controllers/tasks_controller.js", `import Base from "controllers/nested_form_controller"\n`)
  railsApp.addGem(app.root)

  const result = generate()
  expect(result).toEqual(success(SORTABLE, PINS, CONTROLLER))
  for (const path of [HELPER, BUNDLE, STYLESHEET])
    expect(result.output).toMatch(new RegExp(`${path} .* hides the gem's`))
  expect(app.read(CONTROLLER)).toBe(`export { default } from "nested-form-stimulus"\n`)
  expect(app.run(["bin/rails", "runner", "print ApplicationController.helpers.nested_undo_button"]).output).toMatch(
    /mine$/,
  )
})

test("an app with a bundler gets the npm package with its types, and a warning when it is another version", async ({
  page,
}) => {
  app.useBundler()
  railsApp.addGem(app.root, unpackBuiltGem())
  const result = generate(NPM_ENV)
  expect(result).toEqual(success(app.tarball, "package.json", "package-lock.json", CONTROLLER, INDEX, LAYOUT))
  expect(generate(NPM_ENV)).toEqual({ ...success(), output: expect.not.stringContaining("npm package") })

  const [{ text }] = buildSync({ entryPoints: [app.path(INDEX)], bundle: true, write: false }).outputFiles
  await page.setContent(LIST)
  await page.addScriptTag({ content: text })
  await expectAddToPost(page)

  app.write(
    CONTROLLER,
    `import { Base, ordering } from "nested-form-stimulus/packs"\nexport default Base.with(ordering)\n`,
  )
  expect(generate(NPM_ENV)).toEqual(success())
  const [withPacks] = buildSync({ entryPoints: [app.path(INDEX)], bundle: true, write: false }).outputFiles
  expect(withPacks.text.length).toBeLessThan(text.length * 0.75)
  await page.goto("about:blank")
  await page.setContent(LIST)
  await page.addScriptTag({ content: withPacks.text })
  await expectAddToPost(page)

  const imports = ["", "/core", "/lazy"].map((path, index) => `import Build${index} from "nested-form-stimulus${path}"`)
  imports.push(app.read(CONTROLLER), `export { undoing } from "nested-form-stimulus/packs/undoing"`)
  const misuse = "// @ts-expect-error\nexport const count = (list: Build0): string => list.currentCount"
  app.write("check.mts", [...imports, misuse].join("\n"))
  const tsc = [resolve("node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "check.mts"]
  expect(app.run(tsc)).toEqual(success())

  app.replace("node_modules/nested-form-stimulus/package.json", version, "0.0.1")
  expect(app.run(["bin/rails", "runner", "1"]).output).toContain("the npm package nested-form-stimulus is 0.0.1. Run")
})

test("the generator leaves an app without Stimulus as it was", () => {
  railsApp.addGem(app.root)
  app.remove("app/javascript/controllers")
  expect(generate()).toEqual(refusal("bin/rails stimulus:install"))
})
