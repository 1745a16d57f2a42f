import { expect, test } from "vitest"
import * as exported from "../src/index.ts"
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

test("only before- events are cancelable", async () => {
  const controller = await mount(LIST)
  const cancelable = []
  for (const name of ["after-add", "change", "limit-reached"])
    controller.element.addEventListener(`nested-form:${name}`, (event) => cancelable.push(event.cancelable))
  for (let turn = 0; turn < 3; turn++) controller.addItem()
  expect(cancelable).toEqual(Array(5).fill(false))
})

test("methods say when they were refused", async () => {
  const controller = await mount(LIST)
  const item = controller.addItem()
  expect(controller.duplicateItem(item)).toBe(controller.items[1])
  expect([controller.addItem(), controller.duplicateItem(0), controller.moveItem(item, 0)]).toEqual([null, null, false])
  expect([await controller.removeItem(item), await controller.removeItem(item)]).toEqual([true, false])
})
