// Under keep-edits an item keeps its elements, and the server's changes arrive around them.
import { expect, test } from "../support/form_page.js"
import { hidden, list, listItem, subtasks } from "../support/markup.js"
import {
  actions,
  conflicts,
  details,
  expectPosted,
  head,
  morphList,
  MORPHS,
  open,
  refresh,
  rows,
  tasks,
} from "../support/morphs.js"
import { stream } from "../support/streams.js"

const attach = (field, name) => field.setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(name) })
const trix = (own, { body = "" }) => {
  const id = own.replace(/\W+/g, "_")
  return `<input type="hidden" id="${id}" name="${own}[body]" value="${body}"><trix-editor input="${id}"></trix-editor>`
}

async function openWithWidgets(form, html) {
  await form.open(html, { turbo: true, head, widgets: true })
  await form.run(() => customElements.whenDefined("trix-editor").then(() => {}))
  await form.settle()
}

for (const [kind, { open, morph }] of Object.entries(MORPHS)) {
  test(`a ${kind} morph brings the server's markup, and leaves what a script has done`, async ({ form, page }) => {
    const fields = (own, { lock, error, hint = "old" }) => {
      const note = `<input name="${own}[note]" class="field ${error ? "is-invalid" : ""}" ${error ? "required" : ""}>`
      return `<details><summary>More</summary><i title="${hint}">${hint}</i></details><output>0</output><u>Tip</u>
        ${error ? `<div class="field_with_errors">${note}</div><p class="error">${error}</p>` : note}
        ${lock ? hidden(`${own}[lock_version]`, lock) : ""}`
    }
    await open(form, tasks("a1", { fields }))
    await page.getByText("More").click()
    await form.field("note").pressSequentially("mi")
    const note = await form.field("note").elementHandle()
    await note.evaluate((input) => {
      const item = input.parentNode
      input.classList.add("touched")
      item.querySelector("output").textContent = "42"
      item.querySelector("u").remove()
      item.insertAdjacentHTML(
        "beforeend",
        `<input type="hidden" name="${input.name.replace("note", "upload")}" value="blob">`,
      )
    })

    await morph(form, tasks(rows("top2 a1", { 1: { lock: 3, error: "Bad", hint: "new" } }), { fields }))
    await page.keyboard.type("ne")
    await expectPosted(form, "top2 a1:mine")
    const item = page.locator(".nested-fields").last()
    expect((await form.tasks())[1]).toMatchObject({ upload: "blob", lock_version: "3" })
    await expect(item.locator("details[open] i[title=new]")).toHaveText("new")
    await expect(item.locator(".field_with_errors > .field.touched.is-invalid[required]")).toBeFocused()
    await expect(item.locator(".field_with_errors + .error")).toHaveText("Bad")

    await morph(form, tasks("a1", { fields }))
    await expect(item.locator(".error, .field_with_errors, .is-invalid, [required], u")).toHaveCount(0)
    await expect(item.locator("output")).toHaveText("42")
    expect(await note.evaluate((input) => input === document.activeElement)).toBe(true)
    expect(await form.tasks()).toEqual([
      { id: "1", name: "a", note: "mine", upload: "blob", position: "1", _destroy: "false" },
    ])
  })
}

test("a morph brings what is around the items, and the list's values", async ({ form, page }) => {
  await open(form, tasks("a1", { controls: "<h2>Old</h2>" }))
  await form.add("b")
  await refresh(
    form,
    tasks("a1", {
      controls: "<h3>New</h3>",
      settings: { max: 3 },
      fields: (own) => `<input name="${own}[note]" value="n">`,
    }),
  )
  await expect(page.getByRole("heading")).toHaveText(["New"])
  await form.add("c")
  await expectPosted(form, "a1:n b c:n")
  await expect(form.button("add")).toBeDisabled()
})

test("a morph does not disturb an input method", async ({ form, page, browserName }) => {
  await open(form, tasks("a1"))
  await form.field("note").focus()
  const input = await form.field("note").elementHandle()
  await input.evaluate((input) => (input.onblur = () => console.error("The field lost the focus.")))
  // Only Chromium's driver can compose. Elsewhere it is enough that the focus never leaves.
  const session = browserName === "chromium" && (await page.context().newCDPSession(page))
  if (session) await session.send("Input.imeSetComposition", { text: "にほ", selectionStart: 2, selectionEnd: 2 })
  await refresh(form, tasks("top2 a1"))
  await page.keyboard.insertText("日本")
  expect((await form.tasks())[1].note).toBe("日本")
  await input.evaluate((input) => (input.onblur = null))
})

test("a removal that waits for its confirmation outlives a morph", async ({ form }) => {
  await open(form, tasks("a1 b2"))
  await form.run(() => {
    const answer = new Promise((agree) => (window.agree = agree))
    document.addEventListener("nested-form:before-remove", ({ detail }) => detail.waitUntil(answer))
  })
  await form.click("remove", 1)
  await refresh(form, tasks("top3 a1 b2"))
  await form.run(() => window.agree(true))
  await expectPosted(form, "top3 a1 -2")
})

test("a pasted cell's warning outlives a morph", async ({ form }) => {
  const options = {
    fields: (own) => `<input type="number" name="${own}[note]">`,
    attributes: `data-action="paste->nested-form#paste"`,
  }
  await open(form, tasks("a1", options))
  await form.field("name").evaluate((input) => {
    input.dispatchEvent(
      Object.assign(new Event("paste", { bubbles: true }), { clipboardData: { getData: () => "x\tmany" } }),
    )
  })
  await refresh(form, tasks("top2 a1", options))
  expect(await form.field("note", 1).evaluate(({ validationMessage }) => validationMessage)).toContain("many")
})

for (const attributes of [`id="list"`, ""]) {
  test(`values, files, Trix and the caret outlive a morph that gives the list other ancestors, with ${attributes || "no id"}`, async ({
    form,
    page,
  }) => {
    const fields = (own, record) =>
      `${trix(own, record)}<input type="file" name="${own}[file]"><select data-controller="tom-select" name="${own}[size]"><option>S</option><option>L</option></select>`
    const html = tasks("a1", { fields, attributes })
    await openWithWidgets(form, `<div>${html}</div>`)
    await attach(form.field("file"), "a.txt")
    await form.run(() => document.querySelector("select").tomselect.setValue("L"))
    await page.locator("trix-editor").pressSequentially("oe")
    // Trix takes typing in a frame later, and then puts the caret behind it.
    await expect(page.locator("[name$='[body]']")).toHaveValue("<div>oe</div>")
    await page.keyboard.press("ArrowLeft")
    await expect.poll(() => page.locator("trix-editor").evaluate(({ editor }) => editor.getPosition())).toBe(1)
    await refresh(form, `<div>Flash</div><section><fieldset>${html}</fieldset></section>`)
    await page.keyboard.type("n")
    await expect(page.locator("section trix-toolbar")).toHaveCount(1)
    await expect(page.locator(".ts-control .item")).toHaveText(["L"])
    await expect.poll(() => form.tasks()).toMatchObject([{ body: "<div>one</div>", file: "a.txt", size: "L" }])
  })
}

test("the caret in Lexxy outlives a morph that gives the list other ancestors", async ({ form, page }) => {
  const html = tasks("a1", { fields: (own) => `<lexxy-editor name="${own}[body]"></lexxy-editor>` })
  await form.open(html, { turbo: true, head: `${head}<script type="module" src="/lexxy.js"></script>` })
  await page.locator(".lexxy-editor__content").pressSequentially("oe")
  await expect.poll(() => form.tasks()).toMatchObject([{ body: "<p>oe</p>" }])
  await page.keyboard.press("ArrowLeft")
  await refresh(form, `<section>${html}</section>`)
  await page.keyboard.type("n")
  await expect.poll(() => form.tasks()).toMatchObject([{ body: "<p>one</p>" }])
})

test("a morph leaves rich text alone that its editor spells otherwise than the server", async ({ form, page }) => {
  const html = (body) => tasks(rows("a1 b2", { 1: { body: "one" }, 2: { body } }), { fields: trix })
  await openWithWidgets(form, html("two"))
  expect(await form.run(() => controllerOf().isDirty)).toBe(false)
  await refresh(form, html("theirs"))
  await expect(page.locator("trix-editor")).toHaveText(["one", "theirs"])
  expect(await form.run(() => controllerOf().isDirty)).toBe(false)
})

test("a morph leaves a widget that we do not know, whenever it started", async ({ form, page }) => {
  const fields = (own, { code = "x" }) => `<input data-controller="badge" name="${own}[code]" value="${code}">`
  await openWithWidgets(form, "")
  await form.run(() => {
    // Stimulus starts controllers in the order in which they were registered.
    Stimulus.unload("nested-form")
    Stimulus.register("nested-form", NestedFormController)
  })
  await form.run((html) => (document.forms[0].innerHTML = html), tasks("a1 b2", { fields }))
  await form.field("code").fill("mine")
  await refresh(form, tasks(rows("top3 a1 b2", { 2: { code: "theirs" } }), { fields }))
  await expect(page.locator("output")).toHaveText(["x", "mine", "theirs"])
})

test("a morph brings a select's new options, and keeps the person's choice", async ({ form }) => {
  const select = (...names) => ({
    fields: (own) => `<select name="${own}[note]">${names.map((name) => `<option>${name}</option>`).join("")}</select>`,
  })
  await open(form, tasks("a1", select("S", "M")))
  await form.field("note").selectOption("M")
  await refresh(form, tasks("a1", select("S", "XS", "M")))
  await expect(form.field("note").locator("option")).toHaveText(["S", "XS", "M"])
  await expectPosted(form, "a1:M")
})

test("a morph of one item, of a part of one or of something else leaves a new item's file", async ({ form }) => {
  const fields = (own, { id, note }) =>
    `<p id="part${id}">${details(own, { note })}</p><input type="file" name="${own}[file]">`
  const attributes = `id="one"`
  await open(form, `<h1 id="title">Old</h1>${tasks(rows("a1", { 1: { attributes } }), { fields })}`)
  await form.field("name").fill("mine")
  await form.add("b")
  await attach(form.field("file", 1), "b.txt")
  await stream(form, `action="replace" method="morph" target="title"`, `<h1 id="title">New</h1>`)
  const record = { id: 1, name: "a", note: "whole", position: 1, attributes }
  await stream(form, `action="replace" method="morph" target="one"`, listItem(9, record, { fields, actions }))
  await expectPosted(form, "mine1:whole b")
  await stream(
    form,
    `action="update" method="morph" target="part1"`,
    details("project[tasks_attributes][9]", { note: "part" }),
  )
  await expectPosted(form, "mine1:part b")
  await expect(form.page.locator("h1")).toHaveText("New")
  expect((await form.tasks())[1].file).toBe("b.txt")
})

test("what another stream has put in an item is not doubled by a morph", async ({ form, page }) => {
  const withTotal = (total) => ({ fields: () => `<p id="total"><b>${total}</b></p>` })
  await open(form, tasks("a1", withTotal(1)))
  await stream(form, `action="update" target="total"`, "<b>2</b>")
  await morphList(form, tasks("a1", withTotal(3)))
  await expect(page.locator("b")).toHaveText(["3"])
})

test("an inner list keeps its edits through a morph when the outer list does not", async ({ form }) => {
  const family = (text) =>
    list({
      records: rows(text, { 1: { subtasks: rows("x7") } }),
      fields: subtasks({ actions, settings: { keepEdits: true } }),
    })
  await open(form, family("a1"))
  await form.field("name", 1).fill("mine")
  await form.add("child", "add subtask")
  await refresh(form, family("top2 a1"))
  await expectPosted(form, "top2 a1(mine7 child)")
})

test("a morph merges both of a form's two lists", async ({ form }) => {
  const notes = (text) => tasks(text, { prefix: "project[notes_attributes]", attributes: "" })
  await open(form, tasks("a1", { attributes: "" }) + notes("n1"))
  await form.field("name").fill("task")
  await form.field("name", 1).fill("note")
  await refresh(form, `<div>Flash</div>${tasks("top2 a1", { attributes: "" })}${notes("n1 end2")}`)
  expect(await form.names()).toEqual(["top", "task", "note", "end"])
})

test.describe("a field of the parent record, in a morph,", () => {
  const parent = ({ title = "Old", owner = "Ann", lock = 0 } = {}) =>
    `<input name="project[title]" value="${title}"><input name="project[owner]" value="${owner}">
    <input type="checkbox" name="project[done]">${hidden("project[lock_version]", lock)}${tasks("a1")}`
  const posted = async (form) => (await form.posted()).project

  test("keeps its edit and its caret, and is nothing to isDirty", async ({ form, page }) => {
    await open(form, parent())
    await form.field("done").check()
    await form.field("title").fill("Mi")
    for (const lock of [1, 2]) await refresh(form, `<p>Flash</p>${parent({ owner: "Bob", lock })}`)
    await page.keyboard.type("ne")
    expect(await posted(form)).toMatchObject({ title: "Mine", owner: "Bob", done: "on", lock_version: "2" })
    expect(await form.run(() => controllerOf().isDirty)).toBe(false)
    await expect(form.announcement).toContainText("kept")
  })

  test("keeps the form's old lock_version on a conflict", async ({ form }) => {
    await form.open(parent(), { turbo: true, head })
    await form.run(() => {
      window.conflicts = []
      addEventListener("nested-form:conflict", ({ detail: { wrapper, name, mine, theirs } }) =>
        window.conflicts.push([wrapper.localName, name, mine, theirs]),
      )
    })
    await form.field("title").fill("Mine")
    for (const lock of [1, 2]) await refresh(form, parent({ title: "Theirs", lock }))
    expect(await conflicts(form)).toEqual([["form", "project[title]", "Mine", "Theirs"]])
    expect(await posted(form)).toMatchObject({ title: "Mine", lock_version: "0" })
  })
})

test("editors that load after the list have no edits to keep from a morph", async ({ form, page }) => {
  const fields = (own, record) =>
    `${trix(own, record)}<lexxy-editor name="${own}[text]" value="${record.body ?? ""}"></lexxy-editor>`
  const html = (body) => tasks(rows("a1", { 1: { body } }), { fields })
  await open(form, html("one"))
  await page.addScriptTag({ url: "/trix.js" })
  await page.addScriptTag({ url: "/lexxy.js", type: "module" })
  const editors = page.locator("trix-editor, .lexxy-editor__content")
  await expect(editors).toHaveText(["one", "one"])
  expect(await form.run(() => controllerOf().isDirty)).toBe(false)
  await morphList(form, html("theirs"))
  await expect(editors).toHaveText(["theirs", "theirs"])
})

test("a morph leaves another form's field alone that has the same name and id", async ({ form, page }) => {
  const title = (value) => `<input id="title" name="title" value="${value}">`
  const both = (other) =>
    `<form action="/other">${title(other)}</form><form action="/own">${title("")}${tasks("a1")}</form>`
  await form.open(both("old"), { turbo: true, head, bare: true })
  await page.locator("[name=title]").last().fill("mine")
  await refresh(form, both("new"))
  expect(await form.run(() => [...document.forms].map((each) => new FormData(each).get("title")))).toEqual([
    "new",
    "mine",
  ])
})

for (const template of [true, false]) {
  test(`a morph merges the rows of a table ${template ? "with" : "without"} a template, down to none and back`, async ({
    form,
  }) => {
    const row = ({ name = "", id }, key) =>
      `<tr class="nested-fields"><td><input name="p[rows_attributes][${key}][name]" value="${name}"></td></tr>${id ? hidden(`p[rows_attributes][${key}][id]`, id) : ""}`
    const table = (records) => `<div data-controller="nested-form" data-nested-form-keep-edits-value="true">
      <table><tbody data-nested-form-target="container">${records.map(row).join("")}</tbody></table>
      ${template ? `<template data-nested-form-template>${row({}, "NEW_RECORD")}</template>` : ""}
      <button type="button" data-action="nested-form#add">add</button></div>`
    const posted = async () => (await form.posted()).p.rows_attributes.map(({ name, id = "" }) => name + id)
    await open(form, table(rows("a1")))
    await form.add("mine")
    await refresh(form, table([]))
    expect(await posted()).toEqual(["mine"])
    await refresh(form, table(rows("b2 c3")))
    await form.add("last")
    expect(await posted()).toEqual(["mine", "b2", "c3", "last"])
    await expect(form.page.locator("tbody > tr")).toHaveCount(4)
  })
}

test("half a number is an edit, which a morph with a colleague's value leaves", async ({ form, page }) => {
  const fields = (own, { note = "" }) => `<input type="number" name="${own}[note]" value="${note}">`
  await open(form, tasks("a1", { fields }))
  await form.field("note").pressSequentially("-")
  await refresh(form, tasks(rows("a1", { 1: { note: "7" } }), { fields }))
  await page.keyboard.type("5")
  expect((await form.tasks())[0].note).toBe("-5")
  expect(await conflicts(form)).toMatchObject([{ name: "note", theirs: "7" }])
})
