// Under keep-edits, what was submitted gives way to the answer, and what came after the submit began stays.
import { expect, test } from "../support/form_page.js"
import { hidden, list, saved, subtasks } from "../support/markup.js"
import {
  autosave,
  conflicts,
  details,
  expectPosted,
  morphList,
  morphOf,
  open,
  refresh,
  rows,
  STREAM,
  tasks,
} from "../support/morphs.js"

const FLASH = `<turbo-stream action="after" target="list"><template><h1>Saved</h1></template></turbo-stream>`
const isDirty = (form) => form.run(() => controllerOf().isDirty)

const ANSWERS = {
  async "a redirect"(form, answer, html) {
    await form.serve(html)
    await answer({ status: 303, headers: { location: form.address } }, { renders: true })
  },
  "a stream": (form, answer, html) => answer({ contentType: STREAM, body: morphOf(html) }),
  async "a flash, and a later morph"(form, answer, html) {
    await answer({ contentType: STREAM, body: FLASH })
    await refresh(form, html)
  },
  async "an empty answer, and a later morph"(form, answer, html) {
    await answer({ contentType: STREAM, body: "" })
    await refresh(form, html)
  },
  "a morph that aborts it": (form, _, html) => refresh(form, html),
}

test.afterEach(({ form }) => form.page.unrouteAll({ behavior: "ignoreErrors" }))

for (const [kind, finish] of Object.entries(ANSWERS)) {
  test(`what is typed and added during a save outlives ${kind} (morph)`, async ({ form, page }) => {
    await open(form, tasks("a1 b2"))
    await form.click("remove", 1)
    await form.add("one")
    await form.add("two")
    await form.field("note").pressSequentially("Deliver ")
    const answer = await autosave(form)
    await form.field("note", 1).fill("later")
    await form.add("three")
    await form.field("note").press("End")
    await page.keyboard.type("before ")
    await finish(form, answer, tasks(rows("a1 one3 Two4", { 1: { note: "Deliver" } })))
    await page.keyboard.type("noon")
    expect(await form.tasks()).toMatchObject([
      { id: "1", note: "Deliver before noon" },
      { id: "3", name: "one", note: "later" },
      { id: "4", name: "Two" },
      { name: "three", position: "4" },
    ])
    expect(await conflicts(form)).toEqual([])
    expect(await isDirty(form)).toBe(true)
  })

  test(`a tidied value waits for the focus to leave, after ${kind} (morph)`, async ({ form }) => {
    await open(form, tasks("a1"))
    await form.field("note").pressSequentially("12.")
    await finish(form, await autosave(form), tasks(rows("a1", { 1: { note: "12.0" } })))
    await expect(form.field("note")).toHaveValue("12.")
    expect(await isDirty(form)).toBe(false)
    await form.field("name").focus()
    await expect(form.field("note")).toHaveValue("12.0")
    expect(await isDirty(form)).toBe(false)
  })
}

test("a value that was saved is no edit, so a colleague's morph replaces it with no conflict", async ({ form }) => {
  await open(form, tasks("a1 b2"))
  await form.field("name").fill("mine")
  await form.click("moveDown")
  await (
    await autosave(form)
  )({ contentType: STREAM, body: "" })
  expect(await isDirty(form)).toBe(false)
  await refresh(form, tasks("theirs1 b2"))
  await expectPosted(form, "theirs1 b2")
  expect(await conflicts(form)).toEqual([])
})

const FAILURES = {
  "an empty refusal": { status: 422, contentType: STREAM, body: "" },
  "a refusal that is only a flash": { status: 422, contentType: STREAM, body: FLASH },
  "a request that failed": undefined,
}

for (const [kind, response] of Object.entries(FAILURES)) {
  test(`after ${kind}, everything is still an edit at the next morph`, async ({ form }) => {
    await open(form, tasks("a1 b2"))
    await form.field("name").fill("mine")
    await form.click("remove", 1)
    await form.add("unsaved")
    await (
      await autosave(form)
    )(response)
    // Turbo logs a request that failed.
    await form.errors()
    expect(await isDirty(form)).toBe(true)
    await refresh(form, tasks("a1 b2 theirs3"))
    await expectPosted(form, "mine1 -2 unsaved theirs3")
  })
}

test("a 422 that morphs is an answer, and what it sends back is still unsaved", async ({ form, page }) => {
  await open(form, tasks("a1 b2"))
  await form.field("name").fill("mine")
  await form.click("remove", 1)
  await form.add("unsaved")
  const answer = await autosave(form)
  await form.field("note", 1).fill("later")
  const echo = [...rows("Mine1 b2", { 2: { flag: "true" } }), { name: "Unsaved", position: 2 }]
  await answer({ status: 422, contentType: STREAM, body: morphOf(tasks(echo)) + FLASH })
  await expect(page.locator("h1")).toBeVisible()
  await expectPosted(form, "Mine1 -2 Unsaved:later")
  expect(await isDirty(form)).toBe(true)
  await refresh(form, tasks("top3 a1 b2"))
  await expectPosted(form, "top3 Mine1 -2 Unsaved:later")
  expect(await conflicts(form)).toEqual([])
})

test("in a morph, new items pair by likeness, and one with no pair stays new", async ({ form }) => {
  await open(form, tasks("a1"))
  for (const name of ["x", "y", "z"]) await form.add(name)
  let answer = await autosave(form)
  for (const [index, note] of ["X", "Y", "Z"].entries()) await form.field("note", index + 1).fill(note)
  await answer({ contentType: STREAM, body: morphOf(tasks("a1 z5 x6")) })
  await expectPosted(form, "a1 z5:Z x6:X y:Y")

  answer = await autosave(form)
  await form.field("note", 3).fill("again")
  await answer({ contentType: STREAM, body: morphOf(tasks(rows("a1 z5 x6 renamed7", { 7: { note: "Y" } }))) })
  await expectPosted(form, "a1 z5 x6 renamed7:again")
})

test("a colleague's record is not taken for an item whose save a morph aborted", async ({ form }) => {
  await open(form, tasks("a1"))
  await form.add("mine")
  await autosave(form)
  await refresh(form, tasks("a1 theirs2"))
  await expectPosted(form, "a1 mine theirs2")
  await refresh(form, tasks("a1 theirs2 mine3"))
  await expectPosted(form, "a1 theirs2 mine3")
})

test("an item with nothing but its defaults never takes a colleague's record", async ({ form }) => {
  const options = { settings: { defaults: { note: "usual" } } }
  await open(form, tasks("a1", options))
  await form.click("add")
  const answer = await autosave(form)
  await answer({ contentType: STREAM, body: morphOf(tasks(rows("a1 theirs2", { 2: { note: "usual" } }), options)) })
  await form.page.keyboard.type("mine")
  await expectPosted(form, "a1 mine:usual theirs2:usual")
})

test("items find their records though the server tidies, fills in and sorts, and a colleague adds one", async ({
  form,
}) => {
  const fields = (own, record) =>
    `${details(own, record)} <input type="time" name="${own}[at]" value="${record.at ?? ""}">
    <input name="${own}[code]" value="${record.id ?? ""}"> <input type="file" name="${own}[file]">
    ${subtasks()(own, record)}`
  await open(form, tasks("a1", { fields }))
  await form.run(() => (document.forms[0].enctype = "multipart/form-data"))
  await form.run(() => {
    const added = [{ name: "walk", at: "10:00" }, { name: "walk", at: "09:00" }, { name: " call  Ann" }]
    for (const data of [...added, { subtasks: [{ name: "inner" }] }]) controllerOf().addItem({ data })
  })
  const answer = await autosave(form)
  for (const [index, note] of ["ten", "nine", "call", "parent"].entries())
    await form.field("note", index + 1).fill(note)
  const records = [
    { id: 2 },
    { id: 3, subtasks: saved("Inner") },
    { id: 1, name: "a" },
    { id: 4, name: "Call Ann." },
    { id: 5, name: "Walk", at: "08:00:00.000" },
    { id: 6, name: "Walk", at: "09:00:00.000" },
    { id: 7, name: "Walk", at: "10:00:00.000" },
  ]
  await answer({ contentType: STREAM, body: morphOf(tasks(records, { fields })) })
  const posted = await form.tasks()
  expect(posted.map(({ id, note }) => id + note)).toEqual(["2", "3parent", "1", "4call", "5", "6nine", "7ten"])
  expect(posted[1].subtasks_attributes).toMatchObject([{ id: "101" }])
})

test("items that hold only a file pair in order, and not with a record that is filled in", async ({ form }) => {
  const fields = (own, record) => `${details(own, record)} <input type="file" name="${own}[file]">`
  await open(form, tasks("a1", { fields }))
  await form.run(() => (document.forms[0].enctype = "multipart/form-data"))
  for (const nth of [1, 2]) {
    await form.click("add")
    await form.field("file", nth).setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") })
  }
  const answer = await autosave(form)
  for (const nth of [1, 2]) await form.field("note", nth).fill(`:${nth}`)
  await answer({ contentType: STREAM, body: morphOf(tasks([...rows("a1 theirs2"), { id: 3 }, { id: 4 }], { fields })) })
  expect((await form.tasks()).map(({ id, note }) => id + note)).toEqual(["1", "2", "3:1", "4:2"])
})

test("a 422 is known for our answer, though Turbo rewrites its stream", async ({ form, page }) => {
  const controls = `<div id="editor" data-turbo-permanent><p>Draft</p></div> <input name="search" autofocus>`
  const fields = (own, record) => (record.id ? `<div id="note" data-turbo-permanent>${details(own, record)}</div>` : "")
  await open(form, tasks("a1", { controls, fields }))
  await form.field("note").fill("kept")
  await page.locator("#editor p").evaluate((text) => text.append(" that has changed"))
  await form.add("mine")
  const answer = await autosave(form)
  await answer({
    status: 422,
    contentType: STREAM,
    body: morphOf(tasks([...rows("a1"), { name: "mine" }], { controls, fields })),
  })
  await expectPosted(form, "a1:kept mine")
})

test("an inner list stays when the error wrapper around the focused field goes", async ({ form, page }) => {
  const html = (wrap) =>
    tasks(rows("a1", { 1: { subtasks: saved("x") } }), {
      fields: (own, record) => wrap("<b>Note</b>") + wrap(details(own, record)) + subtasks()(own, record),
    })
  await open(
    form,
    html((part) => `<div class="field_with_errors">${part}</div>`),
  )
  await form.field("note").pressSequentially("mi")
  await refresh(
    form,
    html((part) => part),
  )
  await page.keyboard.type("ne")
  await expectPosted(form, "a1:mine(x101)")
  await expect(page.locator(".nested-fields > div:not([data-controller])")).toHaveCount(0)
})

test("a removal and an undo during a save outlive its morph", async ({ form }) => {
  await open(form, tasks("a1 b2"))
  await form.add("c")
  await form.click("remove", 1)
  const answer = await autosave(form)
  await form.click("undo")
  await form.click("remove", 2)
  await answer({ contentType: STREAM, body: morphOf(tasks("a1 c3")) })
  await expectPosted(form, "a1 b -3")
})

test("a file and an uploader's input that were saved are not sent again after the morph", async ({ form }) => {
  const fields = (own) => `<input type="file" name="${own}[file]">`
  await open(form, tasks("a1", { fields }))
  await form.run(() => (document.forms[0].enctype = "multipart/form-data"))
  await form.field("file").setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") })
  await form
    .field("file")
    .evaluate(
      (input, html) => input.insertAdjacentHTML("afterend", html),
      hidden("project[tasks_attributes][0][blob]", "b"),
    )
  await (
    await autosave(form)
  )({ contentType: STREAM, body: "" })
  await morphList(form, tasks("a1", { fields }))
  expect(await form.tasks()).toEqual([{ id: "1", name: "a", file: "", position: "1", _destroy: "false" }])
})

test("the parent's title goes on through a save and its morph", async ({ form, page }) => {
  const html = (title, lock) =>
    `<input name="project[title]" value="${title}">${hidden("project[lock_version]", lock)}${tasks("a1")}`
  await open(form, html("", 0))
  await form.field("title").pressSequentially("Deliver ")
  const answer = await autosave(form)
  await page.keyboard.type("before ")
  await ANSWERS["a redirect"](form, answer, html("Deliver", 1))
  await page.keyboard.type("noon")
  expect((await form.posted()).project).toMatchObject({ title: "Deliver before noon", lock_version: "1" })
})

test("an unsaved item that Turbo's Back has brought back makes the list dirty", async ({ form }) => {
  await form.open(list({ records: saved("a"), settings: { initial: 2 } }), { turbo: true })
  await form.serve("<h1>Elsewhere</h1>", form.options, "-other")
  for (const adds of [false, true]) {
    if (adds) await form.add("b")
    await form.run((url) => Turbo.visit(url), `${form.address}-other`)
    await expect(form.page.locator("h1")).toBeVisible()
    await form.settle()
    await form.run(() => history.back())
    await expect(form.field("name")).toBeVisible()
    expect(await isDirty(form)).toBe(adds)
  }
})
