import { expect, test } from "../support/form_page.js"
import { button, list, listItem, saved, subtasks } from "../support/markup.js"
import { stream } from "../support/streams.js"

const controls = `${button("undo")}${button("reset")}<button type="reset">form reset</button>`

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

test("a stream that morphs one item changes what reset returns to for that item alone", async ({ form }) => {
  const attributes = `id="morphed"`
  const records = [
    { name: "a", id: 1, attributes },
    { name: "b", id: 2 },
    { name: "c", id: 3 },
  ]
  await form.open(list({ records, controls }), { turbo: true })
  await form.field("name", 1).fill("typed")
  await form.click("remove", 2)
  await form.add("new")
  await stream(form, `action="replace" method="morph" target="morphed"`, listItem(0, { name: "A", attributes }))
  expect(await form.names()).toEqual(["A", "typed", "new"])
  await form.field("name").fill("typed too")
  await form.click("reset")
  expect(await form.names()).toEqual(["A", "b", "c"])
})

for (const target of ["list", "items"]) {
  test(`text that a morph of the ${target} puts where an item moved from stays, through a reset too`, async ({
    form,
    page,
  }) => {
    const items = (text) =>
      `<div id="items" data-nested-form-target="container">${text}${["a", "b"]
        .map((name, key) => listItem(key, { name }, { actions: ["moveDown"] }))
        .join("")}</div>`
    const html = (text) =>
      list({ controls, attributes: `id="list"` }).replace(
        `<div data-nested-form-target="container"></div>`,
        items(text),
      )
    await form.open(html(""), { turbo: true })
    await form.click("moveDown")
    expect(await form.names()).toEqual(["b", "a"])
    await stream(
      form,
      `action="replace" method="morph" target="${target}"`,
      (target === "list" ? html : items)("Due today"),
    )
    await expect(page.locator("#items")).toContainText("Due today")
    await form.click("reset")
    await expect(page.locator("#items")).toContainText("Due today")
    expect(await form.names()).toEqual(["a", "b"])
  })
}
