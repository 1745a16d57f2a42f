import { expect, test } from "../../support/form_page.js"
import { button, list, saved } from "../../support/markup.js"

const sortBy = (by, direction = "asc") =>
  button("sort", `data-nested-form-by-param="${by}" data-nested-form-direction-param="${direction}"`, direction)

test("sort takes numbers as numbers, text by the page's language, and blanks last", async ({ form }) => {
  await form.open(
    list({ records: saved("ä", "", "10", "z", "9", "-2.5"), controls: sortBy("name") + sortBy("name", "desc") }),
    { lang: "sv" },
  )
  await form.click("asc")
  expect(await form.order()).toEqual(["-2.5@1", "9@2", "10@3", "z@4", "ä@5", "@6"])
  await form.click("desc")
  expect(await form.names()).toEqual(["ä", "z", "10", "9", "-2.5", ""])
})

test("sort is stable, fires a pair for each item that moves, and one cancel stops it whole", async ({ form }) => {
  await form.open(list({ records: saved("b", "a", "c", "c"), controls: sortBy("name") + sortBy("name", "desc") }))
  await form.click("asc")
  expect(await form.eventNames()).toEqual(["before-sort", "before-sort", "after-sort", "after-sort", "change"])
  await form.run(() =>
    document.addEventListener(
      "nested-form:before-sort",
      (event) => event.detail.oldIndex === 0 && event.preventDefault(),
    ),
  )
  await form.click("desc")
  expect((await form.tasks()).map(({ id }) => id)).toEqual(["102", "101", "103", "104"])
})

for (const [lang, order] of Object.entries({
  en: ["(12)", "$9", "1,200.00", "1500.00", "1,25"],
  de: ["1,25", "1,5", "2.5", "1.200 €", "1.234,50"],
})) {
  test(`sort reads typed numbers by the nearest lang, ${lang}`, async ({ form }) => {
    const records = saved(...order.toReversed())
    await form.open(list({ records, controls: sortBy("name"), attributes: `lang="${lang}"` }), { lang: "fr" })
    await form.click("asc")
    expect(await form.order()).toEqual(order.map((name, at) => `${name}@${at + 1}`))
  })
}

test("sort reads a number input in machine format, in any language", async ({ form }) => {
  const fields = (own, { name }) => `<input type="number" step="any" name="${own}[amount]" value="${name}">`
  await form.open(list({ records: saved("2", "1.125"), fields, controls: sortBy("amount") }), { lang: "de" })
  await form.click("asc")
  expect(await form.order()).toEqual(["1.125@1", "2@2"])
})

test("sort orders a select by value, or by label when asked", async ({ form }) => {
  const options = Object.entries({ "": "Choose", 1: "Zoe", 2: "Ann" })
  const fields = (own, { name }) =>
    `<select name="${own}[owner]">${options.map(([id, label]) => `<option value="${id}" ${label === name ? "selected" : ""}>${label}`).join("")}</select>`
  const using = (way) => button("sort", `data-nested-form-by-param="owner" data-nested-form-using-param="${way}"`, way)
  const controls = sortBy("owner") + using("label") + using("text")
  await form.open(list({ records: saved("Choose", "Ann", "Zoe"), fields, controls }))
  await form.click("asc")
  expect(await form.order()).toEqual(["Zoe@1", "Ann@2", "Choose@3"])
  await form.click("label")
  await form.click("text")
  await form.expectOneError("value or label")
  expect(await form.order()).toEqual(["Ann@1", "Zoe@2", "Choose@3"])
})
