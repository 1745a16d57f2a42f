import axe from "axe-core"
import { expect, test } from "../support/form_page.js"
import { button, hidden, idOf, list, saved, subtasks } from "../support/markup.js"

const PASTES = `data-action="paste->nested-form#paste"`
const fields = (own) => `${hidden(`${own}[done]`, 0)}
  <input name="${own}[total]" readonly> <input name="${own}[secret]" style="display:none">
  <label>Unit price: <input type="number" step="any" name="${own}[price]" value="1"></label>
  <input type="date" name="${own}[day]">
  <label>Size <select name="${own}[size]"><option></option><option value="l">Large</option></select></label>
  <input type="checkbox" name="${own}[done]" value="1">`
const sheet = (options) =>
  list({ records: saved("a", "b"), fields, attributes: PASTES, controls: button("undo") + button("reset"), ...options })

/** Resolves to whether the list took the paste over. Firefox empties the `clipboardData` of a scripted event. */
async function paste(field, text) {
  await field.focus()
  return field.evaluate((element, text) => {
    const event = new Event("paste", { bubbles: true, cancelable: true })
    return !element.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }))
  }, text)
}

const column = async (form, name) => (await form.tasks()).map((task) => task[name])
const messageOf = (field) => field.evaluate(({ validationMessage }) => validationMessage)

test("a block fills rightwards and downwards, and one undo takes it back", async ({ form }) => {
  await form.open(sheet({ settings: { defaults: { price: 7 } } }), { lang: "de" })
  const before = await form.entries()
  await form.run(() => {
    for (const name of ["nested-form:before-paste", "nested-form:after-paste", "change"])
      document.addEventListener(name, ({ detail }) => events.push({ name: `${name} ${detail?.items?.length ?? ""}` }))
  })
  await paste(form.field("name", 1), '3" <b>\t1\r\n\r\n"x\n""y"""\t1.234,50\u00a0€\t01.02.2027\tLARGE\tx\r\nz\t\r\n')
  expect(await form.tasks()).toMatchObject([
    { name: "a" },
    { name: '3" <b>', id: "102", secret: "", total: "" },
    { name: 'x "y"', price: "1234.5", day: "2027-02-01", size: "l", done: "1" },
    { name: "z", price: "7", done: "0" },
  ])
  expect(await form.eventNames()).toEqual([
    "nested-form:before-paste ",
    "change ",
    "nested-form:after-paste 3",
    "change",
  ])
  await form.click("undo")
  expect(await form.entries()).toEqual(before)
})

test("an empty row passes over an item, and one cell or prose is the browser's", async ({ form }) => {
  await form.open(sheet({ fields: (own) => `<textarea name="${own}[notes]"></textarea>` }))
  expect(await paste(form.field("name"), "one\r\n")).toBe(false)
  expect(await paste(form.field("notes"), "one\ntwo")).toBe(false)
  expect(await paste(form.field("name"), "x\n\ny")).toBe(true)
  expect(await column(form, "name")).toEqual(["x", "b", "y"])
})

test("a header sends columns by name, and what is skipped is announced", async ({ form }) => {
  await form.open(sheet())
  await paste(form.field("day"), "Order 7\nSIZE*\t{count}\tunit price\tname\nl\t?\t(12)\tBolt")
  expect((await form.tasks())[0]).toMatchObject({ name: "Bolt", price: "-12", size: "l", day: "" })
  await expect(form.announcement).toHaveText(
    "Rows pasted: 1. Lines skipped above the header: 1. Columns skipped: {count}.",
  )
})

test("radios, groups and editors take cells as text, and a locked field shifts nothing", async ({ form }) => {
  const choice = (name, type, value, label) =>
    `<input type="${type}" name="${name}" id="${idOf(name)}${value}" value="${value}"><label for="${idOf(name)}${value}">${label}</label>`
  const fields = (own, { name }) => `<input name="${own}[code]" ${name === "b" ? "readonly" : ""}>
    ${choice(`${own}[kind]`, "radio", 1, "Bug")} ${choice(`${own}[kind]`, "radio", 2, "Idea")}
    ${choice(`${own}[days][]`, "checkbox", "mo", "Monday")} ${choice(`${own}[days][]`, "checkbox", "tu", "Tuesday")}
    <div contenteditable data-nested-form-field="story" data-nested-form-html></div>`
  await form.open(sheet({ fields }))
  await paste(form.field("code"), "c\tidea\tMonday, TU\t<i>\n".repeat(3))
  const row = { kind: "2", days: ["mo", "tu"], story: "&lt;i&gt;" }
  expect(await form.tasks()).toMatchObject(["c", "", "c"].map((code) => ({ code, ...row })))
  await expect(form.announcement).toContainText("did not fit: 1")
})

test("a cell that does not fit stops the submit until the person attends to it", async ({ form, page }) => {
  await form.open(sheet())
  await paste(form.field("name"), "x\tlots\t01/02/2027\ny\t2")
  expect(await column(form, "price")).toEqual(["1", "2"])
  await expect(form.field("price")).toBeFocused()
  await form.button("Save").press("Enter")
  await expect(form.field("price")).toBeFocused()
  expect(await messageOf(form.field("price"))).toContain('"lots"')
  await page.keyboard.type("5")
  expect(await messageOf(form.field("price"))).toBe("")
  expect(await messageOf(form.field("day"))).toContain('"01/02/2027"')
  await page.keyboard.press("Tab")
  expect(await messageOf(form.field("day"))).toBe("")
})

for (const action of ["undo", "reset"]) {
  test(`${action} clears our messages, and never the app's`, async ({ form }) => {
    await form.open(sheet())
    await form.field("day").evaluate((input) => input.setCustomValidity("Earlier"))
    await paste(form.field("price"), "?\t?\t?")
    await form.field("size").evaluate((select) => select.setCustomValidity("Later"))
    await form.button("remove").nth(1).press("Enter")
    await form.button("undo").press("Enter")
    expect(await messageOf(form.field("price"))).toContain('"?"')
    await form.button(action).press("Enter")
    const messages = await Promise.all(["price", "day", "size"].map((name) => messageOf(form.field(name))))
    expect(messages).toEqual(["", "Earlier", "Later"])
  })
}

for (const [settings, limit] of [
  [{ max: 3 }, 3],
  [{}, 10_000],
]) {
  test(`past ${limit} items nothing changes`, async ({ form }) => {
    await form.open(sheet({ settings }))
    await paste(form.field("name"), "x\n".repeat(limit + 1))
    expect(await column(form, "name")).toEqual(["a", "b"])
    expect(await form.events()).toEqual([{ name: "limit-reached", limit, current: 2 }])
  })
}

test("a huge or canceled paste changes nothing", async ({ form }) => {
  await form.open(sheet())
  expect(await paste(form.field("name"), `x\t${"€".repeat(3_400_000)}`)).toBe(true)
  await form.expectOneError("10 MB")
  await form.cancel("before-paste")
  expect(await paste(form.field("name"), "x\ny\nz")).toBe(true)
  expect(await column(form, "name")).toEqual(["a", "b"])
})

test("only the innermost list acts", async ({ form }) => {
  const records = [{ name: "a", subtasks: saved("s") }]
  await form.open(sheet({ records, fields: subtasks({ attributes: PASTES }) }))
  await paste(form.field("name", 1), "x\ny")
  await paste(form.field("name"), "b\tstray")
  expect(await form.tasks()).toMatchObject([{ name: "b", subtasks_attributes: [{ name: "x" }, { name: "y" }] }])
})

test("widgets show what was pasted", async ({ form, page }) => {
  const fields = (own) => `<input name="${own}[day]" data-controller="flatpickr">
    <select name="${own}[size]" data-controller="tom-select"><option></option><option value="l">Large</option></select>`
  await form.open(sheet({ records: saved("a"), fields }), { widgets: true, lang: "de" })
  await paste(form.field("name"), "x\t01.02.2027\tlarge\n".repeat(2))
  await expect(page.locator(".ts-control .item")).toHaveText(["Large", "Large"])
  for (const shown of await page.locator(".flatpickr-input+input").all())
    await expect(shown).toHaveValue("1 February 2027")
  expect(await column(form, "day")).toEqual(["2027-02-01", "2027-02-01"])
})

test("the playground's sample is copied and pasted by keyboard, and passes axe", async ({ page }) => {
  await page.goto(process.env.PLAYGROUND_ORIGIN)
  const example = page.locator("#paste")
  await expect(example.locator(".nested-fields")).toHaveCount(1)
  await example.locator("textarea").focus()
  for (const key of ["ControlOrMeta+a", "ControlOrMeta+c", "Tab", "ControlOrMeta+v"]) await page.keyboard.press(key)
  const posted = () => example.locator("form").evaluate((form) => [...new FormData(form).values()].join("|"))
  await expect
    .poll(posted)
    .toBe('3" pipe|20|12.4|2027-02-01|Boiler|1|1200.5|2027-02-15|Returned valve|1|-35|2027-03-01')
  await expect(page.locator(".nested-form-enter")).toHaveCount(0)
  await page.addScriptTag({ content: axe.source })
  expect(await page.evaluate(async () => (await window.axe.run("#paste")).violations)).toEqual([])
})
