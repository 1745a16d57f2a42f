// Each pack alone on Base, from the files that a browser fetches. The features' own tests have all the packs at once,
// which would hide a pack that relies on another without naming it.
import * as exported from "../dist/packs.js"
import { fixture } from "./support/fixtures.js"
import { expect, IMPORTS, test } from "./support/form_page.js"
import { button, hidden, list, saved, subtasks, templateList } from "./support/markup.js"
import { stream } from "./support/streams.js"
import { expectOutline, menu, press, survey } from "./support/trees.js"
import { paste } from "./support/pasting.js"

const PACKS = Object.keys(exported).filter((name) => name !== "Base")

const tasks = (options) => list({ records: saved("a", "b"), attributes: `id="list"`, ...options })
const morph = (form, html) => stream(form, `action="replace" method="morph" target="list"`, html)
const postedNames = async (form) => (await form.entries()).filter(([name]) => /name\]?$/i.test(name))

function openWith(form, packs, html, options) {
  return form.open(html, { imports: { ...IMPORTS, "nested-form-stimulus": `/with/${packs}` }, ...options })
}

/** By pack: its markup, and a use of it. */
const USES = {
  animating: [
    tasks({ settings: { animation: "fade", animationDuration: 600_000 } }),
    async (form) => {
      await form.click("remove")
      await expect(form.page.locator(".nested-form-exit-active")).toHaveCount(1)
      expect(await form.order()).toEqual(["-101", "b@2"])
    },
  ],
  aspnet: [
    fixture("aspnet").replace(/data-nested-form-reindex-value="true"|<button.*#(duplicate|undo).*/g, ""),
    async (form) => {
      await form.click("remove")
      expect(await form.entries()).toContainEqual(["Items[0].Deleted", "true"])
    },
  ],
  clearing: [
    tasks({ controls: button("clear") }),
    async (form) => {
      await form.click("clear")
      expect(await form.order()).toEqual(["-101", "-102"])
    },
  ],
  copyingDown: [
    tasks({ fields: () => button("copyDown", `data-nested-form-fields-param="name"`) }),
    async (form) => {
      await form.click("copyDown")
      expect(await form.order()).toEqual(["a@1", "a@2"])
    },
  ],
  diagnostics: [tasks({ attributes: `data-nested-form-max="3"` }), (form) => form.expectOneError("max-value")],
  django: [
    hidden("t-TOTAL_FORMS", 0) +
      hidden("t-INITIAL_FORMS", 0) +
      templateList(`<p class="nested-fields"><input name="t-NEW_RECORD-name">${button("remove")}</p>`),
    async (form) => {
      for (const name of ["a", "b"]) await form.add(name)
      await form.click("remove")
      expect(Object.fromEntries(await form.entries())).toEqual({
        "t-TOTAL_FORMS": "1",
        "t-INITIAL_FORMS": "0",
        "t-0-name": "b",
      })
    },
  ],
  duplicating: [
    tasks({ records: [{ name: "a", id: 1, subtasks: saved("x") }], fields: subtasks(), actions: ["duplicate"] }),
    async (form) => {
      await form.click("duplicate")
      const [, copy] = await form.tasks()
      expect(copy).toMatchObject({ name: "a", subtasks_attributes: [{ name: "x" }] })
      expect(JSON.stringify(copy)).not.toContain(`"id"`)
    },
  ],
  editables: [
    tasks({ fields: () => `<p contenteditable data-nested-form-field="story">-</p>` }),
    async (form) => {
      await form.page.locator("[contenteditable]").first().fill("Once")
      expect((await form.tasks())[0].story).toBe("Once")
    },
  ],
  folding: [
    tasks({ fields: () => "<details><summary>More</summary></details>", controls: button("expandAll") }),
    async (form) => {
      await form.click("expandAll")
      await expect(form.page.locator("details[open]")).toHaveCount(2)
    },
  ],
  grouping: [
    survey("A(x) B()", { questions: { settings: { sortable: false } } }),
    async (form) => {
      await press(form, "x", "moveDown")
      await expectOutline(form, "A B(x)")
    },
  ],
  history: [
    tasks({ settings: { history: true }, controls: button("undo") + button("redo") }),
    async (form) => {
      await form.add("c")
      for (const label of ["remove", "undo", "undo", "redo"]) await form.click(label)
      expect(await form.order()).toEqual(["a@1", "b@2", "c@"])
    },
  ],
  indenting: [
    menu("a b", { actions: ["indent"] }),
    async (form) => {
      await press(form, "b", "indent")
      await expectOutline(form, "a(b)")
    },
  ],
  impliedTemplates: [
    tasks({ template: false }),
    async (form) => {
      await form.add("c")
      expect(await form.order()).toEqual(["a@1", "b@2", "c@"])
    },
  ],
  itemData: [
    list({ fields: subtasks(), settings: { items: [{ name: "a", subtasks: [{ name: "x" }] }] } }),
    async (form) => {
      const expected = [{ name: "a", subtasks_attributes: [{ name: "x" }] }]
      expect(await form.tasks()).toMatchObject(expected)
      expect(await form.run(() => controllerOf().toJSON())).toMatchObject(expected)
    },
  ],
  keepingEdits: [
    tasks({ settings: { keepEdits: true } }),
    async (form) => {
      await form.field("name").fill("mine")
      await morph(form, tasks({ records: saved("a", "theirs"), settings: { keepEdits: true } }))
      expect(await form.order()).toEqual(["mine@1", "theirs@2"])
    },
  ],
  namePatterns: [
    templateList(`<p><input name="name"></p>`, { namePattern: "guest[{index}][{name}]" }),
    async (form) => {
      await form.add("a")
      expect(await form.posted()).toEqual({ guest: [{ name: "a" }] })
    },
  ],
  numbering: [
    tasks({ fields: () => "<b data-nested-form-number></b>" }),
    async (form) => {
      await form.click("remove")
      await form.add("c")
      await expect(form.page.locator("b:visible")).toHaveText(["1", "2"])
    },
  ],
  ordering: [
    tasks({
      records: saved("a", "b", "c"),
      actions: ["moveDown"],
      settings: { sortable: true, sortHandle: ".handle" },
    }),
    async (form) => {
      await form.click("moveDown")
      await form.drag(form.page.locator(".handle").last(), form.page.locator(".nested-fields").first(), "above")
      expect(await form.order()).toEqual(["c@1", "b@2", "a@3"])
    },
  ],
  pasting: [
    list({
      records: saved("a"),
      attributes: `data-action="paste->nested-form#paste"`,
      fields: (own) => `<input name="${own}[note]">`,
    }),
    async (form) => {
      await paste(form.field("name"), "x\t1\ny\t2")
      expect(await form.tasks()).toMatchObject([
        { name: "x", note: "1" },
        { name: "y", note: "2" },
      ])
    },
  ],
  reindexing: [
    list({ settings: { reindex: true } }),
    async (form) => {
      for (const name of ["a", "b"]) await form.add(name)
      await form.click("remove")
      expect(await postedNames(form)).toEqual([["project[tasks_attributes][0][name]", "b"]])
    },
  ],
  resetting: [
    tasks(),
    async (form) => {
      await form.click("remove")
      await form.add("c")
      await form.run(() => document.forms[0].reset())
      await expect.poll(() => form.order()).toEqual(["a@1", "b@2"])
    },
  ],
  serverDeleting: [
    tasks({ actions: [], fields: () => button("remove", `data-nested-form-url-param="/records/packs"`) }),
    async (form) => {
      await form.click("remove")
      await expect.poll(() => form.order()).toEqual(["b@2"])
    },
  ],
  sorting: [
    tasks({ records: saved("b", "a"), controls: button("sort", `data-nested-form-by-param="name"`) }),
    async (form) => {
      await form.click("sort")
      expect(await form.order()).toEqual(["a@1", "b@2"])
    },
  ],
  stimulusComponents: [
    tasks()
      .replace(`data-nested-form-template="NEW_RECORD"`, `data-nested-form-target="template"`)
      .replaceAll("nested-fields", "nested-form-wrapper"),
    async (form) => {
      await form.click("remove")
      await form.add("c")
      expect(await form.order()).toEqual(["-101", "b@2", "c@"])
    },
  ],
  summaries: [
    tasks({ fields: () => `<b data-nested-form-text="{name}!"></b>` }),
    async (form) => {
      await form.add("c")
      await expect(form.page.locator("b")).toHaveText(["a!", "b!", "c!"])
    },
  ],
  symfony: [
    `<div data-controller="nested-form" data-prototype="<div><input name='t[__name__][name]'></div>">${button("add")}</div>`,
    async (form) => {
      await form.add("a")
      expect(await form.posted()).toEqual({ t: [{ name: "a" }] })
    },
  ],
  tokens: [
    list({ settings: { tokenField: "token" }, fields: (own) => hidden(`${own}[token]`) }),
    async (form) => {
      await form.add("a")
      expect(await form.tasks()).toMatchObject([{ token: expect.stringMatching(/^[\da-f-]{36}$/) }])
    },
  ],
  undoing: [
    tasks({ controls: button("undo") }),
    async (form) => {
      await form.add("c")
      for (const [label, nth] of [["remove", 2], ["remove"], ["undo"], ["undo"]]) await form.click(label, nth)
      expect(await form.order()).toEqual(["a@1", "b@2", "c@"])
    },
  ],
  uniqueValues: [
    tasks({ fields: (own) => `<input name="${own}[code]" data-nested-form-unique>` }),
    async (form) => {
      for (const nth of [0, 1]) await form.field("code", nth).fill("same")
      await expect(form.page.locator("input:invalid")).toHaveCount(1)
    },
  ],
  updating: [
    tasks({ settings: { positionField: "position" } }),
    async (form) => {
      await form.run(() => controllerOf().setItems([{ id: 102, name: "B" }, { name: "c" }]))
      expect((await form.order()).sort()).toEqual(["-101", "B@1", "c@2"])
    },
  ],
}

async function expectBaseToWork(form) {
  const names = await form.names()
  await form.add("c")
  await form.add("x", "add subtask", 2)
  await expect(form.button("add")).toBeDisabled()
  await form.click("remove")
  await expect(form.announcement).toHaveText("Item removed. 2 remaining.")
  await expect(form.button("remove").first()).toBeFocused()
  expect(await form.names()).toEqual([...names.slice(1), "c", "x"])
  expect(await form.tasks()).toMatchObject([
    { _destroy: "true" },
    { name: names[1] },
    { name: "c", subtasks_attributes: [{ name: "x" }] },
  ])
}

const family = (options) => tasks({ fields: subtasks(), settings: { max: 3 }, ...options })

for (const prefix of ["project[tasks_attributes]", "project[tasks]"]) {
  test(`Base adds, removes and nests ${prefix}, and fetches one file`, async ({ form }) => {
    await openWith(form, [], family({ prefix }))
    await form.click("remove")
    await form.add("c")
    await form.add("x", "add subtask", 1)
    const [items] = Object.values((await form.posted()).project)
    expect(items).toMatchObject([
      { id: "101", _destroy: "true" },
      { name: "b" },
      { name: "c", subtasks_attributes: [{ name: "x" }] },
    ])
    const fetched = await form.run(() => performance.getEntriesByType("resource").map(({ name }) => name))
    expect(fetched.filter((address) => address.includes("/packs/"))).toEqual([expect.stringMatching(/base\.js$/)])
  })
}

test("Base goes on after a morph and a copy from Turbo's cache", async ({ form }) => {
  await openWith(form, [], family(), { turbo: true })
  await expectBaseToWork(form)
  await form.run(() => document.body.replaceWith(document.body.cloneNode(true)))
  expect(await form.order()).toEqual(["-101", "b@2", "c@"])
  await morph(form, family({ records: saved("d", "e") }))
  await expectBaseToWork(form)
})

for (const name of PACKS) {
  test(`${name} alone on Base does its job, and leaves Base's undisturbed`, async ({ form }) => {
    await openWith(form, [name], family(), { turbo: true })
    await expectBaseToWork(form)
    if (!USES[name]) return
    const [html, use] = USES[name]
    await form.run((html) => (document.forms[0].innerHTML = html), html)
    await form.settle()
    await use(form)
  })
}

test("a pack that writes values brings the help that widgets need", async ({ form, page }) => {
  const size = (own) =>
    `<select name="${own}[size]" data-controller="tom-select"><option>S</option><option>L</option></select>`
  await openWith(form, ["duplicating"], list({ records: saved("a"), fields: size, actions: ["duplicate"] }), {
    widgets: true,
  })
  await form.run(() => document.querySelector("select").tomselect.setValue("L"))
  await form.click("duplicate")
  await expect(page.locator(".ts-control .item")).toHaveText(["L", "L"])
  expect(await form.tasks()).toMatchObject([{ size: "L" }, { size: "L" }])
})
