// An app with importmap lists its packs as the manual says, and runs in production under a strict content security policy.
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { RailsApp } from "../../scripts/rails_app.mjs"
import { expect, test } from "../support/form_page.js"
import { button, list, saved } from "../support/markup.js"
import { CONTROLLER, Folder, PINS, ScratchApp } from "./scratch_app.js"
import { whileServing } from "./serving.js"
import { connected } from "./support.js"

const POLICY = "config/initializers/content_security_policy.rb"
const [, SCRIPT, PIN] = /## Packs with importmap.*?```js\n(.*?)```.*?```ruby\n(.*?)```/s.exec(
  fs.readFileSync("docs/rails.md", "utf8"),
)

const TASKS = list({
  records: saved("a", "b"),
  actions: ["remove", "duplicate"],
  settings: { sortable: true, sortHandle: ".handle" },
  controls: button("undo"),
})

const PIPELINES = { Propshaft: () => {}, Sprockets: (app) => app.useSprockets() }

/** The names of the gem's scripts that the page has fetched, without their digests. */
async function fetchedScripts(page) {
  const addresses = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name))
  return addresses.flatMap((address) => /assets\/nested-form-stimulus(.*)-\w+\.js$/.exec(address)?.[1] ?? []).sort()
}

let scratch

test.beforeEach(() => (scratch = new Folder(fs.mkdtempSync(join(tmpdir(), "nested-form-packs")))))

test.afterEach(() => scratch.remove("."))

for (const [pipeline, setUp] of Object.entries(PIPELINES)) {
  test(
    `only the listed packs are fetched, and late, under ${pipeline}`,
    { tag: "@rails_8_1" },
    async ({ form, page }) => {
      test.setTimeout(180_000)
      const railsApp = new RailsApp()
      const app = new ScratchApp(scratch.path("app"), railsApp)
      setUp(app)
      railsApp.addGem(app.root)
      app.write("app/javascript/nested_form.js", SCRIPT)
      app.append(PINS, PIN)
      app.write(POLICY, fs.readFileSync(`e2e/servers/rails/${POLICY}`))
      const generated = app.run(["bin/rails", "generate", "nested_form_stimulus:install"])
      expect(generated).toMatchObject({ status: 0, output: expect.not.stringContaining("hides the gem's") })
      expect(app.read(CONTROLLER)).toContain("/lazy")
      app.showAtRoot(`<a href="/?list=1">Edit</a><% if params[:list] %><form>${TASKS}</form><% end %>`)
      railsApp.precompile(app.root)

      await whileServing(railsApp, { source: app.root, production: true }, async (origin) => {
        const response = await page.goto(origin)
        expect(response.headers()["content-security-policy"]).toContain("script-src 'self' 'nonce-")
        await expect.poll(() => fetchedScripts(page)).toEqual(["/lazy"])

        await page.getByRole("link", { name: "Edit" }).click()
        await page.waitForURL(/list/)
        await connected(form)
        for (const label of ["duplicate", "remove", "undo"]) await form.click(label)
        await form.drag(page.locator(".handle").last(), page.locator(".nested-fields").first(), "above")
        expect(await form.order()).toEqual(["b@1", "a@2", "a@3"])
        const packs = (await fetchedScripts(page)).filter((name) => !name.includes("shared-"))
        expect(packs).toEqual([
          "/lazy",
          ...["base", "duplicating", "ordering", "undoing", "widgets"].map((name) => `/packs/${name}`),
        ])

        const index = await form.run(async () => Object.keys(await import("nested-form-stimulus/packs")))
        expect(index).toEqual(expect.arrayContaining(["Base", "ordering", "pasting"]))
      })
    },
  )
}
