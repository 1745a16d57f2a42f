// Under keep-edits, a record that is in one list here and in another on the server shows once.
import { expect, test } from "../support/form_page.js"
import { button, hidden, list } from "../support/markup.js"
import { autosave, conflicts, morphList, morphOf, open, refresh, rows, STREAM } from "../support/morphs.js"
import { stream } from "../support/streams.js"
import { expectOutline, itemNamed, listIn, menu, moveInto, press, survey } from "../support/trees.js"

/** A record's id follows from its first letter, so that it stays the same through a move and a renaming. */
const withIds = (outline) => outline.replace(/\w+\b(?!\+)/g, (name) => `${name}#${name.charCodeAt(0)}`)
const keepEdits = { keepEdits: true }
const sections = (outline, options) =>
  survey(withIds(outline), { settings: keepEdits, attributes: `id="list"`, controls: button("reset"), ...options })
const nodes = (outline) => menu(withIds(outline), { settings: keepEdits }).replace("<div", `<div id="list"`)
const isDirty = (form) => form.run(() => controllerOf().isDirty)
const answerWith = (answer, html, status = 200) => answer({ status, contentType: STREAM, body: morphOf(html) })

async function append(form, name, text) {
  await (await itemNamed(form, name)).locator("input").first().press("End")
  await form.page.keyboard.type(text)
}

test.afterEach(({ form }) => form.page.unrouteAll({ behavior: "ignoreErrors" }))

for (const [kind, morph] of Object.entries({ page: refresh, stream: morphList })) {
  test(`a moved item stays where the person put it, through a colleague's ${kind} morph`, async ({ form, page }) => {
    await open(form, sections("A(x y v) B(z)"))
    await moveInto(form, "x", "B", 0)
    await moveInto(form, "y", "B", 2)
    await append(form, "x", "mi")
    await morph(form, sections("C(y2) A(x w v) B(z)"))
    await page.keyboard.type("ne")
    await expectOutline(form, "C A(w v) B(xmine z y2)")
    await morph(form, sections("C(y2) A(v x w) B(z)"))
    await expectOutline(form, "C A(v w) B(xmine z y2)")
    expect([await isDirty(form), await conflicts(form)]).toEqual([true, []])
    await form.click("reset")
    await expectOutline(form, "C(y2) A(v x w) B(z)")
    expect(await isDirty(form)).toBe(false)
  })
}

test("an item follows a colleague's move, with its edits, also into a new parent", async ({ form, page }) => {
  await open(form, sections("A(x y v) B(z)"))
  await append(form, "y", "1")
  await append(form, "x", "mi")
  await refresh(form, sections("A(v) B(x z) C(y)"))
  await page.keyboard.type("ne")
  await expectOutline(form, "A(v) B(xmine z) C(y1)")
  await refresh(form, sections("A(v) B(x z) C(y2)"))
  await expectOutline(form, "A(v) B(xmine z) C(y1)")
  expect(await conflicts(form)).toMatchObject([{ mine: "y1", theirs: "y2" }])

  await open(form, sections("A(x y) B(z)"))
  await refresh(form, sections("B(y z x)"))
  await expectOutline(form, "B(y z x)")
  expect(await isDirty(form)).toBe(false)
})

test("a moved record keeps its id in a new or a deleted parent, and loses it when it is deleted itself", async ({
  form,
}) => {
  await open(form, sections("A(x y v) B(z)"))
  await form.add("N", "add section")
  await moveInto(form, "x", "N", 0)
  await moveInto(form, "y", "B", 0)
  await moveInto(form, "v", "N", 1)
  await refresh(form, sections("A(x y)"))
  await expectOutline(form, "A B+(y z+) N+(x v+)")
})

test("after the person's save, a move is the server's, and a later one is not", async ({ form }) => {
  await open(form, sections("A(x y) B(z)"))
  await form.add("N", "add section")
  await moveInto(form, "x", "N", 0)
  await moveInto(form, "y", "B", 0)
  await append(form, "y", "1")
  const answer = await autosave(form)
  await moveInto(form, "y1", "A", 0)
  await answerWith(answer, sections("A B(y1 z) N(x)"))
  await expectOutline(form, "A(y1) B(z) N(x)")
  await refresh(form, sections("A B(y2 z x) N"))
  await expectOutline(form, "A(y2) B(z x) N")
  expect(await conflicts(form)).toEqual([])
  await answerWith(await autosave(form), sections("A(y2) B(z x) N"))
  expect(await isDirty(form)).toBe(false)
})

test("a move that a 422 or Back has brought back is still the person's", async ({ form, page }) => {
  await open(form, sections("A(x y v) B(z)"))
  await moveInto(form, "x", "B", 0)
  await moveInto(form, "y", "B", 0)
  const answer = await autosave(form)
  await moveInto(form, "y", "A", 0)
  await answerWith(answer, sections("A(v) B(y x z)"), 422)
  await expectOutline(form, "A(y v) B(x z)")

  await form.serve("<h1>Elsewhere</h1>", form.options, "-other")
  await form.run((url) => Turbo.visit(url), `${form.address}-other`)
  await expect(page.locator("h1")).toBeVisible()
  await form.settle()
  await form.run(() => history.back())
  await expect(form.field("name")).toBeVisible()
  await refresh(form, sections("A(x y v) B(z w)"))
  await expectOutline(form, "A(y v) B(x z w)")
  expect(await isDirty(form)).toBe(true)
})

for (const tokenField of ["", "token"]) {
  test(`a new item that moves during its save becomes one record, ${tokenField ? "with" : "without"} tokens`, async ({
    form,
  }) => {
    let token = ""
    const fields = (own, { name }) => hidden(`${own}[token]`, name === "n" ? token : "")
    const html = (outline) => sections(outline, tokenField && { fields, questions: { settings: { tokenField } } })
    await open(form, html("A(x) B(z)"))
    await form.add("n", "add question")
    token = (await form.posted()).survey.sections_attributes[0].questions_attributes[1].token
    let answer = await autosave(form)
    await moveInto(form, "n", "B", 1)
    await answerWith(answer, html("A(x n+) B(z)"), 422)
    await expectOutline(form, "A(x) B(z n+)")

    answer = await autosave(form)
    await moveInto(form, "n", "A", 0)
    await append(form, "n", "ew")
    await answerWith(answer, html("A(x) B(z n)"))
    await expectOutline(form, "A(new x) B(z)")
    await refresh(form, html("A(x) B(z n)"))
    await expectOutline(form, "A(new x) B(z)")
  })
}

test("a morph of one list of the group neither doubles nor drops a moved record", async ({ form }) => {
  await open(form, sections("A(x y) B(z)"))
  await moveInto(form, "x", "B", 0)
  for (const [index, name] of ["A", "B"].entries()) {
    await (await listIn(form, name)).evaluate((list, id) => (list.id = id), name)
    const sent = await form.run(
      ([html, index, id]) => {
        const lists = new DOMParser().parseFromString(html, "text/html").querySelectorAll("#list [data-controller]")
        return Object.assign(lists[index], { id }).outerHTML
      },
      [sections("A(x2 y) B(z w)"), index, name],
    )
    await stream(form, `action="replace" method="morph" target="${name}"`, sent)
  }
  await expectOutline(form, "A(y) B(x2 z w)")
})

test("two lists side by side share their records", async ({ form }) => {
  const column = (name, text) =>
    list({
      prefix: `board[${name}_attributes]`,
      records: rows(text),
      settings: { ...keepEdits, group: "cards" },
      actions: ["moveUp", "moveDown"],
    })
  const board = (todo, done) => column("todo", todo) + column("done", done)
  const posted = async () =>
    Object.values((await form.posted()).board).map((cards) => cards.map(({ name, id }) => name + id).join(" "))
  await open(form, board("a1 b2 c3", "d4 e5 f6"))
  await press(form, "c", "moveDown")
  await append(form, "a", "x")
  await append(form, "f", "x")
  await refresh(form, board("f6 b2 C3", "d4 a1 e5"))
  expect(await posted()).toEqual(["fx6 b2", "C3 d4 ax1 e5"])
})

test("in a tree, a branch moves with its children, and two moves make no circle", async ({ form }) => {
  await open(form, nodes("a b(c(d)) e"))
  await press(form, "b", "indent")
  await append(form, "d", "1")
  await refresh(form, nodes("a b(c2(d f) e)"))
  await expectOutline(form, "a(b(c2(d1 f) e))")
  await refresh(form, nodes("d b(a c2(f) e)"))
  await expectOutline(form, "a(b(c2(f) e)) d1")
})

test("undo takes back the person's move after a morph, and never a colleague's", async ({ form }) => {
  const options = { settings: { ...keepEdits, history: true }, controls: button("undo") }
  await open(form, sections("A(x y) B(z)", options))
  await moveInto(form, "x", "B", 0)
  await refresh(form, sections("A(x y z) B(w)", options))
  await expectOutline(form, "A(y z) B(x w)")
  await form.click("undo")
  await expectOutline(form, "A(x y z) B(w)")
  expect(await isDirty(form)).toBe(false)
})

test("a move in a page that a failed save has loaded is still the person's", async ({ form, page }) => {
  await open(form, sections("A(x y) B(z)"))
  await form.add("N", "add section")
  await moveInto(form, "x", "B", 0)
  await moveInto(form, "y", "N", 0)
  const answer = await autosave(form)
  const body = morphOf(`${sections("A B(x z) N+(y)")}<h1>Refused</h1>`).replace(` method="morph"`, "")
  await answer({ status: 422, contentType: STREAM, body })
  await expect(page.locator("h1")).toBeVisible()
  await refresh(form, sections("A(x y w) B(z)"))
  await expectOutline(form, "A(w) B(x z) N+(y)")
})
