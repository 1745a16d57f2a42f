// Moves between lists, and borrowed templates, in markup of other shapes.
import { expect, test } from "../../support/form_page.js"
import { leaveAndGoBack } from "../../support/history.js"
import { button, hidden, saved, values } from "../../support/markup.js"
import {
  controlOf,
  dropOn,
  expectOutline,
  handleOf,
  itemNamed,
  listIn,
  menu,
  mouse,
  moveInto,
  press,
  shownOutline,
  SORTABLE,
  survey,
} from "../../support/trees.js"

const HISTORY = { settings: { history: true }, controls: button("undo") + button("redo") + button("reset") }
const postedNames = async (form) =>
  (await form.entries())
    .filter(([name]) => /name\]?$/.test(name))
    .map(([name, value]) => `${name}=${value}`.replace(/\d{4,}/g, "N"))
const addChild = async (form, parent, name) => {
  await (await listIn(form, parent)).locator(":scope > button").click()
  await form.page.keyboard.type(name)
}

test("a row is dragged into an empty table with its id input, and never stands outside the body", async ({
  form,
  page,
}) => {
  const table = (prefix, records, body = "tbody") => {
    const row = (key, { name = "", id }) =>
      `<tr class="nested-fields"><td><span class="handle">::</span></td><td><input name="${prefix}[${key}][name]" value="${name}"></td></tr>
      ${id ? hidden(`${prefix}[${key}][id]`, id) : ""}`
    return `<table id="${prefix}" data-controller="nested-form" ${values({ ...SORTABLE, group: "rows" })}>
      <thead><tr><th>Order</th><th>Name</th></tr></thead><${body}>${records.map((record, key) => row(key, record)).join("")}</${body}>
      <tfoot><tr><td>${button("add")}</td></tr></tfoot>
      <template data-nested-form-template>${row("NEW_RECORD", {})}</template></table>`
  }
  await form.open(table("todo", saved("a", "b")) + table("done", []))
  await dropOn(form, mouse(page), page.locator(".handle").first(), page.locator("#done thead"))
  await expect(page.locator("#done > tbody > tr + input")).toHaveValue("101")
  await dropOn(form, mouse(page), page.locator(".handle").first(), page.locator("#done tbody tr"), 0.9)
  expect((await form.posted()).done).toEqual([
    { name: "a", id: "101" },
    { name: "b", id: "102" },
  ])
})

test("a tree of bare bullet lists takes a drop, and its lists hold only items", async ({ form, page }) => {
  const shared = `data-controller="nested-form" ${values({ ...SORTABLE, group: "nodes" })}`
  const node = (own, name = "", children = "") => `<li class="nested-fields"><span class="handle">::</span>
    <input name="${own}[name]" value="${name}"> ${button("indent") + button("outdent")}
    <ul ${shared} data-nested-form-borrow="children" style="min-height: 10px">${children}</ul></li>`
  await form.open(`<ul ${shared}>${node("menu[0]", "a") + node("menu[1]", "b") + node("menu[2]", "c")}
    <template data-nested-form-template>${node("menu[NEW_RECORD]")}</template></ul>`)
  await press(form, "b", "indent")
  await dropOn(form, mouse(page), await handleOf(form, "c"), await listIn(form, "b"))
  expect(await postedNames(form)).toEqual([
    "menu[0][name]=a",
    "menu[0][children][N][name]=b",
    "menu[0][children][N][children][N][name]=c",
  ])
  await expect(page.locator("ul > :not(li, template)")).toHaveCount(0)
})

test("items with no key in their names move between lists", async ({ form }) => {
  const column = (prefix, ...names) => {
    const row = (name) =>
      `<p class="nested-fields"><input id="${prefix}_${name}" name="${prefix}[][name]" value="${name}">${button("moveDown")}</p>`
    return `<div data-controller="nested-form" ${values({ group: "cards", history: true })}>${names.map(row).join("")}
      <template data-nested-form-template>${row("")}</template>${button("add") + button("undo")}</div>`
  }
  await form.open(column("todo", "a") + column("done", "b"))
  await press(form, "a", "moveDown")
  expect(await postedNames(form)).toEqual(["done[][name]=a", "done[][name]=b"])
  await form.click("undo", 1)
  expect(await postedNames(form)).toEqual(["todo[][name]=a", "done[][name]=b"])
})

test("lists with no template take each other's items, unless nothing tells their names", async ({ form }) => {
  await form.open(survey("A(x y) B(z) C()", { questions: { template: false } }))
  await press(form, "y", "moveDown")
  await press(form, "x", "moveDown")
  await moveInto(form, "z", "A", 0)
  await expectOutline(form, "A(z) B(x y) C")
  await press(form, "y", "moveDown")
  await form.expectOneError("Give both lists a template")
  await expectOutline(form, "A(z) B(x y) C")
})

const TEMPLATES = {
  "a hidden element": (html) => html.replace(/<template (.*?)>([^]*)<\/template>/, `<div hidden $1>$2</div>`),
  "its first item": (html) => html.replace(/<template[^]*<\/template>/, ""),
}

for (const [name, change] of Object.entries(TEMPLATES)) {
  test(`a tree borrows a template that the outermost list has from ${name}`, async ({ form }) => {
    await form.open(change(menu("a(b) c")))
    await addChild(form, "b", "d")
    await addChild(form, "d", "e")
    await form.add("f")
    await addChild(form, "f", "g")
    await press(form, "c", "indent")
    await moveInto(form, "b", "g", 0)
    await expectOutline(form, "a(c) f+(g+(b(d+(e+))))")
  })
}

test("a tree borrows its template in the core build too @core", async ({ form }) => {
  await form.open(menu("a(b)", { shared: {}, actions: ["remove"] }))
  await addChild(form, "b", "c")
  await addChild(form, "c", "d")
  expect((await postedNames(form)).at(-1)).toMatch(
    /^menu\[nodes_attributes\]\[0\](\[children_attributes\]\[\w+\]){3}\[name\]=d$/,
  )
})

test("a script moves a record into a parent that it has only just added", async ({ form }) => {
  await form.open(survey("A(x y)", HISTORY))
  await form.run(() => {
    const list = controllerOf()
      .addItem({ data: { name: "B" } })
      .querySelector("[data-controller]")
    controllerOf(".section [data-controller]").moveItem(0, 0, { list })
  })
  await expectOutline(form, "A(y) B+(x)")
  await expect(await controlOf(form, "x", "moveDown")).toBeDisabled()
  await form.click("undo")
  await expectOutline(form, "A(x y) B+")
  await form.click("reset")
  await expectOutline(form, "A(x y)")
})

test("a tree outside a form, in a dialog, has moves and a history", async ({ form, page }) => {
  await form.open(`<dialog>${menu("a b c", HISTORY)}</dialog>`, { bare: true })
  await form.run(() => document.querySelector("dialog").showModal())
  await dropOn(form, mouse(page), await handleOf(form, "c"), await listIn(form, "a"))
  await press(form, "b", "indent")
  await page.keyboard.press("ControlOrMeta+z")
  expect(await form.run(() => controllerOf().toJSON())).toMatchObject([
    { name: "a", children_attributes: [{ name: "c" }] },
    { name: "b" },
  ])
})

test("a folded parent opens for an item that comes in, and keeps the focus on it", async ({ form, page }) => {
  const folded = survey("A(x) B()", HISTORY).replace(
    /<div data-controller="nested-form"[^>]*group[^]*?add question<\/button>\s*<\/div>/g,
    (inner) => `<details><summary>Questions</summary>${inner}</details>`,
  )
  await form.open(folded)
  await page.locator("summary").first().click()
  await (await controlOf(form, "x", "moveDown")).press("Enter")
  await expect(await controlOf(form, "x", "moveDown")).toBeFocused()
  await form.run(() => (document.querySelector("details").open = false))
  await page.keyboard.press("ControlOrMeta+z")
  await expectOutline(form, "A(x) B")
  expect(await form.run(() => document.activeElement.closest(".question") !== null)).toBe(true)
})

test("without moveBefore, a moved item keeps its widgets and the focus", async ({ form, page }) => {
  const fields = (own) => `${hidden(`${own}[body]`).replace(">", ` id="${own.replace(/\W+/g, "_")}body">`)}
    <trix-editor input="${own.replace(/\W+/g, "_")}body"></trix-editor>
    <select name="${own}[size]" data-controller="tom-select"><option>S</option><option>M</option></select>`
  const head = `<script>delete Element.prototype.moveBefore</script>`
  await form.open(survey("A(x) B()", { ...HISTORY, fields }), { widgets: true, head })
  await page.locator("trix-editor").pressSequentially("one")
  await form.run(() => document.querySelector("select").tomselect.setValue("M"))
  await (await handleOf(form, "x")).press("Space")
  for (const key of ["ArrowDown", "ArrowUp", "ArrowDown", "Space", "ControlOrMeta+z", "Shift+ControlOrMeta+z"]) {
    await page.keyboard.press(key)
  }
  await expect(await handleOf(form, "x")).toBeFocused()
  await expect(page.locator(".ts-control .item")).toHaveText(["M"])
  await expect(page.locator("trix-toolbar")).toHaveCount(1)
  await page.locator("trix-editor").press("End")
  await page.keyboard.type("!")
  const [, second] = (await form.posted()).survey.sections_attributes
  expect(second.questions_attributes).toMatchObject([{ id: "102", size: "M", body: "<div>one!</div>" }])
})

for (const reindex of [false, true]) {
  test(`Back without Turbo gives no record the values of a moved one, ${reindex ? "with" : "without"} reindex`, async ({
    form,
  }) => {
    const html = menu("a(b c) d(e)", { shared: { group: "nodes", reindex } })
    await form.open(html, { headers: { "Cache-Control": "no-cache" } })
    await moveInto(form, "b", "d", 0)
    await moveInto(form, "e", "a", 0)
    await moveInto(form, "c", undefined, 0)
    for (const name of "abcde") await (await itemNamed(form, name)).getByRole("textbox").first().fill(`${name}2`)
    await leaveAndGoBack(form)
    const shown = await shownOutline(form)
    expect(shown.replaceAll("2", "")).toBe("a(b c) d(e)")
    await expectOutline(form, shown)
  })
}

test("a full list refuses the undo of a move, and takes it once it has room", async ({ form }) => {
  await form.open(survey("A(x) B()", { ...HISTORY, questions: { settings: { max: 1 } } }))
  await press(form, "x", "moveDown")
  await form.run(() => {
    const questions = controllerOf(".section [data-controller]")
    questions.withoutHistory(() => questions.addItem({ data: { name: "y" } }))
  })
  await form.click("undo")
  await expectOutline(form, "A(y+) B(x)")
  await form.run(() => controllerOf().withoutHistory(() => controllerOf(".section [data-controller]").removeItem(0)))
  await form.click("undo")
  await expectOutline(form, "A(x) B")
})

test("a record that a reset takes out of a removed parent posts its fields again", async ({ form }) => {
  await form.open(survey("A(x) B()", { questions: { controls: button("reset") } }))
  await press(form, "x", "moveDown")
  await press(form, "B", "remove")
  await form.click("reset")
  await expectOutline(form, "A(x) -103")
})

test("a record in a new parent is deleted with the saved item around both", async ({ form }) => {
  await form.open(menu("a(b) c", HISTORY))
  await addChild(form, "c", "d")
  await moveInto(form, "b", "d", 0)
  await press(form, "c", "remove")
  await expectOutline(form, "a -102 -103")
  await form.click("undo")
  await expectOutline(form, "a c(d+(b))")
  await form.click("redo")
  await form.click("reset")
  await expectOutline(form, "a(b) c")
})
