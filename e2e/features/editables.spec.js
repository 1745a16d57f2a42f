import { expect, test } from "../support/form_page.js"
import { list, saved, templateList } from "../support/markup.js"

test("an editable element posts what it shows, as HTML only when it is marked so", async ({ form, page }) => {
  const editables = () =>
    `<div contenteditable data-nested-form-field="plain">a <b>b</b></div><div contenteditable data-nested-form-field="rich" data-nested-form-html>a <b>b</b></div>`
  await form.open(list({ records: saved("a"), fields: editables, settings: { items: [{ rich: "<i>c</i>" }] } }))
  await expect(page.locator("i")).toHaveText("c")
  await form.run(() => document.querySelector("[contenteditable]").append("!"))
  expect(await form.tasks()).toMatchObject([{ plain: "a b!", rich: "a <b>b</b>" }, { rich: "<i>c</i>" }])
})

for (const [kind, html] of Object.entries({
  "a row that starts with its number": `<tr class="nested-fields"><td data-nested-form-number></td><td><input name="name"></td></tr>`,
  "a row of marked cells": `<tr class="nested-fields"><td data-nested-form-number></td><td contenteditable data-nested-form-field="name"></td></tr>`,
  "an item that is itself editable": `<p class="nested-fields" contenteditable data-nested-form-field="name"></p>`,
})) {
  test(`the id of ${kind} is posted, and moves with it`, async ({ form }) => {
    const settings = {
      namePattern: "t[{index}][{name}]",
      items: [
        { name: "a", id: 1 },
        { id: 2, name: "b" },
      ],
    }
    await form.open(templateList(html, settings, "<table><tbody></tbody></table>"))
    await form.run(() => controllerOf().moveItem(0, 1))
    expect(await form.posted()).toEqual({
      t: [
        { id: "2", name: "b" },
        { id: "1", name: "a" },
      ],
    })
  })
}
