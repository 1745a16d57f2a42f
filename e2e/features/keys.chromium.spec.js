import { expect, test } from "../support/form_page.js"
import { list, saved } from "../support/markup.js"

/** A key that is pressed again while it is down repeats. */
async function hold({ keyboard }, key, times = 4) {
  for (let turn = 0; turn < times; turn++) await keyboard.down(key)
  await keyboard.up(key)
}

const quickAdd = `<input aria-label="Quick" data-action="keydown.enter->nested-form#add">`

for (const key of ["Enter", "Space"]) {
  test(`a held ${key} removes one item, and the next press removes another`, async ({ form, page }) => {
    await form.open(list({ records: saved("a", "b", "c") }))
    await form.button("remove").first().focus()
    await hold(page, key)
    expect(await form.order()).toEqual(["-101", "b@2", "c@3"])
    await page.keyboard.press(key)
    expect(await form.order()).toEqual(["-101", "-102", "c@3"])
  })
}

test("a held Enter adds one item, and does not submit the form from its field", async ({ form, page }) => {
  await form.open(list({ controls: quickAdd }))
  await form.run(() => (document.forms[0].onsubmit = () => !events.push({ name: "submit" })))
  for (const control of [form.button("add"), page.getByLabel("Quick")]) {
    await control.focus()
    await hold(page, "Enter")
  }
  await hold(page, "Space", 3)
  expect(await form.names()).toEqual(["", "   "])
  expect(await form.eventNames()).not.toContain("submit")
})

test("a held Enter picks an item up or puts it down once, and a held arrow repeats", async ({ form, page }) => {
  const html = list({ records: saved("a", "b", "c"), settings: { sortable: true, sortHandle: ".handle" } })
  await form.open(html.replaceAll(`<span class="handle">::</span>`, `<button class="handle">::</button>`))
  await page.locator(".handle").first().focus()
  await hold(page, "Enter")
  await hold(page, "ArrowDown", 2)
  await hold(page, "Enter")
  expect(await form.order()).toEqual(["b@1", "c@2", "a@3"])
  await expect(page.locator(".handle").last()).toBeFocused()
})

test("a held arrow repeats an action", async ({ form, page }) => {
  const fields = () => `<input aria-label="Move" data-action="keydown.down->nested-form#moveDown">`
  await form.open(list({ records: saved("a", "b", "c"), fields }))
  await page.getByLabel("Move").first().focus()
  await hold(page, "ArrowDown", 2)
  expect(await form.order()).toEqual(["b@1", "c@2", "a@3"])
})

test("the Enter that confirms an input method's text is no action", async ({ form, page }) => {
  await form.open(list({ controls: quickAdd }))
  await page.getByLabel("Quick").focus()
  const protocol = await page.context().newCDPSession(page)
  const enter = (code) =>
    protocol.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: code })
  await protocol.send("Input.imeSetComposition", { text: "しお", selectionStart: 2, selectionEnd: 2 })
  await enter(13)
  await protocol.send("Input.insertText", { text: "塩" })
  // Safari sends the key after the text.
  await enter(229)
  expect(await form.names()).toEqual([])
  await expect(page.getByLabel("Quick")).toHaveValue("塩")
  await page.keyboard.press("Enter")
  expect(await form.names()).toEqual([""])
})
