import { expect, test } from "./support/form_page.js"
import { button, list, saved } from "./support/markup.js"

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
