import { spawnSync } from "node:child_process"
import { createHash } from "node:crypto"
import * as fs from "node:fs"
import { dirname, join } from "node:path"
import { expect } from "@playwright/test"

export const BUNDLE = "vendor/javascript/nested-form-stimulus.js"
export const SORTABLE = "vendor/javascript/sortablejs.js"
export const STYLESHEET = "app/assets/stylesheets/nested_form.css"
export const HELPER = "app/helpers/nested_form_helper.rb"
export const CONTROLLER = "app/javascript/controllers/nested_form_controller.js"
export const INDEX = "app/javascript/controllers/index.js"
export const LAYOUT = "app/views/layouts/application.html.erb"
export const PINS = "config/importmap.rb"

export const LIST = `<form><div data-controller="nested-form" data-nested-form-sortable-value="true">
  <template data-nested-form-template="NEW_RECORD">
    <div class="nested-fields"><input name="recipe[ingredients_attributes][NEW_RECORD][name]" value="salt"></div>
  </template>
  <button type="button" data-action="nested-form#add">Add</button>
</div></form>`

export const NPM_ENV = { npm_config_prefer_offline: "true", npm_config_audit: "false" }

export const success = (...changed) => ({ status: 0, output: expect.any(String), changed: changed.sort() })
export const refusal = (message) => ({ status: 1, output: expect.stringContaining(message), changed: [] })

export class Folder {
  constructor(root) {
    this.root = root
  }

  path = (path) => join(this.root, path)
  read = (path) => fs.readFileSync(this.path(path), "utf8")
  append = (path, text) => fs.appendFileSync(this.path(path), text)
  remove = (path) => fs.rmSync(this.path(path), { recursive: true })
  replace = (path, old, text) => this.write(path, this.read(path).replace(old, text))

  write(path, text, options) {
    fs.mkdirSync(dirname(this.path(path)), { recursive: true })
    fs.writeFileSync(this.path(path), text, options)
  }

  copyFromProject(...paths) {
    for (const path of paths) fs.cpSync(path, this.path(path), { recursive: true })
  }
}

/** A copy of a new Rails app, for an install command to change. */
export class ScratchApp extends Folder {
  constructor(root, railsApp) {
    super(root)
    this.env = railsApp.env
    fs.cpSync(railsApp.bare(), root, { recursive: true })
  }

  /** Runs a command, and tells which files it changed. */
  run([command, ...args], env) {
    const before = this.#digests()
    const options = { cwd: this.root, env: { ...this.env, ...env }, encoding: "utf8", timeout: 150_000 }
    const { status, stdout, stderr } = spawnSync(command, args, options)
    const after = this.#digests()
    const changed = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path])
    return { status, output: stdout + stderr, changed: changed.sort() }
  }

  /** Rails 8 links all of the app's stylesheets with `:app`, and older layouts name each one. */
  linkStylesheets(link) {
    this.replace(LAYOUT, /(?<=stylesheet_link_tag )(:app|"application")/, link)
  }

  useSprockets() {
    this.replace("Gemfile", /^gem "propshaft".*\n/m, "")
    this.replace("Gemfile", /^(gem "sprockets-rails".*), require: false/m, "$1")
    this.write("app/assets/config/manifest.js", "//= link_tree ../../javascript .js\n//= link application.css\n")
    this.write("app/assets/stylesheets/application.css", "/*\n *= require_tree .\n */\n")
    this.linkStylesheets(`"application"`)
  }

  /** What jsbundling-rails and stimulus-rails write for an app with a bundler. */
  useBundler() {
    this.remove(PINS)
    this.write("package.json", JSON.stringify({ private: true, dependencies: { "@hotwired/stimulus": "^3.2.2" } }))
    this.write(INDEX, `import { application } from "./application"\n`)
  }

  /** The tarball that the app's package.json names. */
  get tarball() {
    return JSON.parse(this.read("package.json")).dependencies["nested-form-stimulus"].replace(/^file:/, "")
  }

  showAtRoot(html) {
    this.replace("config/routes.rb", /^end\n$/m, `  root "pages#show"\nend\n`)
    this.write("app/controllers/pages_controller.rb", "class PagesController < ApplicationController; end\n")
    this.write("app/views/pages/show.html.erb", html)
  }

  #digests() {
    const paths = fs
      .readdirSync(this.root, { recursive: true })
      .filter((path) => !/^(log|tmp|node_modules)\//.test(path))
    const digest = (path) => createHash("sha1").update(this.read(path)).digest("hex")
    const files = paths.filter((path) => fs.statSync(this.path(path)).isFile())
    return Object.fromEntries(files.map((path) => [path, digest(path)]))
  }
}

export async function expectAddToPost(page) {
  await page.getByRole("button", { name: "Add" }).click()
  await expect
    .poll(() => page.evaluate(() => [...new FormData(document.forms[0])]))
    .toEqual([[expect.stringMatching(/^recipe\[ingredients_attributes\]\[\d+\]\[name\]$/), "salt"]])
}

export async function expectStylesheet(page) {
  await page.evaluate(() => document.body.classList.add("nested-form-dragging"))
  await expect(page.locator("body")).toHaveCSS("cursor", "grabbing")
}
