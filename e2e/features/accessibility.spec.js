import { expect, test } from "../support/form_page.js"
import { button, list, listItem, saved, subtasks } from "../support/markup.js"

test("the list is a named group, and loading takes no focus", async ({ form, page }) => {
  await form.open(list({ settings: { initial: 1 } }) + list({ attributes: `aria-label="Mine"` }))
  await expect(page.getByRole("group", { name: "Nested form fields" })).toHaveCount(1)
  await expect(page.getByRole("group", { name: "Mine" })).toHaveCount(1)
  await expect(page.locator("[aria-live=polite]")).toHaveText(["", ""])
  await expect(page.locator("body")).toBeFocused()
})

test("each change is announced", async ({ form }) => {
  await form.open(
    list({ actions: ["remove", "duplicate", "moveDown", "copyDown"], controls: button("undo") + button("reset") }),
  )
  for (const [label, message] of [
    ["add", "Item 1 added."],
    ["duplicate", "Item duplicated."],
    ["duplicate", "Item duplicated."],
    ["moveDown", "Item moved to position 2 of 3."],
    ["copyDown", "Values copied."],
    ["remove", "Item removed. 2 remaining."],
    ["undo", "Item 1 restored."],
    ["reset", "All changes to the list undone."],
  ]) {
    // Emptied first, or a message that repeats would pass without being written.
    await form.announcement.evaluate((region) => region.replaceChildren())
    await form.click(label)
    await expect(form.announcement).toHaveText(message)
  }
})

test("an inner list inherits the messages that it lacks, but not the outer list's name", async ({ form, page }) => {
  const fields = subtasks({ settings: { messages: { removed: "Own." } } })
  const messages = { label: "Aufgaben", added: "Nr. {number} ist da.", removed: "Weg." }
  await form.open(list({ fields, noun: "task", settings: { messages } }))
  await form.click("add task")
  const inner = page.getByRole("group", { name: "Nested form fields" })
  await inner.getByRole("button", { name: "add subtask" }).click()
  await expect(inner.locator("[aria-live]")).toHaveText("Nr. 1 ist da.")
  await inner.getByRole("button", { name: "remove subtask" }).click()
  await expect(inner.locator("[aria-live]")).toHaveText("Own.")
})

test("the same news twice changes the live region twice", async ({ form }) => {
  await form.open(list({ settings: { messages: { added: "More." } } }))
  const texts = []
  for (let turn = 0; turn < 3; turn++) {
    await form.click("add")
    texts.push(await form.announcement.textContent())
  }
  expect(texts).toEqual(["More.", "More.\u00a0", "More."])
})

test("the change that reaches a limit says so, and no other does", async ({ form }) => {
  await form.open(list({ records: saved("a"), settings: { min: 1, max: 3 } }))
  for (const [label, message] of [
    ["add", "Item 2 added."],
    ["add", "Item 3 added. No more than 3 allowed."],
    ["remove", "Item removed. 2 remaining."],
    ["remove", "Item removed. 1 remaining. At least 1 required."],
  ]) {
    await form.click(label)
    await expect(form.announcement).toHaveText(message)
  }
})

test("the control with the focus is described by its item, and keeps its name", async ({ form, page }) => {
  await form.open(list({ records: saved(..."abcdef") }))
  await form.field("name", 3).fill("Milk")
  await page.keyboard.press("Tab")
  await expect(form.button("remove").nth(3)).toHaveAccessibleDescription("Item 4, Milk")
  await page.keyboard.press("Enter")
  await expect(page.locator(":focus")).toHaveAccessibleDescription("Item 4, e")
  await expect(page.locator("[aria-description]")).toHaveCount(3)
})

test("a description follows another script's changes, and holds no revealed password", async ({ form, page }) => {
  const markup = list({ records: saved("a", "b") })
  await form.open(markup.replaceAll("<label", `<input autocomplete="new-password" value="hunter2"><label`))
  await form.button("remove").last().focus()
  await form.run(() => document.querySelector(".nested-fields").remove())
  await expect(page.locator(":focus")).toHaveAccessibleDescription("Item 1, b")
})

test("a limit that another script's item reached is not told with a later action", async ({ form }) => {
  await form.open(list({ records: saved("a"), settings: { max: 2 } }))
  const item = listItem(1, { name: "b" })
  await form.run((html) => document.querySelector(".nested-fields").insertAdjacentHTML("beforebegin", html), item)
  await form.run(() => controllerOf().moveItem(0, 1))
  await expect(form.announcement).toHaveText("Item moved to position 2 of 2.")
})

test("a list's name follows the count in its legend", async ({ form, page }) => {
  const controls = `<legend>Guests: <b data-nested-form-target="count"></b></legend></fieldset>`
  await form.open(list({ controls }).replace(">", "><fieldset>"))
  await form.click("add")
  await expect(page.locator("[data-controller]")).toHaveAccessibleName("Guests: 1")
})

const TABLE = `<div data-controller="nested-form"><table><caption>Prices</caption><tbody></tbody></table></div>`

for (const [name, markup] of [
  ["Guests", `<fieldset><legend>Guests <button type="button">Help</button></legend><div>${list()}</div></fieldset>`],
  ["Prices", TABLE],
  [
    "Gäste",
    `<fieldset><legend>Gäste</legend>${list({ attributes: `data-nested-form-default-label="Liste"` })}</fieldset>`,
  ],
  ["Mine", `<fieldset><legend>Guests</legend>${list({ settings: { messages: { label: "Mine" } } })}</fieldset>`],
  ["Nested form fields", `<fieldset><legend>Party</legend><input name="title">${list()}</fieldset>`],
]) {
  test(`a list beside a legend or a caption is named ${name}`, async ({ form, page }) => {
    await form.open(markup)
    await expect(page.locator("[data-controller]")).toHaveAccessibleName(name)
  })
}

test("messages are text", async ({ form }) => {
  await form.open(list({ settings: { messages: { added: `"><b>$& NEW_RECORD {number} {other}` } } }))
  await form.click("add")
  await expect(form.announcement).toHaveText(`"><b>$& NEW_RECORD 1 {other}`)
})

test("after a removal, focus goes to the next item, the previous one, then the add control", async ({ form, page }) => {
  await form.open(list({ records: saved("a", "b", "c") }))
  const focusedName = () => form.run(() => document.activeElement.parentNode.querySelector("input").value)
  await form.button("remove").nth(1).press("Enter")
  expect(await focusedName()).toBe("c")
  await page.keyboard.press("Enter")
  expect(await focusedName()).toBe("a")
  await page.keyboard.press("Enter")
  await expect(form.button("add")).toBeFocused()
})

test("when no control can take the focus, the list does", async ({ form, page }) => {
  await form.open(list({ records: saved("a", "b"), settings: { min: 1 }, add: "disabled" }))
  await form.button("remove").first().press("Enter")
  await expect(page.getByRole("group")).toBeFocused()
})

test("the focus value picks the field, and methods leave the focus alone", async ({ form, page }) => {
  await form.open(list({ settings: { focus: "textarea" }, fields: () => "<textarea></textarea>" }))
  await form.click("add")
  await form.run(() => [controllerOf().addItem(), controllerOf().duplicateItem(0), controllerOf().moveItem(0, 2)])
  await expect(page.locator("textarea").last()).toBeFocused()
})

test("with a11y off there is no role, live region or focus move", async ({ form, page }) => {
  await form.open(list())
  await form.run(() => (controllerOf().a11yValue = false))
  await form.button("add").press("Enter")
  await expect(form.button("add")).toBeFocused()
  await expect(page.locator("[role], [aria-label], [aria-live]")).toHaveCount(0)
})
