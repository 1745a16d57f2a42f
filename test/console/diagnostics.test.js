// @vitest-environment jsdom
import { describe, expect, vi } from "vitest"
import { test } from "../form.js"
import { button, hidden, list, saved, subtasks, templateList, values } from "../../e2e/support/markup.js"

const input = (name) => `<input name="${name}">`
const row = (name, label = "remove", className = "nested-fields", rest = "") =>
  `<div class="${className}">${input(name)} <p>${button("remove", "", label)}</p> ${rest}</div>`
const wrap = (html, settings) => `<div data-controller="nested-form" ${values(settings)}>${html}</div>`
const template = (placeholder, html) => `<template data-nested-form-template="${placeholder}">${html}</template>`

const STYLES = {
  Rails: (key, inner) => `p[t_attributes][${key}]${inner ? `[s_attributes][${inner}]` : ""}[name]`,
  Django: (key, inner) => `t-${key}-${inner ? `s-${inner}-` : ""}name`,
  "ASP.NET": (key, inner) => `T[${key}].${inner ? `S[${inner}].` : ""}Name`,
}

for (const [style, name] of Object.entries(STYLES)) {
  const innerTemplate = (key) =>
    template("NEW_SUB", row(name(key, "NEW_SUB"), "child")) + button("add", `data-placeholder="NEW_SUB"`, "add child")
  const outer = (inner) =>
    wrap(
      row(name(0), "remove", "nested-fields", inner(0)) +
        template("NEW_RECORD", row(name("NEW_RECORD"), "remove", "nested-fields", inner("NEW_RECORD"))) +
        button("add"),
    )
  const child = (key, className) => row(name(key, "0"), "child", className)

  for (const [slip, inner, label, mention] of [
    ["no wrapper class", (key) => wrap(child(key, "x") + innerTemplate(key)), "child", ".nested-fields"],
    ["no wrapper class or template", (key) => wrap(child(key, "x")), "child", ".nested-fields"],
    ["no controller", (key) => child(key), "child", "data-controller"],
    ["no controller or class", (key) => child(key, "x"), "child", "data-controller"],
    ["a template and no controller", (key) => child(key) + innerTemplate(key), "child", "data-controller"],
    ["only a template and no controller", innerTemplate, "add child", "data-controller"],
  ]) {
    for (const [age, nth] of [
      ["saved", 0],
      ["new", 1],
    ]) {
      test(`${style}: an inner list with ${slip} cannot harm a ${age} parent`, async ({ form }) => {
        await form.open(outer(inner))
        if (nth) await form.click("add")
        const before = form.entries()
        await form.click(label, nth)
        form.expectOneError(mention)
        expect(form.entries()).toEqual(before)
      })
    }
  }

  test(`${style}: a parent's button may stand in its inner list`, async ({ form }) => {
    await form.open(
      outer((key) => wrap(`<div>${child(key)} ${innerTemplate(key)} ${button("remove", "", "parent")}</div>`)),
    )
    await form.click("add child")
    await form.click("parent")
    expect(form.entries()).toEqual([])
  })

  for (const key of ["NEW_RECROD", "new_record", "__prefix__", "0"]) {
    for (const beside of ["", input(name("NEW_RECORD"))]) {
      test(`${style}: ${key} for the placeholder in ${beside ? "one name" : "all names"} is refused`, async ({
        form,
      }) => {
        await form.open(templateList(`<div>${beside}${input(name(key))}</div>`))
        await form.click("add")
        form.expectOneError(`"${key}"`, "NEW_RECORD")
        expect(form.entries()).toEqual([])
      })
    }
  }
}

for (const names of [
  ["tags[]"],
  ["p[t_attributes][0][tags][]"],
  ["user[profile_attributes][new_report]", "user[profile_attributes][links_attributes][0][url]"],
  ["p[t_attributes][0][address_attributes][city]"],
  ["Address.City"],
]) {
  test(`${names} needs no key`, async ({ form }) => {
    await form.open(templateList(`<div>${names.map(input).join("")}</div>`))
    await form.click("add")
    expect(form.entries()).toEqual(names.map((name) => [name, ""]))
  })
}

test("addItem refuses field values that are not under data", async ({ form }) => {
  await form.open(list())
  expect(form.controller.addItem({ name: "x" })).toBe(null)
  form.expectOneError(`"name"`, "data")
  expect(form.entries()).toEqual([])
})

describe("markup checks", () => {
  const records = saved("a", "b")
  const asking = () => button("remove", `data-nested-form-confirm="Sure?"`, "ask")
  for (const [slip, html, mention] of [
    ["an add button outside", list() + list({ prefix: "other" }) + button("add"), "outside"],
    ["an unknown position-field", list({ settings: { positionField: "rank" } }), "name, position"],
    ["an unknown destroy-field", list({ records, settings: { destroyField: "gone" } }), "_destroy"],
    ["a handle without its dot", list({ settings: { sortHandle: "handle" } }), `".handle"`],
    ["a value without -value", list({ attributes: `data-nested-form-max="3"` }), "data-nested-form-max-value"],
    ["a param without -param", list({ records, fields: asking }), "data-nested-form-confirm-param"],
    ["a slip in every inner list", list({ records, fields: subtasks({ fields: asking }) }), "confirm-param"],
  ]) {
    test(`${slip} logs one error, and the list goes on`, async ({ form }) => {
      await form.open(html)
      await form.add("c")
      form.expectOneError(mention)
      expect(form.names().at(-1)).toBe("c")
    })
  }

  test("a template with no marker logs one error, however often add is clicked", async ({ form }) => {
    await form.open(list().replace(` data-nested-form-template="NEW_RECORD"`, ""))
    form.expectOneError("data-nested-form-template")
    await form.click("add")
    expect(form.entries()).toEqual([])
  })

  test("other libraries' templates and a flag that only saved items have are no slips", async ({ form }) => {
    const others = `<template x-if="a">${input("t[NEW_RECORD][a]")}</template><template>${input("q")}</template>`
    await form.open(
      wrap(row("t[0][name]") + others + button("add")) +
        templateList(`<p>${hidden("u[NEW_RECORD][a]")}</p>`, { destroyField: "gone" }),
    )
    await form.click("add")
    expect(form.entries()).toHaveLength(2)
  })

  test("bare names get one warning, and still post", async ({ form }) => {
    await form.open(templateList(row("email")) + templateList(row("phone"), { max: 1 }))
    await form.click("add")
    await form.click("add")
    expect(form.warnings()).toEqual([expect.stringMatching(/"email".*name-pattern/)])
    expect(form.entries()).toHaveLength(2)
  })

  test("application.debug logs each change and refusal", async ({ form }) => {
    await form.open(list({ records: saved("a", "b", "c"), settings: { min: 1, max: 3 } }))
    const [lines, { controller }] = [[], form]
    vi.spyOn(console, "log").mockImplementation(
      (line) => String(line).startsWith("nested-form: ") && lines.push(line.slice(13)),
    )
    for (const method of ["groupCollapsed", "groupEnd"]) vi.spyOn(console, method).mockImplementation(() => {})
    await controller.removeItem(2)
    form.application.debug = true
    controller.moveItem(0, 1)
    controller.element.addEventListener("nested-form:before-remove", (event) => event.preventDefault(), { once: true })
    for (let turn = 0; turn < 3; turn++) await controller.removeItem(0)
    controller.maxValue = 1
    controller.addItem()
    expect(lines).toEqual([
      "sort, key 0",
      "remove, key 1, refused: a listener canceled before-remove",
      "remove, key 1",
      "remove, key 0, refused: min is 1",
      "add, refused: max is 1",
    ])
  })
})
