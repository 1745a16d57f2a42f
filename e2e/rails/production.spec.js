// In production mode the app serves precompiled assets, under a strict content security policy with nonces.
import { RailsApp } from "../../scripts/rails_app.mjs"
import { expect, test } from "../support/form_page.js"
import { Album, captions } from "./album.js"
import { serve } from "./serving.js"
import { edit, failToSave, fetched, item, outline, press, save } from "./support.js"

// One worker, and so one server, for the file.
test.describe.configure({ mode: "default" })

let origin, server

test.beforeAll(async () => {
  test.setTimeout(180_000)
  server = await serve(new RailsApp(), { production: true })
  origin = server.origin
})

test.afterAll(() => server?.stop())

test("a form is edited, dragged and saved with the precompiled assets, and nothing is blocked", async ({ form }) => {
  await edit(form, { a: ["x"], b: [], c: [] }, origin)
  await form.drag(item(form, "c").locator(".handle"), item(form, "a"), "above")
  await press(form, "b", "Remove")
  await failToSave(form)
  await press(form, "a", "Duplicate")
  await form.add("d", "Add task")
  expect(outline(await save(form))).toBe("1c 2a(1x) 3a(1x) 4d")

  const manifest = await (await fetch(`${origin}/assets/.manifest.json`)).json()
  for (const name of ["nested-form-stimulus.js", "sortablejs.js", "nested_form.css"]) {
    expect(await fetched(form, /assets/)).toContain(`${origin}/assets/${manifest[name].digested_path}`)
  }
})

test("rich text is added and duplicated under the policy", async ({ form }) => {
  const album = await Album.open(form, "", origin)
  await album.add("a")
  await album.write(0, "one")
  await album.press(0, "Duplicate")
  await album.write(1, " two")
  expect(captions(await album.save())).toEqual(["a: one", "a: one two"])
})

test("the policy blocks an inline style", async ({ form }) => {
  await edit(form, {}, origin)
  await form.run(() => document.body.setAttribute("style", "color: red"))
  await expect.poll(() => form.run(() => errors.length)).toBe(1)
  await form.expectOneError("blocked: style-src")
})
