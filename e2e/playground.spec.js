import axe from "axe-core"
import { expect, test } from "./support/form_page.js"

test.beforeEach(({ page }) => page.goto(process.env.PLAYGROUND_ORIGIN))

for (const scheme of ["light", "dark"]) {
  test(`axe finds nothing in the ${scheme} playground, with every kind of item added`, async ({ page }) => {
    await page.evaluate((scheme) => (document.documentElement.style.colorScheme = scheme), scheme)
    const before = await page.locator(".nested-fields").count()
    for (const add of await page.locator("[data-action='nested-form#add']").elementHandles())
      await add.dispatchEvent("click")
    expect(await page.locator(".nested-fields").count()).toBeGreaterThan(before)
    await expect(page.locator(".nested-form-enter")).toHaveCount(0)
    await page.addScriptTag({ content: axe.source })
    const { violations, passes } = await page.evaluate(() => window.axe.run())
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([])
    expect(passes.length).toBeGreaterThan(20)
  })
}

test("the order can be edited by keyboard alone, and the inspector follows", async ({ page }) => {
  const tabTo = async (label, key = "Tab") => {
    for (let presses = 0; presses < 60; presses++) {
      await page.keyboard.press(key)
      if (
        await page.evaluate(
          (label) => (document.activeElement.ariaLabel ?? document.activeElement.textContent).trim() === label,
          label,
        )
      )
        return
    }
    throw new Error(`The keyboard cannot reach "${label}"`)
  }
  await tabTo("Add line")
  await page.keyboard.press("Enter")
  await page.keyboard.type("Filters")
  await tabTo("Reorder item 3", "Shift+Tab")
  await page.keyboard.press("ArrowUp")
  await tabTo("Remove", "Shift+Tab")
  await page.keyboard.press("Space")
  await expect(page.locator("[data-inspector-target=posted]")).toContainText(
    /\[0\]\[_destroy\] = true.*\[product\] = Filters.*\[position\] = 1.*Glass carafe/,
  )
  await expect(page.locator("[data-inspector-target=events]")).toContainText("after-sort")
})
