import fc from "fast-check"
import { expect, test } from "../support/form_page.js"
import { escape, everyControl, list, saved, subtasks } from "../support/markup.js"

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
