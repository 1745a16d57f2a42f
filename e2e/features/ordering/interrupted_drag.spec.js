import { sortable } from "../../support/drag_cases.js"
import { awaitSortable, expect, test } from "../../support/form_page.js"
import { list, listItem, saved } from "../../support/markup.js"
import { stream } from "../../support/streams.js"

const fields = (own, { done }) => `<input type="checkbox" name="${own}[done]" ${done ? "checked" : ""}>`

const records = (...names) => saved(...names).map((record) => ({ ...record, attributes: `id="${record.name}"` }))

const tasks = (records, settings) =>
  list({ records, fields, settings: { ...sortable, ...settings }, attributes: `id="list"` })

const handleOf = ({ page }, name) => page.locator(`#${name} .handle`)

/** Holds "a" below "b". */
async function holdFirst(form, html = tasks(records("a", "b", "c"))) {
  await form.open(html, { turbo: true })
  await form.dragOver(handleOf(form, "a"), form.page.locator("#b"))
}

/** Carries on to the last item as if nothing had happened, and lets go. */
async function finishGesture(form) {
  const { page } = form
  const { x, y, height } = await page.locator(".nested-fields:visible").last().boundingBox()
  await page.mouse.move(x + 5, y + height - 3, { steps: 5 })
  await page.mouse.up()
  await form.settle()
  await expect(page.locator(".nested-form-dragging, .nested-form-drag-ghost")).toHaveCount(0)
  expect(await form.eventNames()).not.toContain("before-sort")
}

test("a morph of the list ends a drag, leaves what the server sent, and the next drag works", async ({ form }) => {
  const [a, b, c] = records("a", "b", "c")
  await holdFirst(form, tasks([{ ...a, done: true }, b, c]))
  await stream(form, `action="replace" method="morph" target="list"`, tasks(records("b", "a", "c")))
  await finishGesture(form)
  expect(await form.order()).toEqual(["b@1", "a@2", "c@3"])
  await expect(form.page.getByRole("checkbox", { checked: true })).toHaveCount(0)

  await form.drag(handleOf(form, "c"), form.page.locator("#b"), "above")
  expect(await form.order()).toEqual(["c@1", "b@2", "a@3"])
})

test("a morph during a drag keeps edits, of which the preview is not one", async ({ form }) => {
  const html = tasks(records("a", "b", "c"), { keepEdits: true })
  await form.open(html, { turbo: true })
  await form.field("name", 1).fill("mine")
  await form.dragOver(handleOf(form, "a"), form.page.locator("#b"))
  await stream(form, `action="replace" method="morph" target="list"`, html)
  await finishGesture(form)
  expect(await form.order()).toEqual(["a@1", "mine@2", "c@3"])
})

test("a morph of the dragged item puts it back", async ({ form }) => {
  await holdFirst(form)
  const renamed = listItem(0, { name: "A", position: 1, attributes: `id="a"` }, { fields })
  await stream(form, `action="replace" method="morph" target="a"`, renamed)
  await finishGesture(form)
  expect(await form.order()).toEqual(["A@1", "b@2", "c@3"])
})

test("an item that a stream removes during its drag stays away", async ({ form }) => {
  await holdFirst(form)
  await stream(form, `action="remove" target="a"`)
  await finishGesture(form)
  expect(await form.order()).toEqual(["b@1", "c@2"])
})

test("an item that a stream replaces during its drag is there once", async ({ form }) => {
  await holdFirst(form)
  const renamed = listItem(0, { name: "A", position: 1, attributes: `id="a"` }, { fields })
  await stream(form, `action="replace" target="a"`, renamed)
  await finishGesture(form)
  expect(await form.names()).toEqual(["b", "A", "c"])
  expect((await form.order()).sort()).toEqual(["A@2", "b@1", "c@3"])
})

test("an item that a stream removes between the press and the drag stays away", async ({ form, page }) => {
  await form.open(tasks(records("a", "b", "c")), { turbo: true })
  await awaitSortable(handleOf(form, "a"))
  await handleOf(form, "a").hover()
  await page.mouse.down()
  await stream(form, `action="remove" target="a"`)
  await finishGesture(form)
  expect(await form.order()).toEqual(["b@1", "c@2"])
})

test("a drag goes on when a stream removes another item", async ({ form, page }) => {
  await holdFirst(form)
  await stream(form, `action="remove" target="c"`)
  await page.mouse.up()
  await expect.poll(() => form.order()).toEqual(["b@1", "a@2"])
  expect(await form.eventNames()).toContain("after-sort")
})
