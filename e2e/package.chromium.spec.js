import { execFileSync } from "node:child_process"
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { buildSync } from "esbuild"
import { expect, test } from "./support/form_page.js"
import { list } from "./support/markup.js"

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", timeout: 280_000 })
const tool = (name) => resolve("node_modules/.bin", name)

const APP = `import { Application } from "@hotwired/stimulus"
import Default, { NestedFormController, type NestedFormOptions } from "nested-form-stimulus"

class Tasks extends NestedFormController {
  static override values = { max: { type: Number, default: 5 } }
  get options(): Partial<NestedFormOptions> {
    return { max: this.maxValue }
  }
}
document.addEventListener("nested-form:after-add", ({ detail }) => (document.title = detail.wrapper.localName + detail.controller.currentCount))
// @ts-expect-error: the detail is typed, and has no clone.
document.body.addEventListener("nested-form:after-add", ({ detail }) => detail.clone)
Application.start().register("nested-form", Default === NestedFormController ? Tasks : Default)
`

const CORE_APP = `import { Application } from "@hotwired/stimulus"
import Default, { NestedFormController } from "nested-form-stimulus/core"

class Tasks extends NestedFormController {
  static override values = { max: { type: Number, default: 5 } }
  get room(): number {
    return this.maxValue - this.currentCount
  }
}
document.addEventListener("nested-form:after-add", ({ detail }) => (document.title = detail.wrapper.localName + detail.controller.currentCount))
// @ts-expect-error: the controller is typed, and its count is no text.
export const count = (tasks: Tasks): string => tasks.currentCount
Application.start().register("nested-form", Default === NestedFormController ? Tasks : Default)
`

const PACKS_APP = `import { Application } from "@hotwired/stimulus"
import { Base, duplicating } from "nested-form-stimulus/packs"
import { undoing } from "nested-form-stimulus/packs/undoing"

document.addEventListener("nested-form:after-add", ({ detail }) => (document.title = detail.wrapper.localName + detail.controller.currentCount))
Application.start().register("nested-form", Base.with(duplicating, undoing))
`

const BUILDS = [
  {
    specifier: "nested-form-stimulus",
    file: "index.js",
    code: APP,
    imports: [`from"@hotwired/stimulus"`, `import("sortablejs"`],
  },
  { specifier: "nested-form-stimulus/core", file: "core.js", code: CORE_APP, imports: [`from"@hotwired/stimulus"`] },
]

/** Type-checks, bundles and runs an app. Returns its bundle. */
async function expectAppToAdd(form, app, code) {
  const { page } = form
  writeFileSync(join(app, "app.ts"), code)
  run(app, tool("tsc"), "--noEmit", "--strict", "--module", "nodenext", "app.ts")
  const [{ text }] = buildSync({ entryPoints: [join(app, "app.ts")], bundle: true, write: false }).outputFiles
  await page.goto("about:blank")
  await form.run((html) => (document.body.innerHTML = html), `<form>${list()}</form>`)
  await page.addScriptTag({ content: text })
  await form.add("installed")
  expect(await form.tasks()).toMatchObject([{ name: "installed" }])
  await expect(page).toHaveTitle("div1")
  return text
}

test.describe.configure({ mode: "serial", timeout: 300_000 })

let scratch, source, tarball

// From a copy, because packing rebuilds dist/, which the other tests are using.
test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), "nested-form-package"))
  source = join(scratch, "source")
  const files = run(".", "git", "ls-files", "--cached", "--others", "--exclude-standard").trim().split("\n")
  for (const file of files.filter(existsSync)) cpSync(file, join(source, file))
  run(source, "git", "init")
  run(source, "git", "add", ".")
  run(source, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--message=Copy")
  symlinkSync(resolve("node_modules"), join(source, "node_modules"))
  tarball = join(source, run(source, "npm", "pack", "--silent").trim().split("\n").at(-1))
})

test.afterAll(() => rmSync(scratch, { recursive: true, force: true }))

test("publint and Are the Types Wrong are clean", () => {
  expect(run(".", tool("publint"), "run", tarball, "--strict")).toContain("All good")
  const entryPoints = [".", "./core", "./lazy", "./packs", "./packs/base", "./packs/ordering"]
  expect(run(".", tool("attw"), tarball, "--profile", "esm-only", "--entrypoints", ...entryPoints)).toContain("ESM")
})

test("the tarball has all that the Rails install command reads", () => {
  const ruby = run(source, "git", "ls-files", "rails").trim().split("\n")
  const needed = ["rails/install.rb", ...ruby, "dist/index.js", "dist/sortablejs.js", "css/animations.css"]
  const packed = run(".", "tar", "-tzf", tarball).split("\n")
  expect(needed.filter((path) => !packed.includes(`package/${path}`))).toEqual([])
})

for (const kind of ["tarball", "git URL"]) {
  test(`installed from a ${kind}, each build imports in Node, type-checks, and adds an item`, async ({ form }) => {
    const app = join(scratch, kind.replace(" ", "-"))
    mkdirSync(app)
    writeFileSync(join(app, "package.json"), `{ "type": "module" }`)
    run(app, "npm", "install", "--prefer-offline", kind === "tarball" ? tarball : `git+${pathToFileURL(source)}`)

    for (const { specifier, file, code, imports } of BUILDS) {
      const probe = `console.log(Object.keys(await import("${specifier}")).join(), import.meta.resolve("nested-form-stimulus/css/animations.css"))`
      const [names, stylesheet] = run(app, process.execPath, "--input-type=module", "--eval", probe).trim().split(" ")
      expect(names).toBe("NestedFormController,default")
      expect(existsSync(new URL(stylesheet))).toBe(true)
      const bundle = readFileSync(join(app, "node_modules/nested-form-stimulus/dist", file), "utf8")
      // A `from` that follows a quote is a string in the code, and no import.
      expect(bundle.match(/((?<!")from|import\()\s*"[^"]*"/g)).toEqual(imports)

      await expectAppToAdd(form, app, code)
    }
    expect(await expectAppToAdd(form, app, PACKS_APP)).not.toContain("sortablejs")
  })
}
