import { expect, test } from "../support/form_page.js"
import { button, list } from "../support/markup.js"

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

test("a control whose value is a pattern shows its own number, unless it was typed over", async ({ form, page }) => {
  const fields = (own) => `<input name="${own}[line]" data-nested-form-attr-value="{number}">
    <input type="checkbox" name="${own}[pick]" data-nested-form-attr-value="{number}" data-nested-form-attr-checked="">`
  const lines = async () => (await form.tasks()).map(({ line, pick = "-" }) => line + pick)
  const actions = ["duplicate", "moveDown", "copyDown"]
  await form.open(list({ fields, actions, controls: button("reset"), settings: { initial: 2 } }))
  await page.getByRole("checkbox").first().uncheck()
  await form.click("duplicate")
  expect(await lines()).toEqual(["1-", "2-", "33"])
  await form.click("moveDown", 1)
  expect(await lines()).toEqual(["1-", "22", "3-"])
  await form.click("copyDown", 1)
  expect(await lines()).toEqual(["1-", "22", "33"])
  await form.field("line").fill("x")
  await form.click("duplicate")
  await form.click("moveDown", 1)
  expect(await lines()).toEqual(["x-", "22", "x-", "44"])
  await form.click("reset")
  expect(await lines()).toEqual(["11", "22"])
})

test("an element's own counting lets one item count up and down at once", async ({ form, page }) => {
  const fields = () => `<b data-nested-form-number></b>
    <i data-nested-form-number data-nested-form-count-from="10" data-nested-form-count-by="-1"></i>
    <u data-nested-form-number data-nested-form-count-by="5"></u>`
  await form.open(list({ fields, settings: { initial: 4 } }))
  await form.click("remove")
  await expect(page.locator("b, i, u")).toHaveText(["1", "10", "1", "2", "9", "6", "3", "8", "11"])
})
