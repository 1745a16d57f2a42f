import { expect, test } from "../support/form_page.js"
import { button, everyControl, hidden, list, listItem, saved, subtasks, values } from "../support/markup.js"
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

const select = (field, start, end) => field.evaluate((input, range) => input.setSelectionRange(...range), [start, end])

for (const [kind, { open, morph }] of Object.entries(MORPHS)) {
  test.describe(`a ${kind} morph`, () => {
    test("keeps every kind of edit in its record, and takes the rest from the server", async ({ form }) => {
      await open(form, tasks("a1 b2 c3 d4 e5"))
      await form.field("name").fill("mine")
      await form.field("note", 4).fill("rescued")
      await form.click("remove", 1)
      await form.add("unsaved")
      await morph(form, tasks(rows("top6 a1 b2 C3", { 1: { note: "theirs" } })))
      await expectPosted(form, "top6 mine1:theirs -2 C3 e:rescued unsaved")
      expect(await conflicts(form)).toEqual([])
      await form.click("undo")
      await form.add("z")
      await expectPosted(form, "top6 mine1:theirs b2 C3 e:rescued unsaved z")
    })

    test("leaves the caret in its record, saved or not", async ({ form, page }) => {
      await open(form, tasks("a1 bravo2"))
      await form.field("name", 1).focus()
      await select(form.field("name", 1), 1, 3)
      await morph(form, tasks("top3 a1 bravo2"))
      await page.keyboard.type("X")
      await expectPosted(form, "top3 a1 bXvo2")
      await form.add("nw")
      await page.keyboard.press("ArrowLeft")
      await morph(form, tasks("first4 top3 a1 bravo2"))
      await page.keyboard.type("e")
      await expectPosted(form, "first4 top3 a1 bXvo2 new")
    })

    test("follows a parent to its new key, with the edits of its children", async ({ form, page }) => {
      const family = (text, children) =>
        tasks(rows(text, { 1: { subtasks: rows(children) } }), { fields: subtasks({ fields: details, actions }) })
      await open(form, family("a1 b2", "x7 y8"))
      await form.click("remove subtask", 1)
      await form.add("child", "add subtask")
      await form.add("parent")
      await form.add("grandchild", "add subtask", 2)
      await form.field("note").fill("min")
      await morph(form, family("top3 a1 b2", "w9 X7 y8"))
      await page.keyboard.type("e")
      await expectPosted(form, "top3 a1(w9 X7:mine -8 child) b2 parent(grandchild)")
      await form.add("more", "add subtask", 1)
      await morph(form, family("a1 b2", "X7 y8"))
      await expectPosted(form, "a1(X7:mine -8 child more) b2 parent(grandchild)")
    })

    test("keeps files, in saved and unsaved items", async ({ form }) => {
      const fields = (own) => `<input type="file" name="${own}[file]">`
      const attach = (nth, name) =>
        form.field("file", nth).setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(name) })
      await open(form, tasks("a1 b2", { fields }))
      await form.add("c")
      await attach(0, "a.txt")
      await attach(2, "c.txt")
      for (const text of ["top3 a1 b2", "b2 a1 top3"]) await morph(form, tasks(text, { fields }))
      expect((await form.tasks()).map(({ name, file }) => `${name} ${file}`)).toEqual([
        "b ",
        "c c.txt",
        "a a.txt",
        "top ",
      ])
    })
  })
}

test("without the value, a morph discards edits", async ({ form }) => {
  await open(form, list({ records: saved("a") }))
  await form.field("name").fill("mine")
  await form.add("unsaved")
  await form.button("Save").focus()
  await refresh(form, list({ records: saved("A") }))
  await expectPosted(form, "A101")
})

test("a morph of one item merges that item, and leaves the others", async ({ form, page }) => {
  const attributes = `id="two"`
  await open(form, tasks(rows("a1 b2", { 2: { attributes } })))
  await form.add("unsaved")
  await form.field("name").fill("other")
  await form.field("name", 1).fill("min")
  const html = listItem(1, { name: "b", note: "theirs", position: 2, attributes }, { fields: details, actions })
  await stream(form, `action="replace" method="morph" target="two"`, html)
  await page.keyboard.type("e")
  await expectPosted(form, "other1 mine2:theirs unsaved")
  await form.click("reset")
  await expectPosted(form, "a1 b2:theirs")
})

test("every kind of control keeps what the person chose", async ({ form }) => {
  await open(form, tasks("a1", { fields: everyControl }))
  const item = { notes: "n", amount: 5, day: "2027-02-01", size: "3", tags: ["a", "c"], days: ["tu"], kind: "idea" }
  await form.run((data) => {
    for (const control of controllerOf().items[0].querySelectorAll("[name]")) {
      const wanted = [data[/\[(\w+)\](\[\])?$/.exec(control.name)[1]] ?? []].flat().map(String)
      if (wanted.length === 0 || control.type === "hidden") continue
      if (/radio|checkbox/.test(control.type)) control.checked = wanted.includes(control.value)
      else if (control.multiple) for (const option of control.options) option.selected = wanted.includes(option.value)
      else control.value = wanted[0]
    }
  }, item)
  await form.field("done").check()
  await form.field("urgent").uncheck()
  await form.field("secret").fill("secret")
  const [before] = await form.tasks()
  expect(before).toMatchObject({ ...item, amount: "5", tags: ["", "a", "c"], done: "1" })
  await refresh(form, tasks("top2 a1", { fields: everyControl }))
  const [blank, edited] = await form.tasks()
  expect(edited).toEqual({ ...before, position: "2" })
  expect(blank).toMatchObject({ notes: "", size: "2", tags: [""], kind: "bug", done: "0", urgent: "on" })
})

test("a field that has focus and no edit takes the server's value", async ({ form }) => {
  await open(form, tasks("a1"))
  await form.field("name").focus()
  await refresh(form, tasks("A1"))
  await expectPosted(form, "A1")
  await expect(form.field("name")).toBeFocused()
})

test("an unsaved item stays after the record that it followed, or first", async ({ form }) => {
  await open(form, tasks("a1 b2 c3"))
  await form.run(() => {
    controllerOf().addItem({ index: 2, data: { name: "mid" } })
    controllerOf().addItem({ index: 0, data: { name: "first" } })
  })
  await refresh(form, tasks("c3 b2 n4 a1"))
  await expectPosted(form, "first c3 b2 mid n4 a1")
  await refresh(form, tasks("c3 n4 a1"))
  await expectPosted(form, "first c3 mid n4 a1")
})

test("the person's order stays, and the server's new record comes in", async ({ form }) => {
  await open(form, tasks("a1 b2 c3"))
  await form.click("moveDown")
  await refresh(form, tasks("a1 b2 c3 d4"))
  await expectPosted(form, "b2 a1 c3 d4")
  await refresh(form, tasks("top5 a1 b2 d4"))
  await expectPosted(form, "top5 b2 a1 d4")
})

test("a record that both removed is not posted, as the server would not find it", async ({ form }) => {
  await open(form, tasks("a1 b2"))
  await form.field("name", 1).fill("edited")
  await form.click("remove", 1)
  await refresh(form, tasks("a1"))
  await expectPosted(form, "a1")
})

test("a deleted parent stays for an edit of its child, and none of them has an id", async ({ form }) => {
  const options = { fields: subtasks() }
  await open(form, tasks(rows("a1 b2", { 1: { subtasks: rows("x7 y8 z9") } }), options))
  await form.field("name", 1).fill("mine")
  await form.click("remove subtask", 2)
  for (const text of ["b2", "B2"]) await refresh(form, tasks(text, options))
  await expectPosted(form, "a(mine y) B2")
})

test("a conflict keeps the person's value and the old lock_version, through later morphs", async ({ form }) => {
  const locked = (text, lock) => tasks(rows(text, { 1: { lock }, 2: { lock }, 3: { lock } }))
  const locks = async () => (await form.tasks()).map(({ lock_version }) => lock_version)
  await open(form, locked("a1 b2 c3", 0))
  await form.field("name").fill("mine")
  await form.field("note", 1).fill("apart")
  await form.field("name", 2).fill("same")
  await refresh(form, locked("theirs1 B2 same3", 1))
  expect(await conflicts(form)).toEqual([{ item: "mine", name: "name", mine: "mine", theirs: "theirs" }])
  await expectPosted(form, "mine1 B2:apart same3")
  expect(await locks()).toEqual(["0", "1", "1"])

  await refresh(form, locked("theirs1 B2 same3", 2))
  expect(await conflicts(form)).toEqual([])
  expect(await locks()).toEqual(["0", "2", "2"])
  await form.click("reset")
  await expectPosted(form, "theirs1 B2 same3")
  expect(await locks()).toEqual(["2", "2", "2"])
})

test("a merge fires change and then ready, and a morph of an untouched list only ready", async ({ form }) => {
  const heard = () => form.run(() => events.splice(0).map(({ name, action, count }) => `${action ?? name} ${count}`))
  await open(form, tasks("a1"))
  await heard()
  await refresh(form, tasks("a1 b2"))
  expect(await heard()).toEqual(["ready 2"])
  await form.add("c")
  await heard()
  await refresh(form, tasks("a1 b2"))
  expect(await heard()).toEqual(["merge 3", "ready 3"])
})

test("edits outlive many morphs, also two in one message, and reset goes to the latest", async ({ form }) => {
  await open(form, tasks("a1 b2 c3"))
  await form.field("name").fill("mine")
  await form.click("remove", 1)
  await form.add("unsaved")
  for (const text of ["n4 a1 b2 c3", "a1 b2 c3", "a1 b2 c3"]) await refresh(form, tasks(text))
  const message = ["m5 a1 b2 c3", "o6 m5 a1 b2 C3"]
    .map(
      (text) =>
        `<turbo-stream action="replace" method="morph" target="list"><template>${tasks(text)}</template></turbo-stream>`,
    )
    .join("")
  await form.run((message) => Turbo.renderStreamMessage(message), message)
  await expect(form.page.locator("turbo-stream")).toHaveCount(0)
  await expectPosted(form, "o6 m5 mine1 -2 C3 unsaved")
  await form.click("reset")
  await expectPosted(form, "o6 m5 a1 b2 C3")
})

test("edits that came back from Turbo's cache are still the person's", async ({ form }) => {
  await open(form, tasks("a1 b2 c3"))
  await form.field("name").fill("mine")
  await form.click("remove", 1)
  await form.add("unsaved")
  await form.click("moveUp", 1)
  await form.serve("<h1>Elsewhere</h1>", form.options, "-other")
  await form.run((url) => Turbo.visit(url), `${form.address}-other`)
  await expect(form.page.locator("h1")).toBeVisible()
  await form.settle()
  await form.run(() => history.back())
  await expect(form.field("name")).toBeVisible()
  await refresh(form, tasks("top4 a1 b2 C3"))
  await expectPosted(form, "top4 C3 mine1 -2 unsaved")
})

test("items and initial are not rendered a second time", async ({ form }) => {
  const settings = { items: [{ name: "p" }, { name: "q" }, { name: "r" }] }
  await open(form, tasks("a1", { settings }))
  await form.field("name", 1).fill("mine")
  await form.click("remove", 2)
  for (const text of ["A1", "top2 A1"]) await refresh(form, tasks(text, { settings }))
  await expectPosted(form, "top2 A1 mine r")
})

test("edits that a 422 sent back are still the person's", async ({ form, page }) => {
  await open(form, tasks("a1 b2"))
  await form.field("name").fill("mine")
  await form.add("unsaved")
  for (const attempt of ["First", "Second"]) {
    await form.serve(`<h1>${attempt}</h1>${tasks([...rows("mine1 b2"), { name: "unsaved", position: 3 }])}`)
    await form.click("Save")
    await expect(page.locator("h1")).toHaveText(attempt)
  }
  await form.field("note", 2).fill("later")
  await refresh(form, tasks("top3 a1 B2"))
  await expectPosted(form, "top3 mine1 B2 unsaved:later")
  expect(await conflicts(form)).toEqual([])
})

test("a merge past max loses nothing, and adding is refused", async ({ form }) => {
  const settings = { max: 2 }
  await open(form, tasks("a1", { settings }))
  await form.add("unsaved")
  await refresh(form, tasks("top2 a1", { settings }))
  await expectPosted(form, "top2 a1 unsaved")
  await expect(form.button("add")).toBeDisabled()
})

test("with reindex, the keys follow the merged order", async ({ form }) => {
  const settings = { reindex: true }
  await open(form, tasks("a1 b2", { settings }))
  await form.add("unsaved")
  await form.click("moveUp", 2)
  await refresh(form, tasks("top3 a1 b2 end4", { settings }))
  await expectPosted(form, "top3 a1 unsaved b2 end4")
  const names = (await form.entries()).map(([name]) => name).filter((name) => name.endsWith("[name]"))
  expect(names.map((name) => /\d+/.exec(name)[0])).toEqual(["0", "1", "2", "3", "4"])
})

function formset(text) {
  const records = rows(text)
  const item = ({ name = "", id }, key) => `<div class="nested-fields">
    <input name="rows-${key}-name" id="id_rows-${key}-name" value="${name}"> ${hidden(`rows-${key}-id`, id)}
    <input type="checkbox" name="rows-${key}-DELETE"> ${button("remove")}</div>`
  return `${hidden("rows-TOTAL_FORMS", records.length)}${hidden("rows-INITIAL_FORMS", records.length)}
    <div id="list" data-controller="nested-form" ${values({ keepEdits: true })}>
      <div data-nested-form-target="container">${records.map(item).join("")}</div>
      <template data-nested-form-template="__prefix__">${item({}, "__prefix__")}</template> ${button("add", `data-placeholder="__prefix__"`)}
    </div>`
}

test("a formset's indexes and management form are right after a merge", async ({ form, page }) => {
  await open(form, formset("a1 b2 c3"))
  await page.locator("#id_rows-2-name").fill("rescued")
  await form.click("remove", 1)
  await form.add("unsave")
  await refresh(form, formset("top4 next5 a1 b2"))
  await page.keyboard.type("d")
  const posted = Object.fromEntries(await form.entries())
  const row = (key) => ["name", "id", "DELETE"].map((name) => posted[`rows-${key}-${name}`] ?? "").join("")
  expect([0, 1, 2, 3].map(row)).toEqual(["top4", "next5", "a1", "b2on"])
  expect([4, 5].map(row).sort()).toEqual(["rescued", "unsaved"])
  expect(posted).toMatchObject({ "rows-TOTAL_FORMS": "6", "rows-INITIAL_FORMS": "4" })
})

test.describe("the answer to the form's own submit", () => {
  const done = `<h1>Answered</h1>`
  const asStream = (html) => ({
    contentType: "text/vnd.turbo-stream.html",
    body: `<turbo-stream action="replace" method="morph" target="list"><template>${html}</template></turbo-stream>
      <turbo-stream action="after" target="list"><template>${done}</template></turbo-stream>`,
  })
  const ANSWERS = {
    "a redirect": (form) => ({ status: 303, headers: { location: form.address } }),
    "a 422": () => undefined,
    "a stream": (form, html) => asStream(html),
    "a stream with status 422": (form, html) => ({ status: 422, ...asStream(html) }),
  }

  async function answerWith(form, response) {
    const isPost = (route) => route.request().method() === "POST"
    await form.page.route(form.address, (route) =>
      response && isPost(route) ? route.fulfill(response) : route.fallback(),
    )
  }

  test.afterEach(({ form }) => form.page.unroute(form.address))

  for (const [kind, answer] of Object.entries(ANSWERS)) {
    test(`wins as ${kind}, and the next morph merges again`, async ({ form, page }) => {
      await open(form, tasks("a1 b2"))
      await form.field("name").fill("mine")
      await form.click("remove", 1)
      await form.add("unsaved")
      const html = tasks("MINE1 UNSAVED3")
      await form.serve(html + done)
      await answerWith(form, answer(form, html))
      await page.keyboard.press("Enter")
      await expect(page.locator("h1")).toBeVisible()
      await form.settle()
      await expectPosted(form, "MINE1 unsaved3")
      await form.button("Save").focus()
      await expectPosted(form, "MINE1 UNSAVED3")
      expect(await conflicts(form)).toEqual([])

      await form.field("name").fill("again")
      await morphList(form, tasks("top4 MINE1 UNSAVED3"))
      await expectPosted(form, "top4 again1 UNSAVED3")
    })
  }

  test("that leaves the list alone does not cost the edits at the next morph", async ({ form, page }) => {
    await open(form, tasks("a1"))
    await form.add("unsaved")
    const body = `<turbo-stream action="after" target="list"><template>${done}</template></turbo-stream>`
    await answerWith(form, { ...asStream(""), status: 422, body })
    await form.click("Save")
    await expect(page.locator("h1")).toBeVisible()
    await form.settle()
    await refresh(form, tasks("top2 a1"))
    await expectPosted(form, "top2 a1 unsaved")
  })

  test("that only says it saved does not double the items at the next morph", async ({ form, page }) => {
    await open(form, tasks("a1"))
    await form.add("unsaved")
    const body = `<turbo-stream action="after" target="list"><template>${done}</template></turbo-stream>`
    await answerWith(form, { ...asStream(""), body })
    await form.click("Save")
    await expect(page.locator("h1")).toBeVisible()
    await form.settle()
    await refresh(form, tasks("a1 unsaved2"))
    await expectPosted(form, "a1 unsaved2")
  })

  test("is not the answer to another form", async ({ form, page }) => {
    const both = (text) => `<form method="post">${tasks(text)}</form><form method="post"><button>Other</button></form>`
    await form.open(both("a1"), { turbo: true, head, bare: true })
    await form.add("unsaved")
    await form.serve(both("top2 a1") + done)
    await answerWith(form, ANSWERS["a redirect"](form))
    await form.click("Other")
    await expect(page.locator("h1")).toBeVisible()
    await expectPosted(form, "top2 a1 unsaved")
  })
})
