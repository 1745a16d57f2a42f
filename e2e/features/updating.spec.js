import { edit, outline, save } from "../rails/support.js"
import { expect, test } from "../support/form_page.js"
import { button, list, saved, subtasks } from "../support/markup.js"

const controls = button("undo") + button("reset")
const call = (form, method, ...given) =>
  form.run(
    ([method, given]) =>
      Stimulus.getControllerForElementAndIdentifier(
        document.querySelector("[data-controller=nested-form]"),
        "nested-form",
      )[method](...given),
    [method, given],
  )
const tree = (inner) =>
  list({
    records: [
      { name: "a", id: 1, position: 1, subtasks: saved("x", "y") },
      { name: "b", id: 2, position: 2 },
    ],
    fields: subtasks({ settings: inner }),
    controls,
  })

test("updateItem writes only what is given, and tells of what changed", async ({ form }) => {
  await form.open(tree())
  await form.run(() => {
    window.heard = []
    for (const type of ["input", "change"])
      addEventListener(type, ({ target }) => window.heard.push(`${type} ${target.value}`))
  })
  for (const id of ["1", null]) expect(await call(form, "updateItem", 0, { id, name: "A", position: 1 })).toBe(true)
  expect(await form.tasks()).toMatchObject([{ id: "1", name: "A", subtasks_attributes: [{}, {}] }, { name: "b" }])
  expect(await form.run(() => window.heard)).toEqual(["input A", "change A"])
  expect(await form.events()).toMatchObject([{ name: "change", action: "update", index: 0 }])
})

for (const control of ["undo", "reset"]) {
  test(`${control} takes back setItems at every depth`, async ({ form }) => {
    await form.open(tree())
    const before = await form.entries()
    const data = [
      { name: "n", subtasks: [{ name: "m" }] },
      { id: 2 },
      { id: "1", name: "A", subtasks: [{ id: 102, name: "Y" }, { name: "z" }] },
    ]
    expect(await call(form, "setItems", data)).toBe(true)
    expect(await form.names()).toEqual(["n", "m", "b", "A", "Y", "z"])
    expect(await form.order()).toEqual(["n@1", "b@2", "A@3"])
    expect((await form.tasks())[2].subtasks_attributes[0]).toMatchObject({ id: "101", _destroy: "true" })
    expect((await form.eventNames()).filter((name) => name === "change")).toHaveLength(1)
    await form.click(control)
    expect(await form.entries()).toEqual(before)
  })
}

test("an entry brings a flagged item back, and undo flags it again", async ({ form }) => {
  await form.open(tree())
  await form.click("remove")
  const before = await form.entries()
  await call(form, "setItems", [
    { id: 1, subtasks: [{ id: 101 }, { name: "z" }] },
    { id: 2, _destroy: true },
    { id: 9, name: "c" },
  ])
  expect(await form.names()).toEqual(["a", "x", "z", "c"])
  expect(await form.tasks()).toMatchObject([
    {
      id: "1",
      _destroy: "false",
      subtasks_attributes: [{ name: "x" }, { name: "z" }, { id: "102", _destroy: "true" }],
    },
    { id: "9", name: "c" },
    { id: "2", _destroy: "true" },
  ])
  await form.click("undo")
  expect(await form.entries()).toEqual(before)
})

for (const [title, given, error, event] of [
  ["another id", ["updateItem", 0, { id: 2, name: "A" }], "cannot become the record 2"],
  ["a delete flag", ["updateItem", 0, { _destroy: 1 }], "removeItem"],
  ["no list", ["setItems", null], "no list"],
  ["a repeated id", ["setItems", [{ id: 2, name: "B" }, { subtasks: [{ id: 7 }, { id: "7" }] }]], "2.1 and 2.2"],
  ["a rounded id", ["setItems", [{ id: 2 ** 60 }]], "as a string"],
  ["an inner max", ["updateItem", 0, { name: "A", subtasks: [{}, {}, {}] }], "", "limit-reached"],
  ["a new item's max", ["setItems", [{ subtasks: [{}, {}, {}] }]], "", "limit-reached"],
  ["an inner min", ["setItems", [{ id: 1, subtasks: [] }]], "", "minimum-reached"],
]) {
  test(`nothing changes with ${title}`, async ({ form }) => {
    await form.open(tree({ min: 1, max: 2 }))
    const before = await form.entries()
    expect(await call(form, ...given)).toBe(false)
    expect(await form.entries()).toEqual(before)
    expect(await form.eventNames()).toEqual(event ? [event] : [])
    if (error) await form.expectOneError(error)
  })
}

test("plain names are reindexed, and only the item that is out of order moves", async ({ form }) => {
  await form.open(list({ prefix: "rows", records: saved("a", "b", "c", "d"), settings: { reindex: true } }))
  const moved = await form.run(() => {
    const observer = new MutationObserver(() => {})
    observer.observe(controllerOf().items[0].parentNode, { childList: true })
    controllerOf().setItems([{ name: "n" }, { id: 102 }, { id: 103 }, { id: 101 }])
    const nodes = observer.takeRecords().flatMap(({ removedNodes }) => [...removedNodes])
    return nodes.flatMap((node) => node.querySelector?.("input")?.value ?? [])
  })
  expect(moved).toEqual(["a"])
  const names = (await form.entries()).filter(([name]) => name.endsWith("[name]"))
  // The flagged item posts its name too, under the last key.
  expect(names).toEqual([..."nbcad"].map((name, index) => [`rows[${index}][name]`, name]))
})

test("Rails stores what setItems shows", { tag: "@rails" }, async ({ form }) => {
  const { tasks } = await edit(form, { a: ["x", "y"], b: [], c: [] })
  const [a, , c] = tasks
  await call(form, "setItems", [
    { id: c.id },
    { name: "n", subtasks: [{ name: "m" }] },
    { id: a.id, name: "A", subtasks: [{ id: a.subtasks[1].id }] },
  ])
  const project = await save(form)
  expect(outline(project)).toBe("1c 2n(1m) 3A(1y)")
  expect(project.tasks[2].id).toBe(a.id)
})

test("Django stores what setItems shows", { tag: "@django" }, async ({ form }) => {
  const origin = process.env.DJANGO_ORIGIN
  const { id } = await (await fetch(`${origin}/database/authors`, { method: "POST", body: `["a","b","c"]` })).json()
  const books = async () => (await fetch(`${origin}/database/authors/${id}`)).json()
  const [a, , c] = await books()
  await form.page.goto(`${origin}/authors/${id}`)
  await expect(form.page.getByRole("group")).toBeVisible()
  await call(form, "setItems", [{ title: "n" }, { id: c.id, title: "C" }, { id: a.id }])
  await form.click("Save")
  await expect(form.page).toHaveURL(/saved$/)
  expect(await books()).toMatchObject([{ title: "n" }, { id: c.id, title: "C" }, { id: a.id, title: "a" }])
})

test("an entry is made from the template that has its fields", async ({ form }) => {
  const template = (key, name) =>
    `<template data-nested-form-template="${key}"><p class="nested-fields"><input name="b[${key}][${name}]"></p></template>`
  const blocks = [{ url: "/a" }, { body: "text" }]
  await form.open(`<div data-controller="nested-form" data-nested-form-items-value='${JSON.stringify(blocks)}'>
    ${template("TEXT", "body")}${template("LINK", "url")}</div>`)
  expect(await form.posted()).toEqual({ b: blocks })
  await form.run(() => controllerOf().setItems(controllerOf().toJSON().reverse()))
  expect(await form.posted()).toEqual({ b: blocks.toReversed() })
})
