// The markup is what Laravel 8 printed. No Laravel server runs here.
import { fixture } from "../support/fixtures.js"
import { expect, test } from "../support/form_page.js"
import { leaveAndGoBack } from "../support/history.js"
import { hidden } from "../support/markup.js"
import * as morphs from "../support/morphs.js"

const FORM = fixture("laravel")
const REMOVE = `<button type="button" data-action="nested-form#remove">`
const withFields = (html) => FORM.replace(REMOVE, html + REMOVE)

const flagFirst = (entries) => entries.with(entries.findIndex(isFlag), [entries.find(isFlag)[0], "true"])
const isFlag = ([name]) => name.endsWith("[_destroy]")
const isValid = (form) => form.run(() => document.forms[0].checkValidity())

async function spoilFirstItem(form) {
  await form.field("name").fill("")
  await form.field("size").selectOption("")
  await form.field("active").uncheck()
}

const tiedToForm = `<form id="order"></form>${FORM.replaceAll(/<(input|select)/g, `$& form="order"`)}`
for (const [title, html, options] of [
  ["keys", FORM],
  ["no keys", FORM.replaceAll(/items\[\w+\]/g, "items[]")],
  ["a form attribute", tiedToForm, { bare: true }],
]) {
  test(`with ${title}, a flagged item posts its required fields as they loaded`, { tag: "@core" }, async ({ form }) => {
    await form.open(html, options)
    const loaded = await form.entries()
    await spoilFirstItem(form)
    await form.click("remove")
    expect(await form.entries()).toEqual(flagFirst(loaded))
    expect(await isValid(form)).toBe(true)
  })
}

test("undo brings back what was typed, and reset what loaded", async ({ form }) => {
  await form.open(FORM)
  const loaded = await form.entries()
  await spoilFirstItem(form)
  const typed = await form.entries()
  await form.click("remove")
  await form.click("undo")
  expect(await form.entries()).toEqual(typed)
  await form.field("name").fill("typed again")
  await form.click("remove")
  await form.click("reset")
  expect(await form.entries()).toEqual(loaded)
})

test("files, widgets and custom elements post as they loaded, also after Turbo's Back", async ({ form, page }) => {
  const fields = `<input type="file" name="items[0][photo]"> <sl-input name="items[0][code]" value="x1" required></sl-input>
    <input type="hidden" id="story" name="items[0][story]" value="<div>Once</div>"><trix-editor input="story"></trix-editor>`
  await form.open(withFields(fields), {
    turbo: true,
    widgets: true,
    head: `<script type="module" src="/shoelace.js"></script>`,
  })
  await expect.poll(async () => (await form.posted()).items[0].code).toBe("x1")
  const [loaded] = (await form.posted()).items
  await spoilFirstItem(form)
  await form.field("photo").setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") })
  await page.locator("sl-input input").fill("")
  await page.locator("trix-editor").fill("spoiled")
  await form.click("remove")
  expect((await form.posted()).items[0]).toEqual({ ...loaded, _destroy: "true" })

  await form.serve("Elsewhere", { turbo: true }, "-elsewhere")
  await form.run((address) => Turbo.visit(address), `${form.address}-elsewhere`)
  await expect(page.getByText("Elsewhere")).toBeVisible()
  await form.run(() => history.back())
  await expect(form.button("undo")).toBeEnabled()
  await form.settle()
  expect((await form.posted()).items[0]).toEqual({ ...loaded, _destroy: "true" })
  await form.click("Save")
  // The page that answers the submit has nothing to undo.
  await expect(form.button("undo")).toBeDisabled()
})

test("what the browser's Back restores is not taken for what loaded", { tag: "@core" }, async ({ form }) => {
  await form.open(FORM)
  const loaded = await form.entries()
  await spoilFirstItem(form)
  await leaveAndGoBack(form)
  await form.click("remove")
  expect(await form.entries()).toEqual(flagFirst(loaded))
})

for (const keepEdits of [false, true]) {
  test(`a morph ${keepEdits ? "that keeps edits " : ""}loads the fields anew`, async ({ form }) => {
    const html = FORM.replace("<div", `<div id="list" data-nested-form-keep-edits-value="${keepEdits}"`)
    await morphs.open(form, html)
    await morphs.refresh(form, html.replace(`value="a"`, `value="renamed"`))
    await form.field("name").fill("")
    await form.click("remove")
    expect((await form.posted()).items[0]).toMatchObject({ name: "renamed", _destroy: "true" })
  })
}

test("a new item that a failed save sent back leaves the page", { tag: "@core" }, async ({ form }) => {
  await form.open(FORM.replace(hidden("items[1][id]", 12), hidden("items[1][id]")))
  await form.click("remove", 1)
  expect((await form.posted()).items).toMatchObject([{ id: "11" }])
})
