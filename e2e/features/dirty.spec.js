import { expect, test } from "../support/form_page.js"
import { button, everyControl, list, saved, subtasks } from "../support/markup.js"
import { stream } from "../support/streams.js"

const tasks = (options) =>
  list({
    records: saved("a", "b"),
    actions: ["remove", "moveUp"],
    controls: button("undo") + button("reset"),
    attributes: `id="list"`,
    ...options,
  })

const isDirty = (form) => form.run(() => controllerOf().isDirty)

/** The first step changes what is posted, and the second changes it back. */
async function expectRoundTrip(form, change, changeBack) {
  const loaded = await form.entries()
  expect(await isDirty(form)).toBe(false)
  await change()
  expect(await form.entries()).not.toEqual(loaded)
  expect(await isDirty(form)).toBe(true)
  await changeBack()
  expect(await form.entries()).toEqual(loaded)
  expect(await isDirty(form)).toBe(false)
}

for (const settings of [{}, { reindex: true }]) {
  test(`each edit is dirty until it is taken back, with ${JSON.stringify(settings)}`, async ({ form }) => {
    await form.open(tasks({ settings }))
    const click = (label, nth) => () => form.click(label, nth)
    const type = (text) => () => form.field("name").fill(text)
    await expectRoundTrip(form, type("x"), type("a"))
    await expectRoundTrip(form, click("remove"), click("undo"))
    await expectRoundTrip(form, click("add"), click("remove", 2))
    await expectRoundTrip(form, click("moveUp", 1), click("moveUp", 1))
    await expectRoundTrip(form, () => form.add("c"), click("reset"))
  })
}

test("every kind of control counts", async ({ form, page }) => {
  const fields = (own) => `${everyControl(own)}<input type="file" name="${own}[file]">`
  await form.open(tasks({ records: saved("a"), fields }))
  const setOwner = (value) =>
    page.locator("[name$='[owner_id]']").evaluate((input, value) => (input.value = value), value)
  const file = { name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") }
  for (const [set, changed, original] of [
    [(value) => form.field("notes").fill(value), "n", ""],
    [(value) => form.field("size").selectOption(value), "3", "2"],
    [(value) => page.locator("select[multiple]").selectOption(value), ["a"], []],
    [(value) => form.field("done").setChecked(value), true, false],
    [(nth) => form.field("kind", nth).check(), 1, 0],
    [(files) => form.field("file").setInputFiles(files), [file], []],
    [setOwner, "7", ""],
  ]) {
    await expectRoundTrip(
      form,
      () => set(changed),
      () => set(original),
    )
  }
})

test("an edit of an inner list makes the outer one dirty", async ({ form }) => {
  const records = [{ ...saved("a")[0], subtasks: saved("x") }]
  await form.open(tasks({ records, fields: subtasks() }))
  const click = (label, nth) => () => form.click(label, nth)
  const type = (text) => () => form.field("name", 1).fill(text)
  await expectRoundTrip(form, type("y"), type("x"))
  await expectRoundTrip(form, click("add subtask"), click("remove subtask", 1))
  await expectRoundTrip(form, click("remove subtask"), click("reset"))
})

test("what the list renders as it loads is not dirty", async ({ form }) => {
  const records = [
    { name: "a", id: 1, position: 10 },
    { name: "b", id: 2, flag: "true" },
  ]
  await form.open(
    tasks({ records, settings: { items: [{ name: "p" }] }, fields: subtasks({ settings: { initial: 1 } }) }),
  )
  expect(await form.names()).toEqual(["a", "", "p", ""])
  expect(await isDirty(form)).toBe(false)
  await form.click("undo")
  expect(await isDirty(form)).toBe(true)
})

test("a control that posts nothing does not count", async ({ form, page }) => {
  await form.open(`<input name="title">${tasks({ fields: () => `<input class="search">` })}`)
  await page.locator("[name=title]").fill("outside the list")
  await page.locator(".search").first().fill("no name")
  expect(await isDirty(form)).toBe(false)
})

for (const keepEdits of [false, true]) {
  test(`after a morph it compares with the server's latest, with keep-edits ${keepEdits}`, async ({ form }) => {
    const html = (...names) => tasks({ records: saved(...names), settings: { keepEdits } })
    await form.open(html("a"), { turbo: true })
    await form.field("name").fill("mine")
    await form.button("Save").focus()
    await stream(form, `action="replace" method="morph" target="list"`, html("theirs", "b"))
    expect(await isDirty(form)).toBe(keepEdits)
    await form.field("name").fill("theirs")
    expect(await isDirty(form)).toBe(false)
  })
}
