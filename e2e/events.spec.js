import { readFileSync } from "node:fs"
import { expect, test } from "./support/form_page.js"
import { button, list, listItem, saved } from "./support/markup.js"

const number = () => `<b data-nested-form-number></b>`

for (const [event, label, count] of [
  ["before-add", "add", 4],
  ["after-add", "add", 4],
  ["change", "add", 4],
  ["before-remove", "remove", 2],
  ["after-remove", "remove", 2],
  ["after-undo", "undo", 3],
  ["before-duplicate", "duplicate", 4],
  ["after-duplicate", "duplicate", 4],
  ["before-sort", "moveDown", 3],
  ["after-sort", "moveDown", 3],
  ["before-copy-down", "copyDown", 3],
  ["after-copy-down", "copyDown", 3],
  ["before-update", "moveDown", 3],
  ["after-update", "moveDown", 3],
]) {
  test(`an item that a listener for ${event} appends is counted, numbered and given a position`, async ({
    form,
    page,
  }) => {
    const actions = ["remove", "duplicate", "moveDown", "copyDown"]
    const controls = `${button("undo")}<output data-nested-form-target="count"></output>`
    await form.open(list({ records: saved("a", "b"), fields: number, actions, controls }))
    if (label === "undo") await form.click("remove")
    await form.run(
      ([event, html]) => {
        const container = document.querySelector("[data-nested-form-target=container]")
        document.addEventListener(`nested-form:${event}`, () => container.insertAdjacentHTML("beforeend", html), {
          once: true,
        })
      },
      [event, listItem(900, { name: "appended" }, { fields: number, actions })],
    )
    // An item that stays blank would post no position.
    await (label === "add" ? form.add("typed") : form.click(label))
    const numbers = Array.from({ length: count }, (_, index) => String(index + 1))
    await expect(page.locator("output")).toHaveText(String(count))
    await expect(page.locator("b:visible")).toHaveText(numbers)
    const live = (await form.tasks()).filter(({ _destroy }) => _destroy !== "true")
    expect(live.map(({ position }) => position)).toEqual(numbers)
    expect(await form.run(() => controllerOf().currentCount)).toBe(count)
  })
}

test("fields behaves as a plain property of an event's detail", async ({ form }) => {
  await form.open(list())
  const facts = await form.run(() => {
    const details = []
    document.addEventListener("nested-form:after-add", ({ detail }) => details.push(detail))
    // A detail for each way of reading, as the first read of a lazy property is the one that can go wrong.
    const inputs = Array.from({ length: 5 }, () => controllerOf().addItem().querySelector("input"))
    const [proxied, spread, inherited, assigned, repeated] = details
    const replacement = {}
    const isAssigned = Reflect.set(assigned, "fields", replacement)
    return {
      proxy: new Proxy(proxied, {}).fields.name === inputs[0],
      spread: { ...spread }.fields?.name === inputs[1],
      inherited: Object.create(inherited).fields.name === inputs[2],
      assignment: isAssigned && assigned.fields === replacement,
      identity: new Proxy(repeated, {}).fields === repeated.fields && repeated.fields.name === inputs[4],
    }
  })
  expect(facts).toEqual({ proxy: true, spread: true, inherited: true, assignment: true, identity: true })
})

for (const [title, settings] of [["Add"], ["Remove"], ["Remove with an `animation`", { animation: "fade" }]]) {
  test(`the reference has the order of events for: ${title}`, async ({ form }) => {
    const row = readFileSync("docs/reference.md", "utf8")
      .split("\n")
      .find((line) => line.split("|")[1]?.trim() === title)
    const fields = () => "<b data-nested-form-number></b>"
    const records = title === "Add" ? saved("a") : saved("a", "b")
    await form.open(list({ records, fields, settings, add: `data-insertion="prepend"` }))
    await form.click(title === "Add" ? "add" : "remove")
    const names = () => form.run(() => events.map(({ name }) => name).filter((name) => name !== "ready"))
    await expect.poll(names).toEqual(row.split("|")[2].match(/[\w-]+/g))
  })
}
