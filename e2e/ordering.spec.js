import { expect, test } from "./support/form_page.js"
import { button, list, saved } from "./support/markup.js"

const actions = ["remove", "moveUp", "moveDown"]
const sortBy = (by, direction = "asc") =>
  button("sort", `data-nested-form-by-param="${by}" data-nested-form-direction-param="${direction}"`, direction)

test("positions follow the screen after a remove and an add, but not at load", async ({ form }) => {
  await form.open(
    list({ records: saved("a", "b", "c").map((record) => ({ ...record, position: record.id })), actions }),
  )
  expect(await form.order()).toEqual(["a@101", "b@102", "c@103"])
  await form.click("remove", 1)
  await form.add("d")
  expect(await form.order()).toEqual(["a@1", "-102", "c@2", "d@3"])
})

test("a list that does not use order leaves a field named position alone, until a call moves an item", async ({
  form,
}) => {
  await form.open(list({ records: [{ name: "a", position: "Cook" }], settings: { positionStart: 0 } }))
  await form.add("b")
  expect(await form.order()).toEqual(["a@Cook", "b@"])
  await form.run(() => controllerOf().moveItem(1, 0))
  await form.add("c")
  expect(await form.order()).toEqual(["b@0", "a@1", "c@2"])
})

test("position-field names the field, and updatePositions renumbers on request", async ({ form }) => {
  await form.open(
    list({
      records: saved("a", "b"),
      settings: { positionField: "rank" },
      fields: (own) => `<input name="${own}[rank]" value="9">`,
    }),
  )
  await form.run(() => controllerOf().updatePositions())
  expect(await form.tasks()).toMatchObject([{ rank: "1" }, { rank: "2" }])
})

test("a blank new item posts no position, until it is filled in", async ({ form }) => {
  await form.open(list({ records: saved("a"), actions, settings: { initial: 2 } }))
  expect(await form.order()).toEqual(["a@1", "@"])
  await form.field("name", 1).fill("b")
  expect(await form.order()).toEqual(["a@1", "b@2"])
})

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

test("sort takes numbers as numbers, text by the page's language, and blanks last", async ({ form }) => {
  await form.open(
    list({ records: saved("ä", "", "10", "z", "9", "-2.5"), controls: sortBy("name") + sortBy("name", "desc") }),
    { lang: "sv" },
  )
  await form.click("asc")
  expect(await form.order()).toEqual(["-2.5@1", "9@2", "10@3", "z@4", "ä@5", "@6"])
  await form.click("desc")
  expect(await form.names()).toEqual(["ä", "z", "10", "9", "-2.5", ""])
})

test("sort is stable, fires a pair for each item that moves, and one cancel stops it whole", async ({ form }) => {
  await form.open(list({ records: saved("b", "a", "c", "c"), controls: sortBy("name") + sortBy("name", "desc") }))
  await form.click("asc")
  expect(await form.eventNames()).toEqual(["before-sort", "before-sort", "after-sort", "after-sort", "change"])
  await form.run(() =>
    document.addEventListener(
      "nested-form:before-sort",
      (event) => event.detail.oldIndex === 0 && event.preventDefault(),
    ),
  )
  await form.click("desc")
  expect((await form.tasks()).map(({ id }) => id)).toEqual(["102", "101", "103", "104"])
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
