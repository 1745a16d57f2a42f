import { expect, onTestFinished, test, vi } from "vitest"
import { button, list, saved, subtasks } from "../e2e/support/markup.js"
import * as exported from "../src/index.ts"
import { documented } from "./reference.js"
import { mount } from "./support.js"

const LIST = `<div data-controller="nested-form" data-nested-form-max-value="2">
  <template data-nested-form-template><div class="nested-fields">
    <input name="t[NEW_RECORD][name]"><input type="radio" name="t[NEW_RECORD][kind]" value="a"><input type="radio" name="t[NEW_RECORD][kind]" value="b">
  </div></template>
</div>`

test("the exports are the controller, by name and as default", () => {
  expect({ ...exported }).toEqual({ NestedFormController: exported.default, default: exported.NestedFormController })
})

test("before-add gives the filled item, not yet in the page, with its fields", async () => {
  const controller = await mount(LIST)
  const seen = []
  document.body.firstChild.addEventListener("nested-form:before-add", ({ detail, cancelable }) =>
    seen.push([
      cancelable,
      detail.controller === controller,
      detail.index,
      detail.wrapper.isConnected,
      detail.fields.name.value,
      detail.fields.kind.length,
    ]),
  )
  controller.addItem({ data: { name: "x" } })
  expect(seen).toEqual([[true, true, 0, false, "x", 2]])
})

test("every documented event fires, and only before- events are cancelable", async () => {
  const names = documented("Events")
  const seen = new Set()
  for (const name of names) {
    const note = ({ cancelable }) => seen.add(`${name} ${cancelable}`)
    document.addEventListener(`nested-form:${name}`, note)
    onTestFinished(() => document.removeEventListener(`nested-form:${name}`, note))
  }
  vi.stubGlobal("fetch", () => Promise.reject(new Error("offline")))
  onTestFinished(() => vi.unstubAllGlobals())
  const { element } = await mount(
    list({
      records: saved("a", "b"),
      settings: { min: 1, max: 3, limitBehavior: "error", keepEdits: true },
      attributes: `data-action="paste->nested-form#paste"`,
      actions: ["remove", "duplicate", "moveDown", "copyDown"],
      fields: () => `<b data-nested-form-number></b>`,
      controls: button("undo"),
    }),
  )
  const click = async (action) => {
    const controls = [...document.querySelectorAll(`[data-action$="#${action}"]`)]
    controls.find((control) => !control.closest("[hidden], [style*=none]")).click()
    await new Promise((done) => setTimeout(done))
  }
  const newElement = element.cloneNode(true)
  newElement.querySelector("input").setAttribute("value", "theirs")
  const field = element.querySelector("input")
  const clipboardData = { getData: () => "mine\nb" }
  field.dispatchEvent(Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData }))
  // What Turbo does as it comes to the list in a morph.
  element.dispatchEvent(new CustomEvent("turbo:before-morph-element", { bubbles: true, detail: { newElement } }))
  await new Promise((done) => setTimeout(done))
  const first = document.querySelector(`[data-action$="#remove"]`)
  first.setAttribute("data-nested-form-url-param", "/records/101")
  await click("remove")
  first.removeAttribute("data-nested-form-url-param")
  for (const action of "copyDown moveDown remove remove undo duplicate add remove add".split(" ")) await click(action)
  expect([...seen].sort()).toEqual(names.map((name) => `${name} ${name.startsWith("before-")}`).sort())
})

test("methods say when they were refused", async () => {
  const controller = await mount(LIST)
  const item = controller.addItem()
  expect(controller.duplicateItem(item)).toBe(controller.items[1])
  expect([controller.addItem(), controller.duplicateItem(0), controller.moveItem(item, 0)]).toEqual([null, null, false])
  expect([await controller.removeItem(item), await controller.removeItem(item)]).toEqual([true, false])
})

test("every action runs without a browser, so that apps can unit-test their forms", async () => {
  const fields = subtasks({ template: false })
  const actions = ["remove", "duplicate", "moveUp", "moveDown", "copyDown"]
  const controls = button("undo") + button("reset") + button("sort", `data-nested-form-by-param="name"`)
  const records = [
    { name: "b", id: 1, subtasks: saved("x") },
    { name: "a", id: 2 },
  ]
  const controller = await mount(
    list({ records, fields, actions, controls, noun: "task", settings: { reindex: true } }),
  )
  for (const [action, names] of Object.entries({
    duplicate: "bba",
    sort: "abb",
    moveDown: "bab",
    remove: "ab",
    undo: "bab",
    copyDown: "bbb",
    reset: "ba",
    add: "ba",
  })) {
    const control = [...document.querySelectorAll(`[data-action$="#${action}"]`)].find(
      (control) => control.closest("[data-controller]") === controller.element,
    )
    control.click()
    await new Promise((done) => setTimeout(done))
    expect(
      controller
        .toJSON()
        .map(({ name }) => name)
        .join(""),
      action,
    ).toBe(names)
  }
  expect(controller.currentCount).toBe(3)
})
