import { awaitSortable, expect, test } from "../support/form_page.js"
import { button, list, saved } from "../support/markup.js"

function defineElements() {
  class Field extends HTMLElement {
    static formAssociated = true
    #internals = this.attachInternals()
    #value = JSON.parse(this.getAttribute("value"))

    connectedCallback() {
      this.value = JSON.parse(this.getAttribute("value"))
    }

    get value() {
      return this.#value
    }

    set value(value) {
      this.#value = value
      this.#internals.setFormValue(JSON.stringify(value))
    }
  }
  class Search extends HTMLElement {
    constructor() {
      super()
      this.attachShadow({ mode: "open" }).innerHTML = `<input value="some words">`
    }
  }
  customElements.define("x-field", Field)
  customElements.define("x-search", Search)
  customElements.define("x-icon", class extends HTMLElement {})
}

const head = `<script>(${defineElements})()</script>`
const actions = ["duplicate", "moveDown", "remove", "copyDown"]
const controls = button("undo") + button("reset")

for (const [blank, given, edited] of [
  [0, 3, 5],
  [[], ["a", 1], ["b"]],
  [{}, { x: 1 }, { x: 2, y: [3] }],
]) {
  test(`a custom element keeps a value like ${JSON.stringify(given)} through every action`, async ({ form }) => {
    const fields = (own) => `<x-field name="${own}[datum]" value="${JSON.stringify(blank)}"></x-field>`
    async function expectValues(...expected) {
      expect((await form.tasks()).map(({ datum }) => JSON.parse(datum))).toEqual(expected)
      expect(await form.run(() => controllerOf().toJSON())).toMatchObject(expected.map((datum) => ({ datum })))
    }
    await form.open(list({ fields, actions, controls, settings: { items: [{ datum: given }, {}] } }), { head })
    await expectValues(given, blank)
    await form.run((value) => (document.querySelector("x-field").value = value), edited)
    await form.click("moveDown")
    await expectValues(blank, edited)
    await form.click("duplicate", 1)
    await form.click("remove", 1)
    await form.click("undo")
    await expectValues(blank, edited, edited)
    await form.click("copyDown")
    await expectValues(blank, blank, blank)
    await form.click("reset")
    await expectValues(given, blank)
  })
}

test("a named element with no value is no field, and one that is not defined yet is", async ({ form, page }) => {
  const html = `<div data-controller="nested-form" data-nested-form-name-pattern-value="rows[{index}][{name}]">
    <template data-nested-form-template="NEW_RECORD"><p><x-icon name="trash"></x-icon><x-later name="size"></x-later></p></template>
    ${button("add")}</div>`
  await form.open(html, { head })
  await form.click("add")
  await expect(page.locator("x-icon")).toHaveAttribute("name", "trash")
  await expect(page.locator("x-later")).toHaveAttribute("name", /^rows\[\d+\]\[size\]$/)
})

test("pressing in an input in a shadow root selects its text, and drags nothing", async ({ form, page }) => {
  const fields = () => "<x-search></x-search>"
  await form.open(list({ records: saved("a", "b"), fields, settings: { sortable: true } }), { head })
  const search = page.locator("x-search").first()
  await awaitSortable(search)
  const { x, y, width } = await search.locator("input").boundingBox()
  await page.mouse.move(x + 3, y + 10)
  await page.mouse.down()
  await page.mouse.move(x + width - 5, y + 10, { steps: 4 })
  await form.settle()
  expect(await page.locator(".nested-form-dragging").count()).toBe(0)
  await page.mouse.up()
})

test("our values outlive a controller's default, and a script's own write outlives them", async ({ form }) => {
  const fields = (own) => `<input name="${own}[code]" data-controller="preset">`
  await form.open(list({ fields, actions }))
  await form.run(() => {
    class Preset extends Controller {
      connect() {
        this.element.value = "preset"
      }
    }
    Stimulus.register("preset", Preset)
  })
  await form.run(() => {
    controllerOf().addItem({ data: { code: "given" } })
    controllerOf()
      .addItem({ data: { name: "given" } })
      .querySelector("input").value = "script"
  })
  await form.click("duplicate")
  expect(await form.tasks()).toMatchObject([{ code: "given" }, { code: "given" }, { name: "script", code: "preset" }])
})

test("a Trix whose input stands elsewhere shows what copy-down writes", async ({ form, page }) => {
  const fields = (own) =>
    `<p><input type="hidden" id="${own}" name="${own}[body]"></p><div><trix-editor input="${own}"></trix-editor></div>`
  await form.open(list({ records: saved("a", "b"), fields, actions }), { widgets: true })
  await page.locator("trix-editor").first().pressSequentially("Hi")
  await form.click("copyDown")
  await expect(page.locator("trix-editor")).toHaveText(["Hi", "Hi"])
  expect(await form.tasks()).toMatchObject(Array(2).fill({ body: "<div>Hi</div>" }))
})
