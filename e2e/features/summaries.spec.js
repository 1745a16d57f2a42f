import { expect, test } from "../support/form_page.js"
import { button, list, saved } from "../support/markup.js"
import { stream } from "../support/streams.js"

const tasks = (pattern, records, options) =>
  list({
    records,
    fields: (own, { printed = "" }) => `<p data-nested-form-text="${pattern}">${printed}</p>
      <select name="${own}[size]"><option value="s">Small</option><option value="l">Large</option></select>
      <label><input type="radio" name="project[lead]" value="${/(\w+)\]$/.exec(own)[1]}"> Lead</label>`,
    actions: ["remove", "duplicate", "copyDown", "moveDown"],
    controls: `${button("undo")} <button type="reset">Start over</button>`,
    attributes: `id="list"`,
    ...options,
  })
const expectTexts = (form, ...texts) => expect(form.page.locator("[data-nested-form-text]:visible")).toHaveText(texts)

test("a summary follows typing and choices, and stays text", async ({ form, page }) => {
  await form.open(tasks("{number}/{key} {name} {size} {lead}", saved("a", "b")))
  await form.field("name").fill("<b>{size}</b>")
  await form.field("size").press("ArrowDown")
  await page.getByRole("radio").first().check()
  await expectTexts(form, "1/0 <b>{size}</b> Large Lead", "2/1 b Small")
  await page.getByRole("radio").last().check()
  await expectTexts(form, "1/0 <b>{size}</b> Large", "2/1 b Small Lead")
})

test("it follows the list's actions, the form's reset and a morph", async ({ form }) => {
  await form.open(tasks("{number} {name}", saved("a", "b")), { turbo: true })
  await form.click("moveDown")
  await form.click("duplicate")
  await expectTexts(form, "1 b", "2 b", "3 a")
  await form.click("remove")
  await expectTexts(form, "1 b", "2 a")
  await form.click("undo")
  await form.click("copyDown")
  await expectTexts(form, "1 b", "2 b", "3 b")
  await form.click("Start over")
  await expectTexts(form, "1 a", "2 b")
  await stream(form, `action="replace" method="morph" target="list"`, tasks("{number} {name}", saved("c", "a")))
  await expectTexts(form, "1 c", "2 a")
})

test("data that is no field stays, whether the server printed it or an item was made with it", async ({ form }) => {
  await form.open(tasks("{name} ({sku})", [{ name: "a", id: 1, printed: " a (A-1) " }]))
  await form.run(() => void controllerOf().addItem({ data: { name: "b", sku: "B-2" } }))
  await form.field("name").fill("x")
  await form.field("name", 1).fill("y")
  await form.click("duplicate", 1)
  await form.click("add")
  await expectTexts(form, "x (A-1)", "y (B-2)", "y (B-2)", "()")
})

test("a made hidden input is not put where a summary would wipe it out", async ({ form }) => {
  await form.open(`<table data-controller="nested-form"><tbody><tr class="nested-fields">
    <td data-nested-form-text="{story}"></td><td><div contenteditable data-nested-form-field="story">a</div></td>
    </tr><input type="hidden" name="project[tasks_attributes][0][id]" value="1"></tbody>
    <template data-nested-form-template="NEW_RECORD"><tr class="nested-fields">
    <td><input name="project[tasks_attributes][NEW_RECORD][name]"></td></tr></template></table>`)
  await form.page.locator("[contenteditable]").fill("b")
  await expectTexts(form, "b")
  expect((await form.entries()).filter(([name]) => name.endsWith("story]") || name === "story")).toHaveLength(1)
})

test("a summary around a field is refused, and the field still posts", async ({ form }) => {
  const fields = (own) => `<p data-nested-form-text="{name}"><input name="${own}[note]" value="kept"></p>`
  await form.open(list({ records: saved("a", "b"), fields }))
  await form.expectOneError("would wipe out", "<span>")
  expect((await form.tasks()).map(({ note }) => note)).toEqual(["kept", "kept"])
})

test("text that was typed is never taken for the server's data", async ({ form }) => {
  await form.open(tasks("{name} {sku}", saved("a b")))
  await form.field("name").fill("a")
  await expectTexts(form, "a")
})

test("the playground's quiz can be filled in by keyboard", async ({ page }) => {
  await page.goto(process.env.PLAYGROUND_ORIGIN)
  const quiz = page.locator("#quiz form")
  await quiz.getByRole("button", { name: "Add question" }).press("Enter")
  await page.keyboard.type("Why?")
  const answers = quiz.getByRole("textbox", { name: "Answer" })
  for (const nth of [0, 1]) await answers.nth(nth).pressSequentially("So")
  await quiz.getByRole("radio").first().press("Space")
  await quiz.getByRole("button", { name: "Collapse all" }).press("Enter")
  await expect(quiz.locator("summary").last()).toHaveText("2. Why? (Easy)")
  await quiz.getByRole("button", { name: "Save quiz" }).press("Enter")
  await expect(answers.last()).toBeFocused()
  await page.keyboard.type("on")
  expect(await quiz.evaluate((form) => form.checkValidity())).toBe(true)
})
