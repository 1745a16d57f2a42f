// @vitest-environment jsdom
import { expect } from "vitest"
import { button, list, saved } from "../../e2e/support/markup.js"
import { publicNames } from "../../e2e/support/public_names.js"
import Everything from "../../src/index.ts"
import * as exported from "../../src/packs.ts"
import { test } from "../form.js"

const { Base, ...packs } = exported
const { duplicating, ordering, sorting, undoing } = packs

const TASKS = list({ records: saved("a", "b"), actions: ["remove", "duplicate", "moveDown"], controls: button("undo") })

const positionsIn = (form) => form.entries().flatMap(([name, value]) => (name.endsWith("[position]") ? value : []))

for (const [title, controllerClass] of Object.entries({
  "in one order": Base.with(duplicating, ordering, undoing),
  "in another, with one twice": Base.with(undoing, ordering, duplicating, ordering),
  "in two calls, and by way of a pack that needs one": Base.with(sorting).with(undoing, duplicating),
  "all in reverse": Base.with(...Object.values(packs).reverse()),
})) {
  test(`packs work together ${title}`, async ({ form }) => {
    await form.open(TASKS, controllerClass)
    for (const label of ["moveDown", "duplicate", "remove", "undo"]) await form.click(label)
    expect(form.names()).toEqual(["b", "b", "a"])
    expect(positionsIn(form)).toEqual(["1", "2", "3"])
  })
}

test("with leaves Base as it was", async ({ form }) => {
  Base.with(duplicating)
  await form.open(list({ records: saved("a") }), Base.with())
  form.controller.duplicateItem(0)
  form.expectOneError("duplicating")
})

test("a subclass overrides an action and a default, and keeps both when it takes more packs", async ({ form }) => {
  class Tasks extends Base.with(duplicating) {
    static values = { max: { type: Number, default: 3 } }

    duplicate(event) {
      super.duplicate(event)
      this.items[1].querySelector("input").value += " (copy)"
    }
  }
  await form.open(TASKS, Tasks.with(ordering, undoing, duplicating))
  await form.click("duplicate")
  await form.click("add")
  await form.click("moveDown")
  expect(form.names()).toEqual(["a (copy)", "a", "b"])
})

test("a subclass may have its own action under a missing pack's name", async ({ form }) => {
  class Tasks extends Base {
    clear() {
      for (const item of this.items) this.removeItem(item)
    }
  }
  await form.open(list({ records: saved("a"), controls: button("clear") }), Tasks)
  await form.click("clear")
  expect(form.names()).toEqual([])
})

test("the default import has the names of Base with every pack", () => {
  expect(publicNames(Everything)).toEqual(publicNames(Base.with(...Object.values(packs))))
})

test("each pack goes by the name under which it is exported", () => {
  expect(Object.values(packs).map(({ name }) => name)).toEqual(Object.keys(packs))
})

test.for([[[ordering]], ["ordering"], [undefined]])("with refuses what is no pack (%#)", ([given]) => {
  expect(() => Base.with(given)).toThrow("no pack")
})
