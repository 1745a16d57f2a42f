import { expect, test } from "../support/form_page.js"
import { button, list, listItem, saved, subtasks } from "../support/markup.js"
import { stream } from "../support/streams.js"

const controls = `${button("undo")}${button("reset")}<button type="reset">form reset</button>`

test("undo brings items back in their places, latest first", async ({ form }) => {
  await form.open(list({ records: saved("a", "b"), actions: ["remove", "moveUp"], controls }))
  await form.add("c")
  await form.add("d")
  await form.click("remove", 2)
  await form.click("remove", 0)
  await form.click("undo")
  expect(await form.names()).toEqual(["a", "b", "d"])
  await form.events()
  await form.click("undo")
  expect(await form.order()).toEqual(["a@1", "b@2", "c@3", "d@4"])
  await expect(form.field("name", 2)).toBeFocused()
  expect(await form.eventNames()).toEqual(["after-undo", "change"])
})

test("undo respects max", async ({ form }) => {
  await form.open(list({ records: saved("a"), settings: { max: 1, limitBehavior: "error" }, controls }))
  await form.click("remove")
  await form.add("b")
  await form.click("undo")
  expect(await form.names()).toEqual(["b"])
  expect((await form.eventNames()).at(-1)).toBe("limit-reached")
})

test("an item that comes back gives up an id that was taken meanwhile", async ({ form }) => {
  await form.open(list({ fields: () => `<input id="plain">`, controls }))
  for (const label of ["add", "remove", "add", "undo"]) await form.click(label)
  await expect(form.page.locator("[id^=plain]")).toHaveCount(2)
  expect(await form.repeatedIds()).toEqual([])
})

test("a flag that was made for a removal goes again with undo", async ({ form }) => {
  await form.open(list({ records: saved("a"), controls }).replaceAll("[_destroy]", "[other]"))
  const before = await form.entries()
  await form.click("remove")
  expect(await form.order()).toEqual(["-101"])
  await form.click("undo")
  expect(await form.entries()).toEqual(before)
})

test("a removed child stays removed when its parent comes back", async ({ form }) => {
  await form.open(
    list({ records: [{ name: "a", id: 1, subtasks: saved("x", "y") }], fields: subtasks(), controls: button("undo") }),
  )
  await form.click("remove subtask")
  const before = await form.entries()
  await form.click("remove")
  await form.click("undo")
  expect(await form.entries()).toEqual(before)
  expect(await form.names()).toEqual(["a", "y"])
})

const container = (html) => `<div id="items" data-nested-form-target="container">${html}</div>`

for (const [action, wrap] of Object.entries({ replace: container, update: (html) => html })) {
  for (const [before, names] of [
    [[], []],
    [[], ["s"]],
    [["a"], ["a"]],
  ]) {
    test(`there is nothing to undo after a stream's ${action} of the container, from ${before.length} items to ${names.length}`, async ({
      form,
      page,
    }) => {
      const html = list({
        records: saved(...before),
        controls: `${controls}<output data-nested-form-target="count"></output>`,
      })
      await form.open(html.replace(`<div data-nested-form-target`, `<div id="items" data-nested-form-target`), {
        turbo: true,
      })
      await form.add("unsaved")
      await form.click("remove", before.length)
      await stream(
        form,
        `action="${action}" target="items"`,
        wrap(names.map((name) => listItem(7, { name, id: 7 })).join("")),
      )
      await expect(form.button("undo")).toHaveAttribute("aria-disabled", "true")
      await form.events()
      await form.announcement.evaluate((region) => region.replaceChildren())
      await form.button("undo").dispatchEvent("click")
      await form.settle()
      expect(await form.events()).toEqual([])
      await expect(form.announcement).toHaveText("")
      expect(await form.names()).toEqual(names)
      await expect(page.locator("output")).toHaveText(String(names.length))
      expect(await form.run(() => controllerOf().currentCount)).toBe(names.length)
    })
  }
}

test("there is nothing to undo after a stream's replace of a container that data-target names", async ({ form }) => {
  const plain = `<div id="items"></div>`
  const html = list({ add: `data-target="#items"`, controls })
  await form.open(html.replace(`<div data-nested-form-target="container"></div>`, plain), { turbo: true })
  await form.add("unsaved")
  await form.click("remove")
  await stream(form, `action="replace" target="items"`, plain)
  await form.events()
  await form.button("undo").dispatchEvent("click")
  expect(await form.events()).toEqual([])
  expect(await form.run(() => controllerOf().currentCount)).toBe(0)
  await expect(form.button("undo")).toHaveAttribute("aria-disabled", "true")
})

test("a stream that morphs one item leaves the others' removals to undo", async ({ form }) => {
  const attributes = `id="morphed"`
  await form.open(list({ records: [{ name: "a", id: 1, attributes }], controls }), { turbo: true })
  await form.add("unsaved")
  await form.click("remove", 1)
  await stream(form, `action="replace" method="morph" target="morphed"`, listItem(0, { name: "A", attributes }))
  expect(await form.names()).toEqual(["A"])
  await form.button("undo").dispatchEvent("click")
  expect(await form.names()).toEqual(["A", "unsaved"])
})

for (const attributes of ["hidden", `style="display: none"`]) {
  for (const [kind, id] of Object.entries({ saved: 1, unsaved: undefined })) {
    test(`the ${kind} item that its author marked ${attributes} is still hidden after undo`, async ({ form, page }) => {
      const html = list({ records: [{ name: "a", id, attributes }], controls })
      await form.open(id ? html : html.replaceAll("[_destroy]", "[other]"))
      expect(await form.run(() => controllerOf().removeItem(0))).toBe(true)
      await form.click("undo")
      expect(await form.tasks()).toMatchObject([{ name: "a" }])
      await expect(page.locator(".nested-fields")).toHaveCount(1)
      await expect(page.locator(".nested-fields")).toBeHidden()
    })
  }
}

test("undo keeps the last 1,000 steps, and reset still brings back what loaded", async ({ form }) => {
  await form.open(
    list({ records: [{ name: "loaded" }], settings: { a11y: false }, controls }).replaceAll("[_destroy]", "[other]"),
  )
  const names = await form.run(async () => {
    const list = controllerOf()
    await list.removeItem(0)
    for (let turn = 1; turn <= 2000; turn++) await list.removeItem(list.addItem({ data: { name: turn } }))
    const undo = document.querySelector(`[data-action$="#undo"]`)
    for (let turn = 0; turn < 1001; turn++) undo.click()
    return list.toJSON().map(({ name }) => Number(name))
  })
  expect([names.length, Math.min(...names), Math.max(...names)]).toEqual([1000, 1001, 2000])
  await expect(form.button("undo")).toHaveAttribute("aria-disabled", "true")
  await form.click("reset")
  expect(await form.names()).toEqual(["loaded"])
})
