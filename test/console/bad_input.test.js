// @vitest-environment jsdom
import { expect } from "vitest"
import { test } from "../form.js"
import { button, escape, list, saved, subtasks } from "../../e2e/support/markup.js"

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
    expect(form.names()).toEqual(["a", "b", "c"])
    form.expectOneError(`data-nested-form-${name}-value`, "Use ")
  })
}

test("min above max logs one error", async ({ form }) => {
  await form.open(list({ records: saved("a"), settings: { min: 3, max: 2 } }))
  await form.click("remove")
  form.expectOneError("data-nested-form-min-value", "data-nested-form-max-value")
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
    const before = form.entries()
    await form.click("bad")
    form.expectOneError(mention)
    expect(form.entries()).toEqual(before)
    expect(form.eventNames()).toEqual([])
    await form.add("b")
    expect(form.names()).toEqual(["a", "b"])
  })
}

test("an unknown field to copy down logs one error", async ({ form }) => {
  await form.open(
    list({ records: saved("a", "b"), fields: () => button("copyDown", `data-nested-form-fields-param="name,id"`) }),
  )
  await form.click("copyDown")
  form.expectOneError(`"id"`)
  expect(form.names()).toEqual(["a", "b"])
})

test("an inner item with no list of its own is not taken for its parent", async ({ form }) => {
  const child = (own) =>
    `<div class="nested-fields"><input name="${own}[subtasks_attributes][0][name]">${button("remove", "", "child")}</div>`
  await form.open(list({ records: saved("a"), fields: child }))
  await form.click("child")
  form.expectOneError("data-controller")
  expect(form.names()).toEqual(["a", ""])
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
    form.expectOneError(mention)
    await form.add("b")
    expect(form.names()).toEqual(["a", "b"])
  })
}

test("an index out of range throws a RangeError", async ({ form }) => {
  await form.open(list({ records: saved("a") }))
  for (const [method, ...given] of [
    ["addItem", { index: 2 }],
    ["removeItem", 1],
    ["duplicateItem", -1],
    ["moveItem", 0, 1],
    ["moveItem", 0.5, 0],
  ]) {
    expect(() => form.controller[method](...given)).toThrow(RangeError)
  }
})
