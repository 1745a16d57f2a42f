import { expect, test } from "./support/form_page.js"
import { button, list, saved, subtasks } from "./support/markup.js"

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

for (const control of ["reset", "form reset"]) {
  test(`${control} puts back items, order, flags and values at every depth`, async ({ form, page }) => {
    const records = [
      { name: "a", id: 1, position: 10, subtasks: saved("x", "y") },
      { name: "b", id: 2, flag: "1" },
    ]
    const settings = {
      items: [
        { name: "c", position: 30, subtasks: [{ name: "z" }] },
        { name: "d", position: 40 },
      ],
    }
    await form.open(list({ records, settings, actions: ["remove", "moveUp"], fields: subtasks(), controls }))
    const [names, entries] = [await form.names(), await form.entries()]
    await form.click("undo")
    await form.field("name").fill("typed")
    await form.field("name", 5).fill("typed too")
    await form.click("remove subtask")
    await form.add("new child", "add subtask", 2)
    await form.click("moveUp", 3)
    await form.click("remove", 3)
    await form.click("remove", 0)
    await form.add("new")
    await form.events()
    await form.click(control)
    expect(await form.names()).toEqual(names)
    expect(await form.entries()).toEqual(entries)
    expect(await form.events()).toEqual([{ name: "change", action: "reset", count: 3 }])
    await expect(page.locator("[name]:visible:disabled")).toHaveCount(0)
  })
}

test("reset leaves fields outside the items alone", async ({ form, page }) => {
  await form.open(list({ controls: `<input name="title">${controls}` }))
  await page.locator("[name=title]").fill("typed")
  await form.click("reset")
  expect(await form.posted()).toEqual({ title: "typed" })
})

test("a flag that was made for a removal goes again with undo", async ({ form }) => {
  await form.open(list({ records: saved("a"), controls }).replaceAll("[_destroy]", "[other]"))
  const before = await form.entries()
  await form.click("remove")
  expect(await form.order()).toEqual(["-101"])
  await form.click("undo")
  expect(await form.entries()).toEqual(before)
})

test("a reload leaves nothing disabled", async ({ form, page }) => {
  // Firefox restores the state of controls on a reload, unless the page is `no-store`.
  await form.open(
    list({ records: saved("a", "b"), settings: { min: 1 } }).replaceAll(
      `type="hidden"`,
      `type="hidden" autocomplete="off"`,
    ),
    { headers: { "Cache-Control": "no-cache" } },
  )
  await form.click("remove")
  await expect(form.button("remove")).toBeDisabled()
  await page.reload()
  await form.settle()
  await expect(page.locator(":disabled")).toHaveCount(0)
  expect(await form.order()).toEqual(["a@1", "b@2"])
})

test("a page that returns from the browser's own cache has its removed item muted again", async ({ form }) => {
  await form.open(list({ records: saved("a", "b"), settings: { min: 1 } }))
  await form.click("remove")
  const before = await form.entries()
  await form.run(() =>
    ["pagehide", "pageshow"].map((name) => dispatchEvent(new PageTransitionEvent(name, { persisted: true }))),
  )
  expect(await form.entries()).toEqual(before)
  await expect(form.button("remove")).toBeDisabled()
})
