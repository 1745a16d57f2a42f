// The fixtures are what ASP.NET Core 10 printed, and `items` varies that markup. No ASP.NET server runs here.
import { fixture } from "../support/fixtures.js"
import { expect, test } from "../support/form_page.js"
import { button, hidden, values } from "../support/markup.js"

const row = (key, { id = 0, name = "" }, extra) => `<div class="nested-fields">
  ${hidden(`Items[${key}].Id`, id)} <input id="Items_${key}__Name" name="Items[${key}].Name" value="${name}"> ${extra(key)}
  ${["remove", "duplicate", "copyDown"].map((action) => button(action)).join("")}</div>`

const SAVED = [..."abc"].map((name, index) => ({ name, id: 11 + index }))

function items({ records = SAVED, extra = () => "", template = true, settings } = {}) {
  return `<div data-controller="nested-form" ${values({ reindex: true, idField: "Id", ...settings })}>
    ${records.map((record, key) => row(key, record, extra)).join("")}
    ${template ? `<template data-nested-form-template="__key__">${row("__key__", {}, extra)}</template>` : ""}
    ${button("add", template ? `data-placeholder="__key__"` : "")} ${button("undo")}</div>`
}

const postedAs = async (form, pattern) =>
  (await form.entries()).filter(([name]) => pattern.test(name)).map(([, value]) => value)

const FORM = fixture("aspnet")
const FAILED_SAVE = fixture("aspnet_failed_save")
const control = (form, name) => form.page.locator(`[name="${name}"]:visible`)

test("copyDown and duplicate leave the key out", async ({ form }) => {
  await form.open(FORM.replace(button("remove").replace(" >", ">"), `$& ${button("copyDown")}`))
  await form.click("copyDown")
  await form.click("duplicate")
  expect(await postedAs(form, /Name$/)).toEqual(["a", "a", "a", "a"])
  expect(await postedAs(form, /\.Id$/)).toEqual(["11", "0", "12", "13"])
})

test("an id equal to the template's own means new", async ({ form }) => {
  await form.open(FORM)
  await form.click("add")
  await form.click("remove", 3)
  await form.click("remove", 0)
  expect(await postedAs(form, /\.Id$|Deleted$/)).toEqual(["11", "true", "12", "False", "13", "False"])
})

test("a flagged item posts its required fields as they loaded, under its new key", async ({ form }) => {
  await form.open(FORM)
  await control(form, "Items[0].Name").fill("")
  await control(form, "Items[0].Price").fill("1.234")
  await control(form, "Items[0].Done").uncheck()
  await form.click("remove")
  expect(await postedAs(form, /\[2\]\.(Id|Deleted|Name|Price|Done)/)).toEqual(["11", "true", "a", "2", "true", "false"])
  expect(await postedAs(form, /Index/)).toEqual(["2", "0", "1"])
  expect(await form.run(() => document.forms[0].checkValidity())).toBe(true)
})

test("a flagged parent posts the inner items that loaded, and no others", async ({ form }) => {
  await form.open(FAILED_SAVE)
  await control(form, "Items[0].Parts[0].Code").fill("")
  await form.click("add part")
  await form.click("remove")
  expect(await postedAs(form, /Parts/)).toEqual(["21", "p"])
  expect(await postedAs(form, /Name$/)).toEqual(["a", "new", "b"])
  expect(await form.run(() => document.forms[0].checkValidity())).toBe(true)
})

test("a null or blank id keeps the template's 0, and a saved item's own", async ({ form }) => {
  const prefilled = values({ items: [{ id: null, name: "from items" }] })
  await form.open(FORM.replace("<div", `<div ${prefilled}`))
  expect(await postedAs(form, /\.Id$/)).toEqual(["11", "12", "13", "0"])
  await form.run(() => {
    const list = controllerOf()
    list.setItems([{ id: 11 }, { id: 12 }, { id: 13 }, { id: null, name: "set", deleted: null }])
    list.addItem({ data: { id: "", name: "added" } })
    for (const index of [0, 4]) list.updateItem(index, { id: null, name: "updated" })
  })
  expect(await postedAs(form, /\.Id$/)).toEqual(["11", "12", "13", "0", "0"])
  expect(await postedAs(form, /Deleted$/)).toEqual(Array(5).fill("False"))
})

test("with no template, a new item posts no blank that ASP.NET refuses", async ({ form }) => {
  await form.open(FAILED_SAVE)
  await form.click("remove", 1)
  await form.click("add")
  expect(await postedAs(form, /\]\.Deleted$/)).toEqual(["false", "true", "false"])
  expect(await postedAs(form, /^Items\[1\]\.(Id|Version|OwnerId)/)).toEqual(["0", ""])
})

test("with no template, the flag of a new item is blank under other names", async ({ form }) => {
  await form.open(FAILED_SAVE.replaceAll(/\]\.(\w+)/g, "][$1]"))
  await form.click("add")
  expect(await postedAs(form, /Deleted/)).toEqual(["false", "false", "true", ""])
})

test("undo leaves false in a flag that came set", async ({ form }) => {
  await form.open(FAILED_SAVE)
  await form.click("undo")
  expect(await postedAs(form, /Deleted$/)).toEqual(["false", "false", "false"])
})

test("an item that the server rendered again with the template's id is removed without a request", async ({ form }) => {
  const html = items({ records: [SAVED[0], { name: "unsaved" }] })
  await form.open(html.replaceAll(`#remove"`, `#remove" data-nested-form-url-param="/absent"`))
  await form.click("remove", 1)
  expect(await postedAs(form, /Name$/)).toEqual(["a"])
})

for (const template of [true, false]) {
  test.describe(template ? "with a template" : "with no template", () => {
    const box = (key) => `<input type="checkbox" name="Items[${key}].Done" value="true">`
    const twins = SAVED.map((_, key) => hidden(`Items[${key}].Done`, "false")).join("")

    test("a copy of a ticked checkbox posts true before the twin at the end of the form", async ({ form, page }) => {
      await form.open(items({ extra: box, template }) + twins)
      await page.getByRole("checkbox").first().check()
      await form.click("duplicate")
      await form.click("duplicate", 2)
      const firstValue = async (key) => (await postedAs(form, new RegExp(`\\[${key}\\]\\.Done`)))[0] ?? "false"
      expect(await Promise.all([0, 1, 2, 3, 4].map(firstValue))).toEqual(["true", "true", "false", "false", "false"])
    })

    const POINTERS = {
      __Invariant: [(key) => hidden("__Invariant", `Items[${key}].Name`), (key) => `Items[${key}].Name`],
      "Items.Index": [(key) => hidden("Items.Index", key), String],
    }
    for (const [name, [extra, valueAt]] of Object.entries(POINTERS)) {
      test(`${name} follows its item through remove, duplicate, add and copyDown`, async ({ form }) => {
        await form.open(items({ extra, template }))
        await form.click("remove")
        expect(await postedAs(form, new RegExp(name))).toEqual([0, 1].map(valueAt))
        for (const action of ["duplicate", "add", "copyDown"]) await form.click(action)
        expect(await postedAs(form, new RegExp(name))).toEqual([0, 1, 2, 3].map(valueAt))
      })
    }

    test("Items.Index lists the keys of a list that is not reindexed", async ({ form }) => {
      await form.open(items({ extra: (key) => hidden("Items.Index", key), template, settings: { reindex: false } }))
      for (const action of ["remove", "duplicate", "add"]) await form.click(action)
      const keys = (await form.entries()).flatMap(([name]) => /\[(\d+)\]\.Name/.exec(name)?.[1] ?? [])
      expect(new Set(keys).size).toBe(4)
      expect(await postedAs(form, /Index/)).toEqual(keys)
    })

    test("dirname follows its field", async ({ form }) => {
      const extra = (key) => `<input name="Items[${key}].Note" dirname="Items[${key}].NoteDir">`
      await form.open(items({ extra, template }))
      for (const action of ["remove", "duplicate", "add"]) await form.click(action)
      const names = (await form.entries()).map(([name]) => name).filter((name) => name.endsWith("Dir"))
      expect(names).toEqual([0, 1, 2, 3].map((key) => `Items[${key}].NoteDir`))
    })

    test("a number that only happens to equal the key stays", async ({ form }) => {
      const extra = (key) => hidden(`Items[${key}].ProductId`, key === 1 ? 1 : 9)
      await form.open(items({ extra, template }))
      await form.click("remove")
      expect(await postedAs(form, /ProductId/)).toEqual(["1", "9"])
    })
  })
}
