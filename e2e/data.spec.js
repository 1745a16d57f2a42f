import fc from "fast-check"
import { expect, test } from "./support/form_page.js"
import { button, escape, everyControl, hidden, list, saved, subtasks, templateList } from "./support/markup.js"

const fields = (own, record) => everyControl(own) + subtasks({ fields: everyControl })(own, record)
const dataTarget = (json) => `<script type="application/json" data-nested-form-target="data">${json}</script>`
const TRICKY = `"><b>$& NEW_RECORD {number}`

test("items follow the server's own, even past max, and loading fires only ready", async ({ form }) => {
  await form.open(
    list({
      records: saved("a"),
      settings: {
        max: 2,
        initial: 5,
        items: [
          { name: "b", id: 7 },
          { name: "c", unknown: 1 },
        ],
      },
    }),
  )
  expect((await form.tasks()).map(({ name, id }) => [name, id])).toEqual([
    ["a", "101"],
    ["b", "7"],
    ["c", undefined],
  ])
  expect(await form.run(() => events)).toEqual([{ name: "ready", count: 3 }])
  await form.click("remove", 1)
  expect((await form.tasks())[1]).toMatchObject({ id: "7", _destroy: "true" })
})

test("initial adds blank items up to max", async ({ form }) => {
  await form.open(list({ records: saved("a"), settings: { initial: 5, max: 3 } }))
  expect(await form.names()).toEqual(["a", "", ""])
})

test("the data param fills an item, and addItem fills nested lists in the same call", async ({ form }) => {
  await form.open(list({ fields, add: `data-nested-form-data-param="${escape(`{"name": "a"}`)}"` }))
  await form.click("add")
  const json = await form.run(() => {
    controllerOf().addItem({ index: 0, data: { name: "b", subtasks: [{ name: "b1", id: 4 }] } })
    return controllerOf().toJSON()
  })
  expect(json).toMatchObject([
    {
      name: "b",
      size: "2",
      tags: [],
      kind: "bug",
      done: false,
      urgent: true,
      subtasks_attributes: [{ name: "b1", id: "4" }],
    },
    { name: "a", subtasks_attributes: [] },
  ])
})

const tidy = {
  name: "7",
  notes: "",
  size: "3",
  billable: "false",
  tags: ["a"],
  days: ["tu", "we"],
  kind: "idea",
  done: true,
  urgent: false,
  day: "2027-03-05",
  at: "2027-03-05T23:30",
  time: "23:30",
  subtasks_attributes: [{ name: "x" }, { name: "y" }],
}
const stamp = "2027-03-05T23:30:00.000-08:00"
for (const [kind, json] of Object.entries({
  "numbers, nulls and timestamps": JSON.stringify([
    {
      ...tidy,
      name: 7,
      notes: null,
      size: 3,
      billable: 0,
      tags: "a",
      done: 1,
      urgent: null,
      day: stamp,
      at: stamp,
      time: stamp,
    },
  ]),
  "booleans as text": JSON.stringify([
    { ...tidy, billable: false, done: "TRUE", urgent: "0", size: "3.0", at: "2027-03-05 23:30:00 UTC" },
  ]),
  "a byte-order mark and white space": `\uFEFF\n ${JSON.stringify([tidy])}\r\n`,
  "objects keyed by index": JSON.stringify({
    0: { ...tidy, subtasks_attributes: { 0: { name: "x" }, 1: { name: "y" } } },
  }),
  "full field names": JSON.stringify([
    {
      ...Object.fromEntries(
        Object.entries(tidy)
          .slice(0, -1)
          .map(([name, value]) => [`project[tasks_attributes][4][${name}]${Array.isArray(value) ? "[]" : ""}`, value]),
      ),
      "project[tasks_attributes][4][subtasks_attributes][0][name]": "x",
      "project[tasks_attributes][4][subtasks_attributes][1][name]": "y",
    },
  ]),
})) {
  test(`data with ${kind} gives the same form as tidy data`, async ({ form }) => {
    await form.open(list({ fields, settings: { items: [tidy] } }))
    const expected = await form.tasks()
    expect(expected).toMatchObject([
      { at: "2027-03-05T23:30", done: "1", days: ["tu", "we"], subtasks_attributes: [{ name: "x" }, { name: "y" }] },
    ])
    await form.open(list({ fields, controls: dataTarget(json) }))
    expect(await form.tasks()).toEqual(expected)
  })
}

for (const [name, value] of Object.entries({
  size: "XXL",
  day: "01/02/2027",
  amount: "1,5",
  done: "maybe",
  kind: 3,
  level: 500,
  notes: { a: 1 },
  tags: ["z"],
  owner_id: 2 ** 60,
})) {
  test(`${JSON.stringify(value)} for ${name} gets a warning, and the default stays`, async ({ form }) => {
    await form.open(list({ fields, settings: { items: [{}, { [name]: value }] } }))
    expect(await form.warnings()).toEqual([
      expect.stringContaining(`Item 2: the field "${name}" cannot hold ${JSON.stringify(value)}`),
    ])
    const [blank, filled] = await form.tasks()
    expect(filled).toEqual(blank)
  })
}

test("an object fills a record that is nested without a list", async ({ form }) => {
  const settings = { items: [{ address: { id: 3, city: "Oslo" } }] }
  await form.open(list({ settings, fields: (own) => `<input name="${own}[address_attributes][city]">` }))
  expect((await form.tasks())[0].address_attributes).toEqual({ id: "3", city: "Oslo" })
})

test("toJSON() fed to items reproduces what the form posts", async ({ form }) => {
  const line = fc.oneof(
    fc.constant(TRICKY),
    fc.string({ unit: "grapheme", maxLength: 6 }).map((text) => text.replace(/[\r\n]/g, "")),
  )
  const lines = fc.array(line, { maxLength: 3 }).map((parts) => parts.join("\n"))
  const moment = fc
    .date({ min: new Date("1990"), max: new Date("2090"), noInvalidDate: true })
    .map((date) => date.toISOString())
  const controls = {
    id: fc.nat(),
    name: line,
    notes: lines,
    story: lines,
    secret: line,
    owner_id: line,
    amount: fc.integer(),
    level: fc.nat(100),
    day: moment,
    at: moment,
    time: moment,
    color: fc.constantFrom("#aa00ff", "#123456"),
    size: fc.constantFrom(null, 1, 3),
    billable: fc.boolean(),
    tags: fc.subarray(["a", "b", "c"]),
    days: fc.subarray(["mo", "tu", "we"]),
    kind: fc.constantFrom(null, "bug", "idea"),
    done: fc.boolean(),
    urgent: fc.boolean(),
  }
  const records = (shape) => fc.array(fc.record(shape, { requiredKeys: [] }), { minLength: 1, maxLength: 2 })
  await form.open("")
  const render = async (items) => {
    await form.run((html) => (document.forms[0].innerHTML = html), list({ fields, settings: { items } }))
    return form.tasks()
  }
  await fc.assert(
    fc.asyncProperty(records({ ...controls, subtasks: records(controls) }), async (items) => {
      const posted = await render(items)
      expect(posted.map(({ story }) => story.replaceAll("\r", ""))).toEqual(items.map(({ story = "" }) => story))
      expect(await render(await form.run(() => controllerOf().toJSON()))).toEqual(posted)
    }),
    { seed: 20270101, numRuns: 40 },
  )
})

test("data is text in fields, views, editable elements and attributes", async ({ form, page }) => {
  const views = () =>
    `<p data-nested-form-field="name" data-nested-form-attr-title="{number}: {name}"></p><div contenteditable data-nested-form-field="story"></div>`
  await form.open(
    list({ fields: views, settings: { items: [{ name: TRICKY, story: TRICKY }] }, actions: ["duplicate", "moveDown"] }),
  )
  await form.click("duplicate")
  await form.click("moveDown")
  await expect(page.locator("p, [contenteditable]")).toHaveText([TRICKY, TRICKY, TRICKY, TRICKY])
  await expect(page.locator("p").last()).toHaveAttribute("title", `2: ${TRICKY}`)
  await expect(page.locator("b")).toHaveCount(0)
  expect(await form.tasks()).toMatchObject([
    { name: TRICKY, story: TRICKY },
    { name: TRICKY, story: TRICKY },
  ])
})

test("an editable element posts what it shows, as HTML only when it is marked so", async ({ form, page }) => {
  const editables = () =>
    `<div contenteditable data-nested-form-field="plain">a <b>b</b></div><div contenteditable data-nested-form-field="rich" data-nested-form-html>a <b>b</b></div>`
  await form.open(list({ records: saved("a"), fields: editables, settings: { items: [{ rich: "<i>c</i>" }] } }))
  await expect(page.locator("i")).toHaveText("c")
  await form.run(() => document.querySelector("[contenteditable]").append("!"))
  expect(await form.tasks()).toMatchObject([{ plain: "a b!", rich: "a <b>b</b>" }, { rich: "<i>c</i>" }])
})

for (const [attribute, datum] of [
  ["onclick", "alert(1)"],
  ["srcdoc", "<b>"],
  ["href", " Java\tScript:alert(1)"],
]) {
  test(`data never becomes script through ${attribute}`, async ({ form, page }) => {
    await form.open(
      list({
        fields: () => `<a data-nested-form-attr-${attribute}="{x}">link</a>`,
        settings: { items: [{ x: datum }] },
      }),
    )
    await expect(page.locator("a")).not.toHaveAttribute(attribute)
    await form.expectOneError(attribute, "refused")
  })
}

test("numbers follow count-from and count-by, and a canceled update keeps its number but not its key", async ({
  form,
  page,
}) => {
  const number = () => `<h3 data-nested-form-number="Car {number}:" data-nested-form-attr-data-key="{key}"></h3>`
  await form.open(list({ fields: number, settings: { countFrom: 10, countBy: -2, reindex: true, initial: 3 } }))
  await expect(page.locator("h3")).toHaveText(["Car 10:", "Car 8:", "Car 6:"])
  await form.run(() =>
    document.addEventListener(
      "nested-form:before-update",
      (event) => event.detail.index === 1 && event.preventDefault(),
    ),
  )
  await form.click("remove")
  await expect(page.locator("h3")).toHaveText(["Car 10:", "Car 6:"])
  await expect(page.locator("h3").last()).toHaveAttribute("data-key", "1")
  expect((await form.events()).filter(({ name }) => name.endsWith("update"))).toEqual([
    { name: "before-update", index: 0 },
    { name: "before-update", index: 1 },
    { name: "after-update", index: 0 },
  ])
})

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

test.describe("naming", () => {
  const bare = `<div class="nested-fields"><label for="email">Mail</label><input name="email"><input type="checkbox" name="tags[]" value="a" checked>${button("remove")}</div>`

  for (const [namePattern, email, tags] of [
    ["contact[{index}][{name}]", "contact[5][email]", "contact[5][tags][]"],
    ["items__{name}__{index}", "items__email__5", "items__tags__5[]"],
    ["Items[{index}].{name}", "Items[5].email", "Items[5].tags[]"],
  ]) {
    test(`the pattern ${namePattern} names fields and points labels at them`, async ({ form, page }) => {
      await form.open(
        templateList(bare, {
          namePattern,
          reindex: true,
          startIndex: 5,
          indexStep: 5,
          items: [{ email: "a" }, { email: "b" }],
        }),
      )
      await form.click("remove")
      await page.getByText("Mail").click()
      await page.keyboard.press("End")
      await page.keyboard.type("!")
      expect(await form.entries()).toEqual([
        [email, "b!"],
        [tags, "a"],
      ])
    })
  }

  for (const inner of [
    "phones[{index}][{name}]",
    "c[{index}][phones][{index}][{name}]",
    "c[NEW_RECORD][phones][{index}][{name}]",
  ]) {
    test(`the nested pattern ${inner} follows its parent's key`, async ({ form }) => {
      const phones = templateList(`<p class="nested-fields"><input name="number"></p>`, {
        namePattern: inner,
        reindex: true,
      })
        .replace(`template="NEW_RECORD"`, `template="PHONE"`)
        .replace(`#add"`, `#add" data-placeholder="PHONE"`)
      const items = [{ name: "a" }, { name: "b", phones: [{ number: "1" }] }]
      await form.open(
        templateList(`<div class="nested-fields"><input name="name">${button("remove")}${phones}</div>`, {
          namePattern: "c[{index}][{name}]",
          reindex: true,
          items,
        }),
      )
      await form.click("remove")
      await form.add("2")
      expect(await form.entries()).toEqual([
        ["c[0][name]", "b"],
        ["c[0][phones][0][number]", "1"],
        ["c[0][phones][1][number]", "2"],
      ])
    })
  }

  test("a pattern also names the bare items that the server rendered, with no template", async ({ form }) => {
    const item = (kind) =>
      `<div class="nested-fields"><input name="name" value="${kind}"><input type="radio" name="kind" value="${kind}" checked></div>`
    await form.open(
      `<div data-controller="nested-form" data-nested-form-name-pattern-value="c[{index}][{name}]">${item("a")}${item("b")}${button("add")}</div>`,
    )
    await form.add("c")
    expect(await form.posted()).toEqual({ c: [{ name: "a", kind: "a" }, { name: "b", kind: "b" }, { name: "c" }] })
  })

  test("reindex renames in place, and loses no choice, focus or address", async ({ form, page }) => {
    const choices = (
      own,
      { id, name },
    ) => `<input type="radio" name="${own}[kind]" value="${name}" checked>${hidden(`${own}[row]`, /\[(\w+)\]$/.exec(own)[1])}
      <a href="/project/tasks_attributes/1/edit" data-url="/tasks/1">${id}</a>`
    const records = [
      { name: "a", id: 1 },
      { name: "b", id: 2, subtasks: saved("b1") },
    ]
    await form.open(
      list({
        records,
        settings: { reindex: true },
        fields: (own, record) => choices(own, record) + subtasks()(own, record),
      }),
    )
    await form.field("name", 1).focus()
    await form.run(() => controllerOf().removeItem(0))
    await expect(page.locator("#project_tasks_attributes_0_name")).toBeFocused()
    await expect(page.locator("a:visible")).toHaveAttribute("data-url", "/tasks/1")
    await form.add("b2", "add subtask")
    const own = "project[tasks_attributes]"
    expect(Object.fromEntries(await form.entries())).toMatchObject({
      [`${own}[0][id]`]: "2",
      [`${own}[0][kind]`]: "b",
      [`${own}[0][row]`]: "0",
      [`${own}[0][subtasks_attributes][0][id]`]: "101",
      [`${own}[1][id]`]: "1",
      [`${own}[1][_destroy]`]: "true",
    })
    expect((await form.tasks())[1].subtasks_attributes).toMatchObject([{ name: "b1" }, { name: "b2" }])
  })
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
