import { expect, test } from "../support/form_page.js"
import { list } from "../support/markup.js"

for (const [attribute, datum] of [
  ["onclick", "alert(1)"],
  ["srcdoc", "<b>"],
  ["href", " Java\tScript:alert(1)"],
]) {
  test(`data never becomes script through ${attribute}`, async ({ form, page }) => {
    await form.open(
      list({
        fields: () => `<a data-nested-form-attr-${attribute}="{x}">link</a>`,
        settings: { items: [{ x: datum }] },
      }),
    )
    await expect(page.locator("a")).not.toHaveAttribute(attribute)
    await form.expectOneError(attribute, "refused")
  })
}

test("numbers follow count-from and count-by, and a canceled update keeps its number but not its key", async ({
  form,
  page,
}) => {
  const number = () => `<h3 data-nested-form-number="Car {number}:" data-nested-form-attr-data-key="{key}"></h3>`
  await form.open(list({ fields: number, settings: { countFrom: 10, countBy: -2, reindex: true, initial: 3 } }))
  await expect(page.locator("h3")).toHaveText(["Car 10:", "Car 8:", "Car 6:"])
  await form.run(() =>
    document.addEventListener(
      "nested-form:before-update",
      (event) => event.detail.index === 1 && event.preventDefault(),
    ),
  )
  await form.click("remove")
  await expect(page.locator("h3")).toHaveText(["Car 10:", "Car 6:"])
  await expect(page.locator("h3").last()).toHaveAttribute("data-key", "1")
  expect((await form.events()).filter(({ name }) => name.endsWith("update"))).toEqual([
    { name: "before-update", index: 0 },
    { name: "before-update", index: 1 },
    { name: "after-update", index: 0 },
  ])
})
