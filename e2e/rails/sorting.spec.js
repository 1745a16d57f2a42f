import { expect, test } from "../support/form_page.js"
import { connected, edit, fetched, item, ORIGIN, outline, save } from "./support.js"

test("drags at three levels are stored", async ({ form }) => {
  await edit(form, { a: [["x", "m", "n"], "y"], b: [] })
  for (const [moved, target] of ["nm", "yx", "ba"]) {
    await form.drag(item(form, moved).locator("> .handle"), item(form, target), "above")
  }
  expect(outline(await save(form))).toBe("1b 2a(1y 2x(n m))")
})

test("SortableJS is fetched only by a sortable list", async ({ form, page }) => {
  await page.goto(`${ORIGIN}/recipes/new`)
  await connected(form)
  await page.getByLabel("Title").fill("Bread")
  await form.add("flour", "Add ingredient")
  await save(form)
  expect(await fetched(form, /nested-form-stimulus-/)).toHaveLength(1)
  expect(await fetched(form, /sortable/)).toEqual([])

  await edit(form, { a: ["x"], b: [] })
  await expect.poll(() => fetched(form, /sortable/)).toHaveLength(1)
})
