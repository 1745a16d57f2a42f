import { violationsIn } from "../support/axe.js"
import { expect, test } from "../support/form_page.js"
import { button, list, listItem, saved, subtasks } from "../support/markup.js"
import { stream } from "../support/streams.js"

const REPEATED = "Another item already has this value."
const code = (own, { name = "" }) =>
  `<input aria-label="Code" name="${own}[code]" value="${name}" data-nested-form-unique>`
const size = (own, { name }) => `<select aria-label="Size" name="${own}[size]" data-nested-form-unique>
  ${[..."abc"].map((value) => `<option ${value === name ? "selected" : ""}>${value}</option>`).join("")}
  <option disabled>x</option></select>`
const tasks = (fields, names, options) =>
  list({
    fields,
    records: saved(...names),
    actions: ["remove", "duplicate", "copyDown"],
    controls: `${button("undo")} ${button("reset")} <button type="reset">Start over</button>`,
    attributes: `id="list"`,
    ...options,
  })

const each = (form, read) => form.page.locator("[data-nested-form-unique]:visible").evaluateAll(read)
const messages = (form) => each(form, (controls) => controls.map(({ validationMessage }) => validationMessage))
const disabled = (form) =>
  each(form, (selects) => selects.map((select) => [...select].flatMap((o) => (o.disabled ? o.value : [])).join("")))
const isValid = (form) => form.run(() => document.forms[0].checkValidity())
const sizes = async (form) => (await form.tasks()).map(({ size }) => size)

test("the field that repeats a value is invalid, whatever its case, and blanks may repeat", async ({ form, page }) => {
  await form.open(tasks(code, ["a", "b", "", " "]))
  expect(await isValid(form)).toBe(true)
  await form.field("code").fill(" B ")
  expect(await messages(form)).toEqual([REPEATED, "", "", ""])
  await form.field("code", 2).press("Enter")
  await expect(form.field("code")).toBeFocused()
  expect(await violationsIn(form)).toEqual([])
  await page.keyboard.type("2")
  expect(await isValid(form)).toBe(true)
})

test("the message can be replaced, and an app's own stays", async ({ form }) => {
  await form.open(tasks(code, "aab", { settings: { messages: { repeated: "Doppelt" } } }))
  await form.field("code", 2).evaluate((input) => input.setCustomValidity("Mine"))
  await form.field("code", 2).fill("a")
  expect(await messages(form)).toEqual(["", "Doppelt", "Mine"])
  await form.field("code", 1).evaluate((input) => input.setCustomValidity("Later"))
  await form.field("code", 1).fill("z")
  expect(await messages(form)).toEqual(["", "Later", "Mine"])
})

for (const [kind, fields] of Object.entries({ code, size })) {
  test(`${kind}: it follows removal, undo, duplicate, copyDown and both resets`, async ({ form }) => {
    await form.open(tasks(fields, "aa"))
    for (const nth of [0, 1]) {
      await form.click("remove", nth)
      expect(await isValid(form)).toBe(true)
      await form.click("undo")
      expect(await isValid(form)).toBe(false)
    }
    await form.open(tasks(fields, "ab"))
    await form.click("duplicate")
    expect(await messages(form)).toEqual(["", REPEATED, ""])
    await form.click("remove", 1)
    expect(await isValid(form)).toBe(true)
    for (const reset of ["reset", "Start over"]) {
      await form.click("copyDown")
      expect((await form.tasks()).map((task) => task[kind])).toEqual(["a", "a"])
      expect(await isValid(form)).toBe(false)
      await form.click(reset)
      expect((await form.tasks()).map((task) => task[kind])).toEqual(["a", "b"])
      expect(await isValid(form)).toBe(true)
    }
  })
}

test("a select disables what others have taken, and posts what it shows", async ({ form }) => {
  await form.open(tasks(size, "ab"))
  expect(await disabled(form)).toEqual(["bx", "ax"])
  await form.click("add")
  await form.click("duplicate", 1)
  expect(await sizes(form)).toEqual([..."abba"])
  expect(await messages(form)).toEqual(["", "", REPEATED, REPEATED])
  await form.field("size", 3).press("ArrowDown")
  expect(await sizes(form)).toEqual([..."abbc"])
  await form.click("remove")
  await expect.poll(() => disabled(form)).toEqual(["cx", "cx", "bx"])
})

test("a taken option that a script chose without an event is posted", async ({ form }) => {
  await form.open(tasks(size, "ab"))
  await form.field("size", 1).evaluate((select) => (select.value = "a"))
  expect(await sizes(form)).toEqual(["a", "a"])
  await form.click("Save")
  expect(await messages(form)).toEqual(["", REPEATED])
})

test("Tom Select offers an option again once it is free", async ({ form, page }) => {
  await form.open(tasks(size, "ab"), { widgets: true })
  await form.field("size").evaluate((select) => void (select.tomselect ?? new window.TomSelect(select)))
  await form.click("remove", 1)
  await page.locator(".ts-control").first().click()
  await page.locator(".ts-dropdown [data-value=b]").first().click()
  expect((await sizes(form))[0]).toBe("b")
})

test("each inner list has its own values, and a removed parent blocks nothing", async ({ form }) => {
  const records = saved("p", "q").map((task, index) => ({ ...task, subtasks: saved(...["aa", "a"][index]) }))
  await form.open(list({ records, fields: subtasks({ fields: code }), controls: button("undo") }))
  expect(await messages(form)).toEqual(["", REPEATED, ""])
  await form.click("remove")
  expect(await isValid(form)).toBe(true)
  await form.click("undo")
  expect(await messages(form)).toEqual(["", REPEATED, ""])
})

test("it follows streams, morphs and a Turbo restore", async ({ form, page }) => {
  await form.open(`${tasks(size, "ab")} <a href="${form.address}-away">Away</a>`, { turbo: true })
  const item = listItem(9, { name: "a" }, { fields: size })
  await stream(form, `action="append" targets="[data-nested-form-target=container]"`, item)
  expect(await messages(form)).toEqual(["", "", REPEATED])
  await form.serve("Elsewhere", form.options, "-away")
  await page.getByText("Away").click()
  await expect(page.getByText("Elsewhere")).toBeVisible()
  await form.run(() => history.back())
  await expect.poll(() => messages(form)).toEqual(["", "", REPEATED])
  expect(await sizes(form)).toEqual([..."aba"])
  await stream(form, `action="replace" method="morph" target="list"`, tasks(size, "cba"))
  expect(await disabled(form)).toEqual(["abx", "acx", "bcx"])
  expect(await isValid(form)).toBe(true)
})

test("a flagged repeat blocks nothing where the server still reads its fields", async ({ form }) => {
  const item = (key) => `<div class="nested-fields"><input type="hidden" name="form-${key}-id" value="1${key}">
    <input name="form-${key}-code" value="a" data-nested-form-unique>
    <select name="form-${key}-size" data-nested-form-unique><option>a</option></select>
    <input type="checkbox" name="form-${key}-DELETE"> ${button("remove")}</div>`
  await form.open(`<div data-controller="nested-form">${item(0)} ${item(1)}
    <input type="hidden" name="form-TOTAL_FORMS" value="2"><input type="hidden" name="form-INITIAL_FORMS" value="2">
    <template data-nested-form-template="__prefix__">${item("__prefix__")}</template></div>`)
  expect(await isValid(form)).toBe(false)
  await form.click("remove", 1)
  expect(await isValid(form)).toBe(true)
  expect(Object.fromEntries(await form.entries())).toMatchObject({ "form-1-DELETE": "on", "form-0-size": "a" })
})

test("a screen reader is told of a repeat, and of no corrected one", async ({ form }) => {
  const fields = (own) => `<input name="${own}[code]" data-nested-form-unique>`
  await form.open(list({ records: saved("a", "b"), fields }))
  for (const index of [0, 1]) await form.field("code", index).fill("x")
  await form.field("code", 1).blur()
  await expect(form.announcement).toHaveText("Another item already has this value.")
  await expect(form.field("code", 1)).toHaveAccessibleDescription("Another item already has this value.")
  await form.field("code", 1).fill("y")
  await expect(form.field("code", 1)).toHaveAccessibleDescription("")
})
