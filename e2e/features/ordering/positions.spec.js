import { expect, test } from "../../support/form_page.js"
import { list, saved } from "../../support/markup.js"

const actions = ["remove", "moveUp", "moveDown"]

test("positions follow the screen after a remove and an add, but not at load", async ({ form }) => {
  await form.open(
    list({ records: saved("a", "b", "c").map((record) => ({ ...record, position: record.id })), actions }),
  )
  expect(await form.order()).toEqual(["a@101", "b@102", "c@103"])
  await form.click("remove", 1)
  await form.add("d")
  expect(await form.order()).toEqual(["a@1", "-102", "c@2", "d@3"])
})

test("a list that does not use order leaves a field named position alone, until a call moves an item", async ({
  form,
}) => {
  await form.open(list({ records: [{ name: "a", position: "Cook" }], settings: { positionStart: 0 } }))
  await form.add("b")
  expect(await form.order()).toEqual(["a@Cook", "b@"])
  await form.run(() => controllerOf().moveItem(1, 0))
  await form.add("c")
  expect(await form.order()).toEqual(["b@0", "a@1", "c@2"])
})

test("position-field names the field, and updatePositions renumbers on request", async ({ form }) => {
  await form.open(
    list({
      records: saved("a", "b"),
      settings: { positionField: "rank" },
      fields: (own) => `<input name="${own}[rank]" value="9">`,
    }),
  )
  await form.run(() => controllerOf().updatePositions())
  expect(await form.tasks()).toMatchObject([{ rank: "1" }, { rank: "2" }])
})

test("a blank new item posts no position, until it is filled in", async ({ form }) => {
  await form.open(list({ records: saved("a"), actions, settings: { initial: 2 } }))
  expect(await form.order()).toEqual(["a@1", "@"])
  await form.field("name", 1).fill("b")
  expect(await form.order()).toEqual(["a@1", "b@2"])
})

test("a blank new item posts its position only if it posts a [] field", async ({ form, page }) => {
  const fields = (own) => `<input type="hidden" name="${own}[tags][]"><input type="checkbox" name="${own}[days][]">`
  await form.open(list({ actions, fields }))
  await form.click("add")
  expect(await form.order()).toEqual(["@1"])
  await page.locator("[name$='[tags][]']").evaluate((input) => input.remove())
  expect(await form.order()).toEqual(["@"])
})
