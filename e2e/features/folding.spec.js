import { violationsIn } from "../support/axe.js"
import { expect, test } from "../support/form_page.js"
import { button, list, saved, subtasks } from "../support/markup.js"
import { controlOf, expectOutline, survey } from "../support/trees.js"

const fold = (inside, attributes = "") =>
  `<details ${attributes}><summary data-nested-form-text="Item {number}">Item</summary>${inside}</details>`
const note = (own, { name = "" }) => `<input aria-label="Note" required name="${own}[note]" value="${name}">`
const folded = (own, record) => fold(note(own, record))
const controls = button("expandAll") + button("collapseAll")
const opened = (form) => form.page.locator("details").evaluateAll((folds) => folds.map(({ open }) => open))
const focusedName = (form) => form.run(() => document.activeElement.name)

test("the keyboard expands and collapses all", async ({ form, page }) => {
  await form.open(list({ records: saved("a", "b"), fields: folded, controls }))
  await form.button("expandAll").press("Enter")
  expect(await opened(form)).toEqual([true, true])
  expect(await violationsIn(form)).toEqual([])
  await page.keyboard.press("Tab")
  await page.keyboard.press("Space")
  expect(await opened(form)).toEqual([false, false])
  await expect(form.announcement).toHaveText("All items collapsed.")
  expect((await form.tasks()).map(({ note }) => note)).toEqual(["a", "b"])
})

test("collapsing from inside an item leaves the focus on its summary", async ({ form, page }) => {
  await form.open(list({ records: saved("a"), fields: () => fold(controls, "open") }))
  await form.button("collapseAll").press("Enter")
  await expect(page.locator("summary")).toBeFocused()
})

for (const offers of [true, false]) {
  test(`a new item ${offers ? "opens in a list with" : "stays closed without"} the actions`, async ({ form }) => {
    const undo = button("undo")
    await form.open(list({ records: saved("a"), fields: folded, controls: offers ? controls + undo : undo }))
    await form.click("add")
    await form.click("remove")
    await form.click("undo")
    expect(await opened(form)).toEqual([false, offers])
  })
}

const inner = subtasks({ fields: folded })
const deep = list({
  records: saved("p", "q").map((task, index) => ({ ...task, subtasks: saved(["a", ""][index]) })),
  fields: (own, record) => fold(inner(own, record)),
})

for (const [way, submit] of Object.entries({
  "a click": (form) => form.click("Save"),
  Enter: (form) => form.field("name").press("Enter"),
  requestSubmit: (form) => form.run(() => document.forms[0].requestSubmit()),
  reportValidity: (form) => form.run(() => document.forms[0].reportValidity()),
})) {
  test(`${way} opens every fold around the invalid field, which takes focus`, async ({ form }) => {
    await form.open(deep)
    await submit(form)
    await expect.poll(() => focusedName(form)).toBe("project[tasks_attributes][1][subtasks_attributes][0][note]")
    expect(await opened(form)).toEqual([false, false, true, true])
  })
}

test("only the first invalid field is opened", async ({ form }) => {
  await form.open(`<input required name="title">${list({ records: saved("", ""), fields: folded })}`)
  await form.click("Save")
  await expect.poll(() => focusedName(form)).toBe("title")
  expect(await opened(form)).toEqual([false, false])
  await form.page.keyboard.type("x")
  await form.click("Save")
  await expect.poll(() => focusedName(form)).toBe("project[tasks_attributes][0][note]")
  expect(await opened(form)).toEqual([true, false])
  // Chromium names the invalid fields that stay folded.
  const logged = [...(await form.errors()), ...(await form.warnings())]
  expect(logged.filter((text) => !text.includes("not focusable"))).toEqual([])
})

test("checkValidity at each keystroke leaves the folds and the focus alone", async ({ form, page }) => {
  const fields = (own, record) => fold(note(own, record), `name="tasks" ${record.name ? "open" : ""}`)
  await form.open(list({ records: saved("a", ""), fields }))
  await form.run(() => document.addEventListener("input", () => document.forms[0].checkValidity()))
  await form.field("note").press("End")
  await page.keyboard.type("bcd", { delay: 30 })
  expect(await opened(form)).toEqual([true, false])
  expect((await form.tasks())[0].note).toBe("abcd")
})

test("a link to an error follows its field to another parent", async ({ form, page }) => {
  const link = `<a href="#survey_sections_attributes_0_questions_attributes_0_name">Name is taken</a>`
  await form.open(`<div class="nested-form-error-summary">${link}</div>${survey("A(x) B(y)")}`)
  await (await controlOf(form, "x", "moveDown")).click()
  await expectOutline(form, "A B(x y)")
  await page.getByRole("link").click()
  await expect(page.locator(":focus")).toHaveValue("x")
})

test("a link to an error opens the item and focuses the widget, and a copy has no error", async ({ form, page }) => {
  const fields = (own, { name }) => {
    const error = name ? `<ul class="nested-form-errors"><li class="nested-form-error">Is taken</li></ul>` : ""
    const select = `<select id="kind_${name}" name="${own}[kind]" data-controller="tom-select"><option>x</option></select>`
    return fold(`${select}<div data-nested-form-copy>${error}</div>`) + button("duplicate")
  }
  const summary = `<div class="nested-form-error-summary"><a href="#kind_a">Kind is taken</a></div>`
  await form.open(summary + list({ records: saved("a"), fields }), { widgets: true })
  await page.getByRole("link").click()
  await expect(page.locator(".ts-control input")).toBeFocused()
  expect(page.url()).toBe(form.address)

  await page.keyboard.press("Escape")
  await form.click("duplicate")
  await expect(page.locator("details")).toHaveCount(2)
  await expect(page.getByText("Is taken", { exact: true })).toHaveCount(1)
})
