import fc from "fast-check"
import { readFileSync } from "node:fs"
import { expect, test } from "../support/form_page.js"
import { escape, everyControl, list, saved, subtasks } from "../support/markup.js"
import { FORMS, withPlainKeys } from "./item_data_format_1.js"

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

// Each sample is the `toJSON()` of a release, 0.1.0 and 0.2.0, with what its form posted. Never regenerate one.
for (const format of [1, 2]) {
  const sample = JSON.parse(readFileSync(new URL(`item_data_format_${format}.json`, import.meta.url)))
  for (const [server, { items, posted }] of Object.entries(sample)) {
    test(`format ${format} data from a ${server} form opens whole`, async ({ form }) => {
      await form.open(FORMS[server]({ items }))
      expect(withPlainKeys(await form.entries())).toEqual(posted)
    })
  }
}

const person = (own) =>
  `<input name="${own}[first_name]"> <input name="${own}[zipCode]"> <input name="${own}[home_address_attributes][street_name]">`
const people = (options) =>
  list({ fields: (own, record) => person(own) + subtasks({ fields: person })(own, record), ...options })
const child = { first_name: "x", zipCode: "1", home_address: { street_name: "High" } }
const parents = (wrap, wrapAll = (entries) => entries) =>
  wrapAll(["a", "b"].map((name) => wrap({ name, id: 7, subtasks: wrapAll([wrap(child), wrap({ name: "y" })]) })))
const clean = JSON.stringify(parents((entry) => entry))

test("data in the shapes that servers send gives the same form as clean data", async ({ form }) => {
  await form.open(people({ controls: dataTarget(clean) }))
  const expected = await form.tasks()
  expect(expected[1].subtasks_attributes).toMatchObject([
    { first_name: "x", zipCode: "1", home_address_attributes: { street_name: "High" } },
    { name: "y" },
  ])
  const respell = (spell) => clean.replace(/"(\w+)":/g, (_, key) => `"${spell(key)}":`)
  for (const json of [
    respell((key) => key.replace(/(^|_)(.)/g, (...found) => found[2].toUpperCase())),
    respell((key) => key.replace("zipCode", "zip_code").replace("subtasks", "subtasksAttributes")),
    JSON.stringify(parents((task) => ({ task }))),
    JSON.stringify(parents((name) => ({ name }))),
    JSON.stringify(
      parents(
        ({ id, ...attributes }) => ({ id, type: "task", attributes }),
        (data) => ({ data }),
      ),
    ),
    JSON.stringify(
      parents(
        (entry) => entry,
        (results) => ({ count: 2, links: [{ rel: "next" }], errors: [], results }),
      ),
    ),
    JSON.stringify({
      data: {
        tasks: parents(
          (node) => ({ cursor: "c", node }),
          (edges) => ({ edges }),
        ),
      },
    }),
    JSON.stringify(
      parents(
        (entry) => entry,
        ([one, two]) => ({ _7: one, _3: two }),
      ),
    ).replaceAll(`"_`, `"`),
    clean.replaceAll(`"`, "&quot;"),
    parents((entry) => entry, JSON.stringify),
    JSON.stringify(clean),
  ]) {
    await form.run((html) => (document.forms[0].innerHTML = html), people({ controls: dataTarget(json) }))
    expect(await form.tasks(), json).toEqual(expected)
  }
})

test("entries that name no field get one warning, at any depth", async ({ form }) => {
  const parent = { name: "a", subtasks: [{ id: 1, titel: "x" }] }
  await form.open(people({ settings: { items: [parent, parent, {}] } }))
  expect(await form.warnings()).toEqual([expect.stringMatching(/item 1\.1 \(titel\).*first_name/)])
  expect(await form.names()).toEqual(["a", "", "a", "", ""])
})

test("only its exact name sets the flag, and an exact key wins", async ({ form }) => {
  await form.open(people({ settings: { items: [{ first_name: "a", firstName: "b", destroy: true, _Destroy: true }] } }))
  expect(await form.tasks()).toMatchObject([{ first_name: "a", _destroy: "false" }])
})

for (const [mention, settings] of Object.entries({
  "several lists: open, closed": { items: { open: [{ name: "a" }], closed: [{ name: "b" }] } },
  "JSON array": { items: { name: "a", subtasks: [{ name: "b" }] } },
  "both the field": { items: [{ firstName: "a", FirstName: "b" }] },
  "one record": { initial: 2, defaults: { id: 7 } },
  "JSON object": { defaults: [1] },
})) {
  test(`${JSON.stringify(settings)} gets one error`, async ({ form }) => {
    await form.open(people({ settings }))
    await form.expectOneError(mention)
    expect(await form.tasks()).toEqual([])
  })
}

test("addItem takes a Date, a Map and a FormData", async ({ form }) => {
  await form.open(list({ fields, settings: { items: [tidy] } }))
  await form.run((tidy) => {
    const moment = new Date(2027, 2, 5, 23, 30)
    const subtasks_attributes = new Map([7, 3].map((key, at) => [key, new Map([["name", "xy"[at]]])]))
    const posted = new FormData(document.forms[0])
    posted.append("urgent", "")
    controllerOf().addItem({ data: posted })
    const others = { day: moment, at: moment, time: moment, days: new Set(tidy.days), subtasks_attributes }
    controllerOf().addItem({ data: new Map(Object.entries({ ...tidy, ...others })) })
    controllerOf().addItem({ data: new URLSearchParams("token=1&task[name]=z&task[done]=0&task[done]=1") })
  }, tidy)
  const [first, ...others] = await form.tasks()
  expect(others).toEqual([first, first, expect.objectContaining({ name: "z", done: "1" })])
})

test("a date fills all parts of a date_select, or none", async ({ form }) => {
  const parts = [
    ["2026", "2027"],
    ["1", "3"],
    ["1", "5"],
    ["00", "08"],
    ["00", "30"],
  ]
  const due = (own) =>
    parts
      .map((options, at) => `<select name="${own}[due_at(${at + 1}i)]"><option>${options.join("<option>")}</select>`)
      .join("")
  await form.open(list({ fields: due, settings: { items: [{ due_at: "2027-03-05" }, { dueAt: "1999-03-05" }] } }))
  await form.run(() => void controllerOf().addItem({ data: { due_at: new Date(2027, 2, 5, 8, 30) } }))
  expect(await form.warnings()).toEqual([expect.stringContaining(`Item 2: the field "due_at" cannot hold`)])
  expect((await form.tasks()).map((task) => parts.map((_, at) => task[`due_at(${at + 1}i)`]).join(" "))).toEqual([
    "2027 3 5 00 00",
    "2026 1 1 00 00",
    "2027 3 5 08 30",
  ])
})

test("a multiple select takes values with commas between them, and keeps its default for unknown ones", async ({
  form,
}) => {
  const select = (own) =>
    `<select multiple name="${own}[ids][]"><option>1<option selected>2<option>3<option>1,2</select>`
  await form.open(list({ fields: select, settings: { items: ["1, 3", "1,2", "1,9"].map((ids) => ({ ids })) } }))
  expect((await form.tasks()).map(({ ids }) => ids)).toEqual([["1", "3"], ["1,2"], ["2"]])
  expect(await form.warnings()).toEqual([expect.stringContaining("Item 3")])
})

test("defaults fill every new item but a duplicate, and its own data wins", async ({ form }) => {
  const defaults = { name: "new", firstName: "Jo", subtasks: [{ name: "step" }] }
  const items = [{ name: "a", first_name: null, subtasks: [] }]
  await form.open(people({ settings: { defaults, items, initial: 2 }, actions: ["duplicate"] }))
  await form.click("add")
  await form.run(() => void controllerOf().addItem({ data: { name: "b", first_name: undefined } }))
  await form.click("duplicate")
  expect(await form.names()).toEqual(["a", "a", "new", "step", "new", "step", "b", "step"])
  expect((await form.tasks()).map(({ first_name }) => first_name)).toEqual(["", "", "Jo", "Jo", "Jo"])
})

test("the add events have the data, and editable elements among the fields", async ({ form }) => {
  await form.open(list({ fields: everyControl }))
  const heard = await form.run(() => {
    const heard = []
    for (const name of ["before-add", "after-add"]) {
      document.addEventListener(`nested-form:${name}`, ({ detail: { data, fields } }) =>
        heard.push([data ?? "none", fields.story.textContent]),
      )
    }
    controllerOf().addItem()
    controllerOf().element.dataset.nestedFormDefaultsValue = `{"size": 3}`
    controllerOf().addItem({ data: { task: { Story: "Once", extra: 1 } } })
    return heard
  })
  const filled = [{ size: 3, story: "Once", extra: 1 }, "Once"]
  expect(heard).toEqual([["none", ""], ["none", ""], filled, filled])
})
