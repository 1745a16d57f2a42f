import { expect, test } from "../support/form_page.js"
import { button, hidden, list, saved } from "../support/markup.js"

test("copyDown writes later live items, and fires input and change on what it changed", async ({ form, page }) => {
  const prices = (own, { name }) =>
    `<input name="${own}[price]" value="${name === "d" ? "5" : ""}">${button("copyDown", `data-nested-form-fields-param="price"`, "price down")}`
  await form.open(list({ records: saved("a", "b", "c", "d", "e"), fields: prices, actions: ["remove", "copyDown"] }))
  await form.field("price", 1).fill("5")
  await form.click("remove", 2)
  await form.events()
  await form.run(() =>
    ["input", "change"].forEach((name) =>
      document.addEventListener(name, () => events.push({ name: `native ${name}` })),
    ),
  )
  await form.click("price down", 1)
  expect((await form.tasks()).map(({ price }) => price)).toEqual(["", "5", undefined, "5", "5"])
  expect(await form.eventNames()).toEqual([
    "before-copy-down",
    "native input",
    "native change",
    "after-copy-down",
    "change",
  ])
  await form.click("copyDown")
  expect((await form.tasks()).at(-1)).toEqual({ name: "a", price: "", position: "5", _destroy: "false", id: "105" })
  await expect(page.locator("[name$='[name]']").nth(2)).toHaveValue("c")
})

test("copyDown leaves the key that id-field names, and copies a field called id", async ({ form }) => {
  const fields = (own, { name = "" }) =>
    `<input name="${own}[sku]" value="sku-${name}"><input name="${own}[id]" value="${name}">`
  const records = [{ name: "a" }, { name: "b" }]
  await form.open(list({ records, fields, actions: ["copyDown"], settings: { idField: "sku" } }))
  await form.click("copyDown")
  expect((await form.tasks())[1]).toMatchObject({ name: "a", sku: "sku-b", id: "a" })
})

test("copyDown unticks a checkbox that has a hidden twin, and leaves a lone hidden input", async ({ form }) => {
  const fields = (own, { name }) => `${hidden(`${own}[token]`, name)}
    ${hidden(`${own}[done]`, 0)}<input type="checkbox" name="${own}[done]" value="1" ${name === "b" ? "checked" : ""}>`
  await form.open(list({ records: saved("a", "b"), fields, actions: ["copyDown"] }))
  await form.click("copyDown")
  expect((await form.tasks())[1]).toMatchObject({ name: "a", done: "0", token: "b" })
})
