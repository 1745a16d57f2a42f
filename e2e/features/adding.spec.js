import { expect, test } from "../support/form_page.js"
import { button, escape, list, saved, subtasks, templateList, text } from "../support/markup.js"

const keysOf = async (form) => (await form.entries()).flatMap(([name]) => /\[(\w+)\]\[name\]$/.exec(name)?.[1] ?? [])

test("keys are digits and increase while the clock stands still or runs back", async ({ form }) => {
  await form.open(list({ records: saved("a", "b") }))
  await form.run(() => {
    for (const now of [1, 1, 0]) {
      Date.now = () => now
      controllerOf().addItem()
    }
  })
  expect(await keysOf(form)).toEqual(["0", "1", "2", "3", "4"])
})

test("a new key is above one that the server sent from the future", async ({ form }) => {
  await form.open(list({ records: saved("a") }).replaceAll("[0]", "[8000000000000000]"))
  await form.click("add")
  expect(await keysOf(form)).toEqual(["8000000000000000", "8000000000000001"])
})

for (const [outer, middle, inner] of [
  ["NEW_RECORD", "NEW_RECORD", "NEW_RECORD"],
  ["NEW", "NEW_SUB", "NEW_SUB_NOTE"],
  ["NEW_TASK_RECORD", "NEW_TASK", "NEW_TASK_RECORD"],
  ["$x.*", "(y)", "z+"],
]) {
  test(`children stay under their own parent with the placeholders ${outer}, ${middle}, ${inner}`, async ({ form }) => {
    const notes = (prefix) => list({ prefix: `${prefix}[notes_attributes]`, placeholder: inner, noun: "note" })
    await form.open(list({ placeholder: outer, fields: subtasks({ placeholder: middle, fields: notes }) }))
    for (const parent of [0, 1]) {
      await form.add(`task ${parent}`)
      await form.add(`subtask ${parent}`, "add subtask", parent)
      await form.add("x", "add note", parent)
      await form.add("y", "add note", parent)
    }
    expect(await form.tasks()).toMatchObject(
      [0, 1].map((parent) => ({
        name: `task ${parent}`,
        subtasks_attributes: [{ name: `subtask ${parent}`, notes_attributes: [{ name: "x" }, { name: "y" }] }],
      })),
    )
    expect(await form.repeatedIds()).toEqual([])
  })
}

test("links with data-template work at two levels, as the hotwire_nested_form gem prints them", async ({
  form,
  page,
}) => {
  const link = (label, html) =>
    `<a href="#" data-action="nested-form#add" data-insertion="before" data-template="${escape(html)}">${label}</a>`
  const own = "project[tasks_attributes][NEW_RECORD]"
  const child = `<div class="nested-fields">${text(`${own}[subtasks_attributes][NEW_RECORD][name]`)}</div>`
  const task = `<div class="nested-fields">${text(`${own}[name]`)}<div data-controller="nested-form">${link("child", child)}</div></div>`
  await form.open(`<div data-controller="nested-form">${link("task", task)}</div>`, { turbo: true })
  for (const label of ["task", "child", "child"]) {
    await page.getByRole("link", { name: label }).click()
    await page.keyboard.type(label)
  }
  expect(await form.tasks()).toEqual([{ name: "task", subtasks_attributes: [{ name: "child" }, { name: "child" }] }])
})

test("ids with no placeholder become unique, and references follow", async ({ form, page }) => {
  await form.open(
    templateList(`<div class="nested-fields">
      <label for="done">Done</label><input type="checkbox" id="done" name="t[NEW_RECORD][done]" aria-describedby="outside hint" list="ideas">
      <a href="#hint">?</a><span id="hint">NEW_RECORD</span><datalist id="ideas"></datalist>
      <div data-controller="nested-form"><div id="subs"></div>
        <template data-nested-form-template="SUB"><p class="nested-fields"><input list="ideas" name="t[NEW_RECORD][s][SUB][name]"></p></template>
        ${button("add", `data-placeholder="SUB" data-target="#subs"`, "add sub")}
      </div></div>`),
  )
  await form.click("add")
  await form.click("add")
  await form.click("add sub", 1)
  await page.getByText("Done").last().click()
  const [first, second] = await page.locator("div.nested-fields").all()
  await expect(first.getByRole("checkbox")).toHaveId("done")
  await expect(first.getByRole("checkbox")).not.toBeChecked()
  await expect(second.getByRole("checkbox")).toBeChecked()
  const hint = await second.locator("a + span").getAttribute("id")
  await expect(second.getByRole("checkbox")).toHaveAttribute("aria-describedby", `outside ${hint}`)
  await expect(second.getByRole("link")).toHaveAttribute("href", `#${hint}`)
  await expect(second.locator("a + span")).toHaveText(/^\d+$/)
  expect(await second.evaluate((item) => item.contains(item.querySelector("p input").list))).toBe(true)
  expect(await form.repeatedIds()).toEqual([])
})

for (const [attributes, names] of [
  ["", ["a", "1", "2"]],
  [`data-insertion="prepend"`, ["1", "2", "a"]],
  [`data-insertion="after"`, ["a", "1", "2"]],
]) {
  test(`a bulk add keeps its own order with ${attributes || "no insertion"}`, async ({ form }) => {
    await form.open(list({ records: saved("a"), add: `data-count="2" ${attributes}` }))
    await form.run(() => {
      let count = 0
      document.addEventListener("nested-form:before-add", ({ detail }) => (detail.fields.name.value = ++count))
    })
    await form.click("add")
    expect(await form.names()).toEqual(names)
    expect(await form.eventNames()).toEqual(["before-add", "after-add", "before-add", "after-add", "change"])
  })
}

test("an add control inside an item inserts beside that item", async ({ form }) => {
  await form.open(list({ records: saved("a", "b"), fields: () => button("add", `data-insertion="after"`, "below") }))
  await form.add("new", "below")
  expect((await form.tasks()).map(({ name, id }) => [name, id])).toEqual([
    ["a", "101"],
    ["new", undefined],
    ["b", "102"],
  ])
})

test("a data-target is looked up in the list first, then in the page, where its items still count", async ({
  form,
  page,
}) => {
  const item = `<p class="nested-fields"><input name="t[NEW_RECORD][name]"></p>`
  const controls = `<div class="box" id="inside"></div>${button("add", `data-target=".box"`, "near")}${button("add", `data-target="#far"`, "far")}`
  await form.open(`<div class="box" id="far"></div>${templateList(item, { max: 2 }, controls)}`)
  await form.click("near")
  await form.click("far")
  await expect(page.locator("#inside input")).toHaveCount(1)
  await expect(page.locator("#far input")).toHaveCount(1)
  await expect(form.button("add")).toBeDisabled()
})

test("each placeholder picks its template", async ({ form }) => {
  const other = `<template data-nested-form-template="NEW_LINK"><p class="nested-fields"><input name="links[NEW_LINK][url]"></p></template>`
  await form.open(list({ controls: other + button("add", `data-placeholder="NEW_LINK"`, "link") }))
  await form.add("x", "link")
  await form.add("y")
  expect(await form.posted()).toMatchObject({ links: [{ url: "x" }], project: { tasks_attributes: [{ name: "y" }] } })
})

for (const [where, html] of Object.entries({
  "around the table": (rows, rest) =>
    `<div data-controller="nested-form"><table><tbody>${rows}</tbody></table>${rest}</div>`,
  "on the table": (rows, rest) =>
    `<table data-controller="nested-form"><tbody>${rows}</tbody><tfoot><tr><td>${rest}</td></tr></tfoot></table>`,
})) {
  test(`rows go into the tbody, with the controller ${where}`, async ({ form, page }) => {
    const row = (key) => `<tr class="nested-fields"><td><input name="t[${key}][name]">${button("remove")}</td></tr>`
    await form.open(html(row(0), `<template data-nested-form-template>${row("NEW_RECORD")}</template>${button("add")}`))
    await form.run(() => controllerOf().addItem({ data: { id: 5 } }))
    await form.click("add")
    await expect(page.locator("tbody > tr")).toHaveCount(3)
    await expect(page.locator("table > :not(tbody, tfoot), tbody > :not(tr), tr > :not(td)")).toHaveCount(0)
    await expect(page.locator("table")).not.toHaveAttribute("role")
    await expect(form.announcement).toHaveText("Item 3 added.")
  })
}

test("the nodes beside an item come, move and go with it, whoever rendered them", async ({ form, page }) => {
  const item = (
    key,
    name,
  ) => `<div class="nested-fields">${text(`t[${key}][name]`, name)}${button("remove")}${button("moveUp")}</div>
    <p class="more"><input name="t[${key}][more]" value="${name}+"></p><hr>`
  await form.open(
    templateList(item("NEW_RECORD", "new")).replace("<template", `${item(0, "a")}${item(1, "b")}<template`),
  )
  await form.click("add")
  await form.click("moveUp", 2)
  await form.click("remove", 0)
  expect((await form.entries()).map(([, value]) => value)).toEqual(["new", "new+", "b", "b+"])
  await expect(page.locator("hr")).toHaveCount(2)
})

test("names with no key stay as they are", async ({ form }) => {
  await form.open(
    templateList(
      `<p class="nested-fields"><input name="tags[]"><input name="items[][name]">${button("duplicate")}</p>`,
    ),
  )
  await form.add("x")
  await form.click("duplicate")
  expect(await form.entries()).toEqual([
    ["tags[]", "x"],
    ["items[][name]", ""],
    ["tags[]", "x"],
    ["items[][name]", ""],
  ])
})

test("a canceled before-add leaves no trace", async ({ form, page }) => {
  await form.open(list({ records: saved("a") }))
  const before = await page.locator("form").innerHTML()
  await form.cancel("before-add")
  await form.click("add")
  expect(await page.locator("form").innerHTML()).toBe(before)
  expect(await form.eventNames()).toEqual(["before-add"])
})

test("a button with no type is never the form's default button", async ({ form, page }) => {
  const actions = ["remove", "duplicate"]
  await form.open(list({ records: saved("a"), actions }).replaceAll(`type="button"`, ""))
  await form.click("add")
  await form.run(() =>
    document.forms[0].addEventListener("submit", (event) => {
      event.preventDefault()
      document.title = event.submitter.textContent
    }),
  )
  await page.keyboard.press("Enter")
  await expect(page).toHaveTitle("Save")
  expect(await form.names()).toEqual(["a", ""])
})

test("it works under another identifier, as a subclass with its own defaults, inside the plain one", async ({
  form,
}) => {
  const inner = (own, record) =>
    subtasks()(own, record)
      .replaceAll("nested-form#", "steps#")
      .replace(`controller="nested-form"`, `controller="steps"`)
      .replace("data-nested-form-target", "data-steps-target")
  await form.open(list({ records: saved("a"), fields: inner }))
  await form.run(() => {
    document.addEventListener("steps:change", ({ detail }) => (document.title = `${detail.action} ${detail.count}`))
    Stimulus.register(
      "steps",
      class extends NestedFormController {
        static values = { max: { type: Number, default: 1 } }
      },
    )
  })
  await form.add("step", "add subtask")
  await expect(form.page).toHaveTitle("add 1")
  await expect(form.button("add subtask")).toBeDisabled()
  expect(await form.run(() => controllerOf().toJSON())).toMatchObject([
    { name: "a", subtasks_attributes: [{ name: "step" }] },
  ])
})
