import { dragCases, sortable } from "../../support/drag_cases.js"
import { expect, test } from "../../support/form_page.js"
import { button, list, saved, subtasks, values } from "../../support/markup.js"

for (const [name, check] of Object.entries(dragCases)) {
  test(`a mouse drags ${name}`, ({ form }) => check(form, (...how) => form.drag(...how)))
}

test("Escape leaves the order as it was, and a dialog open", async ({ form, page }) => {
  await form.open(`<dialog>${list({ records: saved("a", "b"), settings: sortable })}</dialog>`)
  await form.run(() => document.querySelector("dialog").showModal())
  await form.dragOver(page.locator(".handle").first(), page.locator(".nested-fields").last())
  await page.keyboard.press("Escape")
  await page.mouse.up()
  await form.settle()
  expect(await form.order()).toEqual(["a@1", "b@2"])
  expect(await form.eventNames()).toEqual([])
  await expect(page.locator(".nested-fields:visible")).toHaveCount(2)
})

test("with no handle, text in a field stays selectable", async ({ form, page }) => {
  await form.open(list({ records: saved("some words", "b"), settings: { sortable: true } }))
  await form.drag(page.locator("label").last(), page.locator(".nested-fields").first(), "above")
  expect(await form.names()).toEqual(["b", "some words"])
  const { x, y, width } = await form.field("name", 1).boundingBox()
  await page.mouse.move(x + 3, y + 10)
  await page.mouse.down()
  await page.mouse.move(x + width - 5, y + 10, { steps: 4 })
  await page.mouse.up()
  await page.keyboard.type("x")
  expect(await form.names()).toEqual(["b", "x"])
})

test("items move between parents", async ({ form, page }) => {
  const item = (key) =>
    `<div class="nested-fields"><span class="handle">::</span><input name="t[${key}][name]" value="${key}"></div>`
  await form.open(
    `<div data-controller="nested-form" ${values(sortable)}><div>${item(0)}${item(1)}</div><hr><div id="later">${item(2)}</div>${button("reset")}</div>`,
  )
  await form.drag(page.locator(".handle").first(), page.locator(".nested-fields").last())
  expect(await form.names()).toEqual(["1", "2", "0"])
  await expect(page.locator("#later input")).toHaveCount(2)
  await form.click("reset")
  expect(await form.names()).toEqual(["0", "1", "2"])
  await expect(page.locator("#later input")).toHaveCount(1)
})

test("a box that was unticked stays so when a sortable list ends", async ({ form, page }) => {
  const fields = subtasks({
    settings: sortable,
    fields: (own) => `<input type="checkbox" name="${own}[done]" checked>`,
  })
  await form.open(list({ records: [{ name: "a", id: 1, subtasks: saved("x", "y") }], fields }))
  await form.drag(page.locator(".subtask .handle").first(), page.locator(".subtask").last())
  await page.getByRole("checkbox").first().uncheck()
  await form.run(() => (controllerOf(".nested-fields [data-controller]").sortableValue = false))
  await form.settle()
  await expect(page.getByRole("checkbox").first()).not.toBeChecked()
})

test("SortableJS is loaded only for a sortable list", async ({ form }) => {
  const isLoaded = () =>
    form.run(() => performance.getEntriesByType("resource").some(({ name }) => name.includes("sortablejs")))
  await form.open(list({ records: saved("a") }))
  expect(await isLoaded()).toBe(false)
  await form.run(() => (controllerOf().sortableValue = true))
  await expect.poll(isLoaded).toBe(true)
})

test.describe("with no pin for SortableJS", () => {
  const imports = {
    "@hotwired/stimulus": "/assets/stimulus.js",
    "nested-form-stimulus": "/assets/nested-form-stimulus.js",
  }
  const html = list({ records: saved("a", "b"), settings: sortable })

  test("one error says how to pin it, and the keyboard still moves items", async ({ form }) => {
    await form.open(html + list({ prefix: "other", settings: sortable }), { imports })
    await form.button("Reorder item 1").press("ArrowDown")
    expect(await form.names()).toEqual(["b", "a"])
    await form.expectOneError(`pin "sortablejs"`)
  })

  test("window.Sortable is used", async ({ form, page }) => {
    await form.open(html, {
      imports,
      head: `<script type="module">import S from "/assets/sortablejs.js"; window.Sortable = S</script>`,
    })
    await form.drag(page.locator(".handle").first(), page.locator(".nested-fields").last())
    expect(await form.names()).toEqual(["b", "a"])
  })
})

test("a quick drag lands where it is released", async ({ form, page }) => {
  await form.open(list({ records: saved("a", "b", "c"), settings: sortable }))
  await form.dragOver(page.locator(".handle").first(), page.locator(".nested-fields").nth(1))
  const { x, y } = await page.locator(".handle").nth(2).boundingBox()
  await page.mouse.move(x, y)
  await page.mouse.up()
  await expect.poll(() => form.names()).toEqual(["b", "c", "a"])
})
