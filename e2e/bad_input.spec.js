import { expect, test } from "./support/form_page.js"
import { button, escape, list, saved, subtasks } from "./support/markup.js"

const MALFORMED = {
  min: "-1",
  max: "five",
  "limit-behavior": "explode",
  "wrapper-class": ".row",
  "wrapper-selector": "a[",
  sortable: "perhaps",
  "sort-handle": "##",
  "position-field": "two words",
  "position-start": "1.5",
  animation: "spin",
  "animation-duration": "300ms",
  a11y: "nah",
  focus: ":nope",
  messages: "{broken",
  "destroy-field": "[x]",
  items: "[{",
  initial: "some",
  "name-pattern": "c[{name}]",
  reindex: "always",
  "start-index": "-1",
  "index-step": "0",
  "count-from": "one",
  "count-by": "x",
}

for (const [name, value] of Object.entries(MALFORMED)) {
  test(`${name}="${value}" logs one error, and the list and its neighbour go on`, async ({ form }) => {
    await form.open(
      list({ records: saved("a"), attributes: `data-nested-form-${name}-value="${value}"` }) +
        list({ prefix: "other", noun: "other" }),
    )
    await form.add("b")
    await form.add("c", "add other")
    expect(await form.names()).toEqual(["a", "b", "c"])
    await form.expectOneError(`data-nested-form-${name}-value`, "Use ")
  })
}

test("min above max logs one error", async ({ form }) => {
  await form.open(list({ records: saved("a"), settings: { min: 3, max: 2 } }))
  await form.click("remove")
  await form.expectOneError("data-nested-form-min-value", "data-nested-form-max-value")
})

const template = (html) => `<template data-nested-form-template="OTHER">${html}</template>`
const nested = (levels) => (levels === 1 ? { name: "x" } : { subtasks: [nested(levels - 1)] })
const dataParam = (data) => `data-nested-form-data-param="${escape(JSON.stringify(data))}"`

for (const [kind, action, attributes, mention, extra = ""] of [
  ["a placeholder with no template", "add", `data-placeholder="OTHER"`, "OTHER"],
  ["an empty template", "add", `data-placeholder="OTHER"`, "empty", template(" ")],
  [
    "a template without its placeholder",
    "add",
    `data-placeholder="OTHER"`,
    "child_index",
    template(`<p><input name="p[t_attributes][0][name]"></p>`),
  ],
  ["a data-target that matches nothing", "add", `data-target="#nowhere"`, "#nowhere"],
  ["a data-target that is no selector", "add", `data-target="a["`, "data-target"],
  ["an unknown insertion", "add", `data-insertion="inside"`, "append"],
  ["a count that is no number", "add", `data-count="two"`, "data-count"],
  ["a count of fifty million", "add", `data-count="50000000"`, "10,000"],
  ["broken JSON in the data param", "add", `data-nested-form-data-param="{x"`, "data param"],
  ["data that is no object", "add", dataParam([1]), "no object"],
  ["a nested entry that is no object", "add", dataParam({ subtasks: [{}, 5] }), "Entry 2"],
  ["data nested 33 levels deep", "add", dataParam(nested(33)), "32 levels"],
  ["an unknown direction", "sort", `data-nested-form-direction-param="up"`, "asc or desc"],
  ["an unknown sort field", "sort", `data-nested-form-by-param="nmae"`, "nmae"],
  ["a remove control in no item", "remove", "", ".nested-fields"],
]) {
  test(`${kind} logs one error, and changes nothing`, async ({ form }) => {
    await form.open(
      list({ records: saved("a"), fields: subtasks(), controls: extra + button(action, attributes, "bad") }),
    )
    const before = await form.entries()
    await form.click("bad")
    await form.expectOneError(mention)
    expect(await form.entries()).toEqual(before)
    expect(await form.eventNames()).toEqual([])
    await form.add("b")
    expect(await form.names()).toEqual(["a", "b"])
  })
}

test("an unknown field to copy down logs one error", async ({ form }) => {
  await form.open(
    list({ records: saved("a", "b"), fields: () => button("copyDown", `data-nested-form-fields-param="name,id"`) }),
  )
  await form.click("copyDown")
  await form.expectOneError(`"id"`)
  expect(await form.names()).toEqual(["a", "b"])
})

test("an inner item with no list of its own is not taken for its parent", async ({ form }) => {
  const child = (own) =>
    `<div class="nested-fields"><input name="${own}[subtasks_attributes][0][name]">${button("remove", "", "child")}</div>`
  await form.open(list({ records: saved("a"), fields: child }))
  await form.click("child")
  await form.expectOneError("data-controller")
  expect(await form.names()).toEqual(["a", ""])
})

for (const [kind, settings, mention] of [
  ["an entry that is no object", { items: [{ name: "x" }, null] }, "Entry 2"],
  ["a late nested entry that is no object", { items: [{ name: "x" }, { subtasks: ["y"] }] }, "item 3"],
  ["too many items", { items: Array(10_000).fill({}) }, "10,000"],
  ["too many nested items", { items: [{ subtasks: Array(10_001).fill({}) }] }, "10,000"],
  ["too many initial items", { initial: 10_001 }, "10,000"],
]) {
  test(`prefill with ${kind} is refused whole`, async ({ form }) => {
    await form.open(list({ records: saved("a"), fields: subtasks(), settings }))
    await form.expectOneError(mention)
    await form.add("b")
    expect(await form.names()).toEqual(["a", "b"])
  })
}

test("an index out of range throws a RangeError", async ({ form }) => {
  await form.open(list({ records: saved("a") }))
  const thrown = await form.run(() =>
    [
      ["addItem", { index: 2 }],
      ["removeItem", 1],
      ["duplicateItem", -1],
      ["moveItem", 0, 1],
      ["moveItem", 0.5, 0],
    ].map(([method, ...rest]) => {
      try {
        return controllerOf()[method](...rest)
      } catch (error) {
        return error.name
      }
    }),
  )
  expect(thrown).toEqual(Array(5).fill("RangeError"))
})

test("a listener that throws stops nothing", async ({ form }) => {
  await form.open(list())
  await form.run(() => document.addEventListener("nested-form:before-add", () => JSON.parse("broken listener")))
  await form.add("a")
  expect(await form.names()).toEqual(["a"])
  await form.expectOneError("uncaught")
})

const EVENTS =
  "before-add after-add before-remove after-remove after-undo before-duplicate after-duplicate before-sort after-sort before-copy-down before-update after-update change".split(
    " ",
  )

for (const event of EVENTS) {
  test(`a listener for ${event} may call back into the controller`, async ({ form }) => {
    const fields = (own, { name }) =>
      `<b data-nested-form-number></b><input type="radio" name="${own}[kind]" value="${name ?? "new"}" checked>
      ${button("copyDown", `data-nested-form-fields-param="name"`)}`
    const actions = ["remove", "duplicate", "moveDown"]
    const controls =
      button("undo") + button("sort", `data-nested-form-by-param="name" data-nested-form-direction-param="desc"`)
    const html = list({
      records: saved("a", "b", "c"),
      fields,
      actions,
      controls,
      settings: { reindex: true, min: 1, max: 4 },
    })
      .replaceAll("[_destroy]", "[x]")
      .replaceAll("[id]", "[y]")
    await form.open("")
    const { calls, faults } = await form.run(
      async ([html, event]) => {
        const callbacks = [
          (list) => list.addItem({ index: 0 }),
          (list) => list.removeItem(0),
          (list) => list.duplicateItem(0),
          (list) => list.moveItem(0, list.currentCount - 1),
        ]
        const faults = []
        let calls = 0
        for (const callback of callbacks) {
          for (const action of ["add", "remove", "duplicate", "moveDown", "copyDown", "sort", "undo"]) {
            document.forms[0].innerHTML = html
            await null
            const list = controllerOf()
            if (action === "undo") await list.removeItem(1)
            list.element.addEventListener(`nested-form:${event}`, () => (calls++, callback(list)), { once: true })
            document.querySelector(`[data-action$="#${action}"]`).click()
            const data = new FormData(document.forms[0])
            const items = [...document.querySelectorAll(".nested-fields")]
            const isRight = (item, index) =>
              item === list.items[index] &&
              item.querySelector("b").textContent === `${index + 1}` &&
              data.getAll(`project[tasks_attributes][${index}][position]`).join() === `${index + 1}` &&
              data.has(`project[tasks_attributes][${index}][kind]`) &&
              item.contains(item.querySelector("label").control)
            if (items.length < 1 || items.length > 4 || items.length !== list.currentCount || !items.every(isRight))
              faults.push(`${action}: ${callback}`)
          }
        }
        return { calls, faults }
      },
      [html, event],
    )
    expect(calls).toBeGreaterThan(0)
    expect(faults).toEqual([])
  })
}
