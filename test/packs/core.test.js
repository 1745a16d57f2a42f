// @vitest-environment jsdom
import { CATALOGUE } from "../../src/controllers/catalogue.ts"
import { NestedFormController as Core } from "../../src/core.ts"
import { NestedFormController as Full } from "../../src/index.ts"
import { expect } from "vitest"
import { test } from "../form.js"
import { button, escape, list, saved } from "../../e2e/support/markup.js"
import { publicNames } from "../../e2e/support/public_names.js"

const KEPT = {
  values: "min max limit-behavior wrapper-class wrapper-selector a11y focus messages destroy-field id-field".split(" "),
  targets: "container count empty template target".split(" "),
  members: "connect disconnect add remove items currentCount addItem removeItem".split(" "),
}
// The core build answers to the names that it lacks, so they are whatever else the full build has.
const lacking = (kind) => publicNames(Full)[kind].filter((name) => !KEPT[kind].includes(name))

// A usable value that is not the default. The rest are numbers.
const SAMPLES = {
  sortable: "true",
  "sort-handle": ".handle",
  "position-field": "rank",
  animation: "fade",
  items: `[{"name": "x"}]`,
  defaults: `{"name": "x"}`,
  "name-pattern": "c[{index}][{name}]",
  reindex: "true",
  "keep-edits": "true",
}
const ARGUMENTS = {
  duplicateItem: [0],
  moveItem: [0, 1],
  updateItem: [0, { name: "x" }],
  setItems: [[]],
}

const records = saved("a", "b")

/** Each posted item as "name@position". */
function orderOf(form) {
  const posted = new Map(form.entries())
  const names = [...posted].filter(([name]) => name.endsWith("[name]"))
  return names.map(([name, value]) => `${value}@${posted.get(name.replace("[name]", "[position]"))}`)
}

async function expectRefused(form, step) {
  expect(form.errors()).toEqual([])
  const before = form.entries()
  await step()
  form.expectOneError("full build")
  expect(form.entries()).toEqual(before)
  expect(form.names()).toEqual(["a", "b"])
  expect(form.eventNames()).toEqual([])
}

async function expectRefusedAtConnect(form, options) {
  await form.open(list({ records, ...options }), Core)
  form.expectOneError("full build")
  expect(orderOf(form)).toEqual(["a@1", "b@2"])
  await form.add("c")
  expect(orderOf(form)).toEqual(["a@1", "b@2", "c@"])
}

test("the core build has what it keeps, and nothing that the full build has not", () => {
  for (const [kind, names] of Object.entries(publicNames(Core))) {
    expect(names).toEqual(expect.arrayContaining(KEPT[kind]))
    expect(publicNames(Full)[kind]).toEqual(expect.arrayContaining(names))
  }
})

for (const name of lacking("values")) {
  test(`the value ${name} logs one error, and the list goes on`, ({ form }) =>
    expectRefusedAtConnect(form, { attributes: `data-nested-form-${name}-value="${escape(SAMPLES[name] ?? 3)}"` }))
}

for (const name of lacking("targets")) {
  test(`the target ${name} logs one error, and the list goes on`, ({ form }) =>
    expectRefusedAtConnect(form, {
      controls: `<script type="application/json" data-nested-form-target="${name}">${SAMPLES.items}</script>`,
    }))
}

for (const marker of ["number", `field="name"`, "frozen", "unique", `text="{name}"`]) {
  test(`the marker ${marker} logs one error, and the list goes on`, ({ form }) =>
    expectRefusedAtConnect(form, { fields: () => `<b data-nested-form-${marker}></b>` }))
}

const ACTIONS = CATALOGUE.flatMap(({ actions = [] }) => actions)

for (const name of lacking("members")) {
  if (!ACTIONS.includes(name)) {
    test(`the method ${name} logs one error, and changes nothing`, async ({ form }) => {
      await form.open(list({ records }), Core)
      await expectRefused(form, () => form.controller[name]?.(...(ARGUMENTS[name] ?? [])))
    })
  } else {
    test(`the action ${name} logs one error when it is used, and changes nothing`, async ({ form }) => {
      await form.open(list({ records, actions: [name] }), Core)
      await expectRefused(form, () => form.click(name))
    })
  }
}

for (const [action, param, value] of [
  ["add", "data", `{"name": "x"}`],
  ["remove", "url", "/records/101"],
]) {
  test(`the ${param} param logs one error, and changes nothing`, async ({ form }) => {
    const fields = () => button(action, `data-nested-form-${param}-param="${escape(value)}"`, "lacking")
    await form.open(list({ records, fields }), Core)
    await expectRefused(form, () => form.click("lacking"))
  })
}

test("data for addItem logs one error, and changes nothing", async ({ form }) => {
  await form.open(list({ records }), Core)
  await expectRefused(form, () => form.controller.addItem({ data: { name: "x" } }))
})
