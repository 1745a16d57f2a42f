import { expect, test } from "../support/form_page.js"
import { button, list, saved, templateList } from "../support/markup.js"
import { stream } from "../support/streams.js"

// Long enough that only the test ends an animation.
const endless = (animation) => ({ animation, animationDuration: 600_000 })
const IN_MOTION = "[class*=nested-form-enter], [class*=nested-form-exit], [inert]"

const seek = (form, fraction) =>
  form.run((fraction) => {
    for (const animation of document.getAnimations()) {
      animation.pause()
      animation.currentTime = 600_000 * fraction
    }
  }, fraction)
const heightOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().height)

test("slide animates the whole height of a tall item, with the page's easing", async ({ form, page }) => {
  await form.open(
    list({
      settings: endless("slide"),
      fields: () => `<div class="tall"></div>`,
      attributes: `style="--nested-form-easing: linear"`,
    }),
  )
  await form.click("add")
  const item = page.locator(".nested-form-enter.nested-form-enter-active")
  await seek(form, 1)
  const full = await heightOf(item)
  await seek(form, 0.5)
  expect(full).toBeGreaterThan(1500)
  expect(await heightOf(item)).toBeCloseTo(full / 2, -1)
})

test("slide shrinks a table row", async ({ form, page }) => {
  const row = `<tr class="nested-fields"><td style="padding: 20px"><input name="t[NEW_RECORD][name]"></td></tr>`
  await form.open(templateList(row, endless("slide"), "<table><tbody></tbody></table>"))
  await form.click("add")
  await seek(form, 1)
  const full = await heightOf(page.locator("tr"))
  await seek(form, 0)
  expect(await heightOf(page.locator("tr"))).toBeLessThan(full / 2)
})

test("the form's data changes at once, and after-remove waits until the item is out of sight", async ({
  form,
  page,
}) => {
  await form.open(list({ records: saved("a"), settings: endless("fade") }))
  await form.run(() => controllerOf().addItem({ data: { name: "b" } }))
  await form.events()
  await form.run(() => [controllerOf().removeItem(1), controllerOf().removeItem(0)])
  await seek(form, 0.5)
  expect(await form.order()).toEqual(["-101"])
  await expect(page.locator(".nested-form-exit-active:visible")).toHaveCount(2)
  expect(
    await page
      .locator(".nested-fields")
      .first()
      .evaluate((item) => Number(getComputedStyle(item).opacity)),
  ).toBeLessThan(1)
  expect(await form.eventNames()).toEqual(["before-remove", "change", "before-remove", "change"])
})

for (const stylesheet of [true, false]) {
  test(`actions in the middle of animations end cleanly, ${stylesheet ? "with" : "without"} the stylesheet`, async ({
    form,
    page,
  }) => {
    const settings = { animation: "slide", min: 1, max: 3, limitBehavior: "error", reindex: true }
    await form.open(list({ records: saved("a", "b"), settings, controls: button("undo") }), { stylesheet })
    await form.run(async () => {
      const [add, undo] = document.querySelectorAll("[data-controller] > button")
      const [a, b] = document.querySelectorAll(".nested-fields button")
      for (const control of [add, add, a, a, undo, a, b]) control.click()
      await controllerOf().removeItem(0)
      undo.click()
      await controllerOf().removeItem(1)
    })
    await expect(page.locator(IN_MOTION)).toHaveCount(0)
    expect(await form.names()).toEqual(["b"])
    expect(await form.order()).toEqual(["-101", "b@2"])
    const names = await form.eventNames()
    const count = (name) => names.filter((other) => other === name).length
    expect(["after-add", "before-remove", "after-remove", "limit-reached", "minimum-reached"].map(count)).toEqual([
      1, 4, 4, 1, 1,
    ])
  })
}

test("reduced motion turns animation off", async ({ form, page }) => {
  await form.open(list({ records: saved("a"), settings: endless("slide") }))
  // Firefox's driver cannot emulate the preference.
  await form.run(() => (window.matchMedia = (query) => ({ matches: query === "(prefers-reduced-motion: reduce)" })))
  await form.click("add")
  await form.click("remove")
  await expect(page.locator(IN_MOTION)).toHaveCount(0)
  expect(await form.eventNames()).toContain("after-remove")
})

test("an exit that ends after a morph leaves the server's item in the page", async ({ form }) => {
  const html = list({ records: [{ name: "a" }], settings: endless("fade"), attributes: `id="list"` }).replaceAll(
    "[_destroy]",
    "[other]",
  )
  await form.open(html, { turbo: true })
  await form.click("remove")
  await stream(form, `action="replace" method="morph" target="list"`, html)
  // Disconnecting ends whatever animation still runs.
  const left = await form.run(async () => {
    const list = document.getElementById("list")
    list.remove()
    await new Promise(requestAnimationFrame)
    return list.querySelectorAll(".nested-fields").length
  })
  expect(left).toBe(1)
})

test("items that left by animation count again when one undo brings them all back", async ({ form }) => {
  await form.open(list({ records: saved("a"), settings: endless("fade"), controls: button("undo") }))
  const count = await form.run(() => {
    controllerOf().addItem({ data: { name: "b" } })
    controllerOf().setItems([{ name: "c" }])
    document.querySelector("[data-action$=undo]").click()
    return controllerOf().currentCount
  })
  expect((await form.tasks()).map(({ name }) => name)).toEqual(["a", "b"])
  expect(count).toBe(2)
})
