import { expect, test } from "../support/form_page.js"
import { button, list, saved, subtasks } from "../support/markup.js"

const actions = ["remove", "duplicate", "moveUp", "moveDown"]

test("controls are disabled at the bounds", async ({ form }) => {
  await form.open(list({ records: saved("a"), settings: { min: 1, max: 2 }, actions, controls: button("undo") }))
  const disabled = () =>
    form.run(() =>
      [...document.querySelectorAll("button:disabled")]
        .filter((button) => button.checkVisibility())
        .map(({ textContent }) => textContent.trim()),
    )
  expect(await disabled()).toEqual(["remove"])
  await form.click("add")
  expect(await disabled()).toEqual(["duplicate", "duplicate", "add", "undo"])
  await form.click("remove")
  expect(await disabled()).toEqual(["remove"])
})

test("a link is aria-disabled, refuses, and does not navigate", async ({ form, page }) => {
  await form.open(list({ settings: { max: 0 }, controls: `<a href="#gone" data-action="nested-form#add">more</a>` }))
  await expect(page.getByText("more")).toHaveAttribute("aria-disabled", "true")
  await expect(page.getByText("more")).toHaveJSProperty("disabled", true)
  await page.getByText("more").dispatchEvent("click")
  expect(await form.events()).toEqual([{ name: "limit-reached", limit: 0, current: 0 }])
  expect(page.url()).not.toContain("#")
})

test("a control that the server disabled stays so", async ({ form }) => {
  await form.open(list({ records: saved("a"), settings: { max: 1 }, add: "disabled" }))
  await form.click("remove")
  await expect(form.button("add")).toBeDisabled()
})

test("a field that carries an action is never disabled, so it still posts", async ({ form }) => {
  await form.open(
    list({
      settings: { max: 0 },
      controls: `<input name="quick" value="x" data-action="keydown.enter->nested-form#add">`,
    }),
  )
  expect(await form.posted()).toEqual({ quick: "x" })
})

test("values changed at run time take effect at once", async ({ form }) => {
  await form.open(list({ records: saved("a"), settings: { max: "", limitBehavior: "hide" } }))
  expect(await form.run(() => ((controllerOf().maxValue = 1), controllerOf().addItem()))).toBeNull()
  await expect(form.button("add")).toBeHidden()
  await form.run(() => (controllerOf().limitBehaviorValue = "error"))
  await form.events()
  await form.click("add")
  expect(await form.events()).toEqual([{ name: "limit-reached", limit: 1, current: 1 }])
  await expect(form.announcement).toHaveText("No more than 1 allowed.")
})

test("a bulk add is cut short at max", async ({ form }) => {
  await form.open(list({ settings: { max: 2 }, add: `data-count="5"` }))
  await form.click("add")
  expect((await form.eventNames()).slice(-3)).toEqual(["after-add", "limit-reached", "change"])
  expect(await form.names()).toHaveLength(2)
})

test("children do not count against the parent's max", async ({ form }) => {
  await form.open(list({ records: saved("a"), settings: { max: 2 }, fields: subtasks({ add: `data-count="3"` }) }))
  await form.click("add subtask")
  await expect(form.button("add")).toBeEnabled()
  expect(await form.run(() => controllerOf().currentCount)).toBe(1)
})
