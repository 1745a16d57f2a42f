import { expect, test } from "../support/form_page.js"
import { button, list, saved, subtasks } from "../support/markup.js"

const controls = `${button("undo")}${button("reset")}<button type="reset">form reset</button>`

test("undo brings items back in their places, latest first", async ({ form }) => {
  await form.open(list({ records: saved("a", "b"), actions: ["remove", "moveUp"], controls }))
  await form.add("c")
  await form.add("d")
  await form.click("remove", 2)
  await form.click("remove", 0)
  await form.click("undo")
  expect(await form.names()).toEqual(["a", "b", "d"])
  await form.events()
  await form.click("undo")
  expect(await form.order()).toEqual(["a@1", "b@2", "c@3", "d@4"])
  await expect(form.field("name", 2)).toBeFocused()
  expect(await form.eventNames()).toEqual(["after-undo", "change"])
})

test("undo respects max", async ({ form }) => {
  await form.open(list({ records: saved("a"), settings: { max: 1, limitBehavior: "error" }, controls }))
  await form.click("remove")
  await form.add("b")
  await form.click("undo")
  expect(await form.names()).toEqual(["b"])
  expect((await form.eventNames()).at(-1)).toBe("limit-reached")
})

test("an item that comes back gives up an id that was taken meanwhile", async ({ form }) => {
  await form.open(list({ fields: () => `<input id="plain">`, controls }))
  for (const label of ["add", "remove", "add", "undo"]) await form.click(label)
  await expect(form.page.locator("[id^=plain]")).toHaveCount(2)
  expect(await form.repeatedIds()).toEqual([])
})

test("a flag that was made for a removal goes again with undo", async ({ form }) => {
  await form.open(list({ records: saved("a"), controls }).replaceAll("[_destroy]", "[other]"))
  const before = await form.entries()
  await form.click("remove")
  expect(await form.order()).toEqual(["-101"])
  await form.click("undo")
  expect(await form.entries()).toEqual(before)
})

test("a removed child stays removed when its parent comes back", async ({ form }) => {
  await form.open(
    list({ records: [{ name: "a", id: 1, subtasks: saved("x", "y") }], fields: subtasks(), controls: button("undo") }),
  )
  await form.click("remove subtask")
  const before = await form.entries()
  await form.click("remove")
  await form.click("undo")
  expect(await form.entries()).toEqual(before)
  expect(await form.names()).toEqual(["a", "y"])
})
