import { expect, isFullBuild, test } from "../support/form_page.js"

async function open(form, path, query = {}) {
  await form.page.goto(`${process.env.SYMFONY_ORIGIN}${path}?${new URLSearchParams(query)}`)
  await form.settle()
}

const openProject = (form) => open(form, `/projects/${form.id}`)
const openMarkup = (form, view, items = [], query = {}) =>
  open(form, `/markup/${view}`, { items: JSON.stringify(items), ...query })
const named = (...names) => names.map((name) => ({ name }))

async function save(form) {
  await form.click("Save")
  return JSON.parse(await form.page.locator("pre").textContent())
}

/** Adds an item, and replaces the name in the field that takes focus. */
async function add(form, name, nth = 0, label = "Add") {
  await form.click(label, nth)
  await form.page.locator(":focus").fill(name)
}

test.describe("the example in the docs", () => {
  test("a refused save keeps the order and shows the error beside its field", async ({ form, page }) => {
    await openProject(form)
    await form.click("Remove", 2)
    await add(form, "TBD", 0, "Add task")
    await form.click("Up", 2)
    await form.click("Duplicate", 0)
    await form.click("Up", 2)
    await form.click("Up", 3)
    await form.click("Save")

    const error = page.getByText("This value should not be equal")
    await expect(error).toHaveCount(1)
    await expect(error.locator("xpath=../../input")).toHaveValue("TBD")
    await expect(page.locator("label")).toHaveText(["Title", "Name", "Name", "Name", "Name"])
    expect(await form.names()).toEqual(["Plan", "TBD", "Build", "Plan"])

    await form.settle()
    await form.field("name", 1).fill("Test")
    await add(form, "Party", 0, "Add task")
    // The removed task had the id 3, and no new one takes its place.
    expect(await save(form)).toEqual([
      { id: 1, position: 1, name: "Plan" },
      { id: 4, position: 2, name: "Test" },
      { id: 2, position: 3, name: "Build" },
      { id: 5, position: 4, name: "Plan" },
      { id: 6, position: 5, name: "Party" },
    ])
  })

  test("an emptied project takes a new task", async ({ form }) => {
    await openProject(form)
    for (let turn = 0; turn < 3; turn++) await form.click("Remove")
    expect(await save(form)).toEqual([])
    await openProject(form)
    await add(form, "Again", 0, "Add task")
    expect(await save(form)).toEqual([{ id: 4, position: 1, name: "Again" }])
  })

  test("setItems keeps the entities whose ids it is given", async ({ form }) => {
    await openProject(form)
    await form.run(() => controllerOf().setItems([{ id: 3, name: "Ship it" }, { name: "Rest" }, { id: 1 }]))
    expect(await save(form)).toEqual([
      { id: 3, position: 1, name: "Ship it" },
      { id: 4, position: 2, name: "Rest" },
      { id: 1, position: 3, name: "Plan" },
    ])
  })
})

test.describe("data-prototype @core", () => {
  for (const [theme, items] of [
    ["form_div_layout", []],
    ["bootstrap_5_layout", named("a")],
    ["form_table_layout", named("a")],
  ]) {
    test(`new entries join the collection that ${theme} prints`, async ({ form, page }) => {
      await openMarkup(form, "widget", items, { theme })
      await add(form, "b")
      await add(form, "c")
      await expect(page.locator("#list_items .nested-fields")).toHaveCount(2)
      expect(await form.repeatedIds()).toEqual([])
      expect(await save(form)).toEqual([...items, ...named("b", "c")])
    })
  }

  for (const [view, query] of [
    ["theme", { keys: "entry" }],
    ["macro", { keys: "__item__" }],
    ["macro", { keys: "entry", placeholder: "entry" }],
  ]) {
    test(`a ${view}'s prototype gives its defaults, with ${JSON.stringify(query)}`, async ({ form }) => {
      await openMarkup(form, view, named("a", "b"), query)
      await form.click("Remove", 1)
      await form.click("Add")
      await add(form, "c")
      expect(await save(form)).toEqual(named("a", "New", "c"))
    })
  }

  for (const [view, keys] of [
    ["theme", "__name__,__name__,__name__"],
    ["macro", "__name__,__name__,__name__"],
    ["macro", "__a__,__b__,__a__"],
  ]) {
    test(`a ${view} nests three collections named ${keys}`, async ({ form, page }) => {
      await openMarkup(form, view, [], { keys })
      await add(form, "a")
      await add(form, "b")
      await add(form, "c")
      await add(form, "d")
      await add(form, "e", 1)
      if (isFullBuild()) await form.button("Duplicate").last().click()
      expect(await form.repeatedIds()).toEqual([])
      await expect(page.locator("form")).not.toContainText("__")

      const tree = {
        name: "a",
        items: [
          { name: "b", items: named("c", "d") },
          { name: "e", items: [] },
        ],
      }
      expect(await save(form)).toEqual(isFullBuild() ? [tree, tree] : [tree])
    })
  }

  for (const query of [{}, { wrapped: "" }]) {
    test(`a list copies its first item if the prototype has less, with ${JSON.stringify(query)}`, async ({ form }) => {
      const first = { name: "a", items: [] }
      await openMarkup(form, "loop", [first], { keys: "__name__,__name__", ...query })
      await add(form, "b", 1)
      await add(form, "c", 1)
      await add(form, "gone", 2)
      await form.button("Remove").last().click()
      expect(await save(form)).toEqual([first, { name: "b", items: named("c") }])
    })
  }

  test("a prototype name that cannot be told is an error that names the fix", async ({ form }) => {
    await openMarkup(form, "macro", [], { keys: "entry" })
    await form.click("Add")
    await form.expectOneError("data-prototype", "prototype_name", "data-placeholder")
    expect(await save(form)).toEqual([])
  })
})

test("a saved entry's copy takes its inner entries along, and can be given more", async ({ form }) => {
  const first = { name: "a", items: named("b") }
  await openMarkup(form, "theme", [first], { keys: "__name__,__name__" })
  await form.click("Duplicate", 1)
  await add(form, "c", 1)
  expect(await save(form)).toEqual([first, { name: "a", items: named("b", "c") }])
})

test("a prototype's label reads as the item's number", async ({ form, page }) => {
  await openMarkup(form, "theme")
  await form.click("Add")
  await expect(page.locator(".nested-fields label")).toHaveText(["1", "Name"])

  await openMarkup(form, "macro")
  for (const name of ["a", "b", "c"]) await add(form, name)
  await form.click("Remove")
  await expect(page.locator("h3")).toHaveText(["Item 1 *", "Item 2 *"])
  await expect(page.locator("h3").last()).toHaveAttribute("title", "Item 2")
})

test("a timestamp fills dates in several parts, and toJSON gives the parts", async ({ form }) => {
  const addItem = (data) => form.run((data) => void controllerOf().addItem({ data }), data)
  const parts = {
    day: { year: "2032", month: "1", day: "2" },
    due: { date: "2032-01-02", time: { hour: "3", minute: "4" } },
  }
  await openMarkup(form, "theme", [], { dates: "" })
  await addItem({ day: "2032-01-02T03:04:00", due: "2032-01-02T03:04:00" })
  const [read] = await form.run(() => controllerOf().toJSON())
  expect(Object.keys(read)).not.toContain("due")
  await addItem(read)
  await addItem(parts)
  await addItem({ due: "soon" })
  expect(await form.warnings()).toEqual([expect.stringContaining(`"due" cannot hold "soon"`)])
  await form.click("Remove", 3)
  expect(await save(form)).toEqual(Array(3).fill({ name: "New", day: "2032-01-02", due: "2032-01-02 03:04:00" }))
})
