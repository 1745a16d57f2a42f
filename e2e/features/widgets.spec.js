import { expect, test } from "../support/form_page.js"
import { button, list, saved, templateList } from "../support/markup.js"

const fields = (own) => `
  <input type="hidden" id="body" name="${own}[body]"><trix-editor input="body" required></trix-editor>
  <select data-controller="tom-select" name="${own}[size]"><option>S</option><option>M</option><option>L</option></select>
  <input data-controller="flatpickr" name="${own}[day]" value="2027-01-01">
  <input data-controller="badge" name="${own}[code]" value="first">`
const edited = { body: "<div>Hello</div>", size: "XL", day: "2027-01-20", code: "typed" }
const loaded = { size: "S", day: "2027-01-01", code: "first" }

async function openAndEdit(form, { records = saved("a"), ...options } = {}) {
  const { page } = form
  const html = list({
    records,
    fields,
    actions: ["duplicate", "moveDown", "remove", "copyDown"],
    controls: button("undo") + button("reset"),
    ...options,
  })
  await form.open(html, { widgets: true })
  if (records.length === 0) await form.click("add")
  await page.locator("trix-editor").first().pressSequentially("Hello")
  await page.locator("[data-controller=flatpickr] + input").first().click()
  await page.locator(".flatpickr-calendar.open").getByLabel("January 20, 2027").click()
  await form.field("code").fill("typed")
  await page.locator(".ts-control").first().click()
  await expect(page.locator(".ts-wrapper.focus.dropdown-active input")).toBeFocused()
  await page.keyboard.type("XL")
  await page.locator(".create", { hasText: "XL" }).click()
  await form.settle()
}

async function expectShown(form, nth, { body = "Hello", size = "XL", day = "20 January 2027" } = {}) {
  const item = form.page.locator(".nested-fields:visible").nth(nth)
  await expect(item.locator("trix-toolbar")).toHaveCount(1)
  await expect(item.locator("trix-editor")).toHaveText(body)
  await expect(item.locator(".ts-control .item")).toHaveText([size])
  await expect(item.locator("[data-controller=flatpickr] ~ input:not([name])")).toHaveValue(day)
}

for (const template of [true, false]) {
  test(`source and copy each have one working widget, ${template ? "with" : "without"} a template`, async ({
    form,
    page,
  }) => {
    await openAndEdit(form, { template })
    await form.click("duplicate")
    await expectShown(form, 0)
    await expectShown(form, 1)
    await expect(page.locator("output")).toHaveText(["typed", "typed"])
    expect(await form.tasks()).toMatchObject([edited, edited])

    await page.locator("trix-editor").last().click()
    await page.keyboard.press("End")
    await page.keyboard.type("!")
    await page.locator(".ts-control").last().click()
    await page.locator(".ts-dropdown:visible [data-value=M]").click()
    expect(await form.tasks()).toMatchObject([edited, { body: "<div>Hello!</div>", size: "M" }])
  })
}

test("a clone of an item whose widgets are running has each of them once", async ({ form }) => {
  await openAndEdit(form, { fields: (own, { id }) => fields(own) + (id ? `<input name="${own}[legacy]">` : "") })
  await form.click("duplicate")
  await expectShown(form, 1)
  expect(await form.tasks()).toMatchObject([edited, edited])
})

test("a move and a drag keep the values of widgets that reset their field", async ({ form, page }) => {
  await openAndEdit(form, { settings: { sortable: true, sortHandle: ".handle" } })
  await form.click("add")
  await form.click("moveDown")
  await expectShown(form, 1)
  await expect(page.locator("output")).toHaveText(["first", "typed"])
  expect(await form.tasks()).toMatchObject([loaded, { ...edited, position: "2" }])
  await form.drag(page.locator(".handle").nth(1), page.locator(".nested-fields").first(), "above")
  await expectShown(form, 0)
  await expect(page.locator("output")).toHaveText(["typed", "first"])
  expect(await form.tasks()).toMatchObject([{ ...edited, position: "1" }, loaded])
})

for (const [kind, records] of Object.entries({ saved: saved("a"), new: [] })) {
  test(`undo brings a ${kind} item back with its widgets' values`, async ({ form }) => {
    await openAndEdit(form, { records })
    await form.click("remove")
    await form.click("undo")
    await expectShown(form, 0)
    expect(await form.tasks()).toMatchObject([edited])
  })
}

test("an empty required editor in a removed item does not block submit", async ({ form }) => {
  await form.open(list({ records: saved("a"), fields }), { widgets: true })
  const isValid = () => form.run(() => document.forms[0].checkValidity())
  expect(await isValid()).toBe(false)
  await form.click("remove")
  expect(await isValid()).toBe(true)
})

test("widgets show what copy-down and reset write", async ({ form }) => {
  await openAndEdit(form)
  await form.click("add")
  await form.click("copyDown")
  await expectShown(form, 1)
  await form.click("reset")
  await expectShown(form, 0, { body: "", size: "S", day: "1 January 2027" })
  expect(await form.tasks()).toMatchObject([loaded])
})

const sizeSelect = (own, controller) =>
  `<select data-controller="${controller}" name="${own}[size]"><option>Bolt</option><option>Latch</option></select>`

test("the focus goes to a widget that the focus value names, also after undo", async ({ form, page }) => {
  const fields = (own) => sizeSelect(own, "tom-select")
  const options = { records: saved("a"), fields, settings: { focus: "select" }, controls: button("undo") }
  await form.open(list(options), { widgets: true })
  await form.click("remove")
  await form.click("undo")
  await expect(page.locator(".ts-control input").first()).toBeFocused()
  await page.keyboard.press("Escape")
  await form.click("add")
  await expect(page.locator(".ts-control input").last()).toBeFocused()
})

test("the focus goes to a date picker that makes its input read-only", async ({ form, page }) => {
  const item = `<p class="nested-fields"><input data-controller="flatpickr" name="days[NEW_RECORD][on]"><input></p>`
  await form.open(templateList(item), { widgets: true })
  await form.click("add")
  await expect(page.locator("[type=hidden] + input")).toBeFocused()
})

test("the focus follows a widget that starts late, unless the person has gone on", async ({ form, page }) => {
  const item = `<p class="nested-fields">${sizeSelect("parts[NEW_RECORD]", "late")}<input aria-label="Note"></p>`
  const startLastWidget = () =>
    form.run(() => void new window.TomSelect([...document.querySelectorAll("select")].pop()))
  await form.open(templateList(item), { widgets: true })
  await form.add("L")
  await startLastWidget()
  await expect(page.locator(".ts-control input")).toBeFocused()
  await page.keyboard.press("Escape")

  await form.click("add")
  await page.keyboard.press("Tab")
  await startLastWidget()
  await form.settle()
  await expect(page.getByLabel("Note").last()).toBeFocused()
})
