import { expect, test } from "../../support/form_page.js"
import { button, list, saved } from "../../support/markup.js"

const actions = ["remove", "moveUp", "moveDown"]
const sortBy = (by, direction = "asc") =>
  button("sort", `data-nested-form-by-param="${by}" data-nested-form-direction-param="${direction}"`, direction)

test("a move passes over removed items, and keeps values and focus", async ({ form, page }) => {
  await form.open(
    list({
      records: saved("a", "b", "c"),
      actions,
      fields: (own) => `<input type="radio" name="${own}[kind]" value="x">`,
    }),
  )
  await page.getByRole("radio").first().check()
  await form.click("remove", 1)
  await form.events()
  await form.button("moveDown").first().press("Enter")
  expect(await form.order()).toEqual(["-102", "c@1", "a@2"])
  expect((await form.tasks())[2]).toMatchObject({ kind: "x", id: "101" })
  await expect(form.button("moveDown").last()).toBeFocused()
  expect(await form.events()).toEqual([
    { name: "before-sort", index: 0, oldIndex: 0 },
    { name: "after-sort", index: 1, oldIndex: 0, newIndex: 1 },
    { name: "change", action: "sort", count: 2, index: 1 },
  ])
})

test("focus stays in a browser with no moveBefore", async ({ form }) => {
  await form.open(list({ records: saved("a", "b"), actions }))
  await form.run(() => delete Element.prototype.moveBefore)
  await form.button("moveDown").first().press("Enter")
  await expect(form.button("moveDown").last()).toBeFocused()
})

test("a handle moves its item by keyboard", async ({ form, page }) => {
  await form.open(list({ records: saved("a", "b", "c"), settings: { sortable: true, sortHandle: ".handle" } }))
  await form.button("Reorder item 1").focus()
  for (const [key, names] of [
    ["ArrowDown", "bac"],
    ["End", "bca"],
    ["ArrowDown", "bca"],
    ["ArrowUp", "bac"],
    ["Home", "abc"],
  ]) {
    await page.keyboard.press(key)
    expect((await form.names()).join("")).toBe(names)
    await expect(form.button(`Reorder item ${names.indexOf("a") + 1}`)).toBeFocused()
  }
})

test("a frozen value stays with the place", async ({ form }) => {
  const fields = (own, { position }) => `<input name="${own}[slot]" value="${position}:00" data-nested-form-frozen>`
  await form.open(list({ records: saved("c", "b", "a"), fields, controls: sortBy("name") }))
  const slots = async () => (await form.tasks()).map(({ name, slot }) => name + slot)
  await form.run(() => [controllerOf().moveItem(0, 2), controllerOf().moveItem(0, 1), controllerOf().moveItem(2, 1)])
  expect(await slots()).toEqual(["a1:00", "c2:00", "b3:00"])
  await form.click("asc")
  expect(await slots()).toEqual(["a1:00", "b2:00", "c3:00"])
})

test("a value that a script writes right after a move is kept", async ({ form }) => {
  await form.open(
    list({ records: saved("a", "b").map((record) => ({ ...record, attributes: `data-controller="row"` })) }),
  )
  await form.run(() => {
    controllerOf().updatePositions()
    controllerOf().moveItem(0, 1)
    controllerOf().items[1].querySelector("input").value = "written"
  })
  expect(await form.names()).toEqual(["b", "written"])
})

test("move controls at the ends, and an undo with nothing to undo, are aria-disabled only", async ({ form, page }) => {
  await form.open(list({ records: saved("a", "b"), actions, controls: button("undo") }))
  await form.button("moveDown").first().press("Enter")
  await expect(form.button("moveDown").last()).toBeFocused()
  await expect(page.locator("[aria-disabled=true]")).toHaveText(["moveUp", "moveDown", "undo"])
  await expect(page.locator("button:disabled")).toHaveCount(0)
})
