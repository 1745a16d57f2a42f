import { expect, test } from "../../support/form_page.js"
import { button, list, saved } from "../../support/markup.js"
import {
  controlOf,
  dropOn,
  expectOutline,
  handleOf,
  holdOver,
  itemNamed,
  listIn,
  mouse,
  moveInto,
  press,
  survey,
} from "../../support/trees.js"

test("buttons take an item over a list's edge, and are disabled only where there is nowhere to go", async ({
  form,
}) => {
  await form.open(survey("A(x y) B() C(z)"))
  await expect(await controlOf(form, "x", "moveUp")).toBeDisabled()
  await expect(await controlOf(form, "y", "moveDown")).toBeEnabled()
  await press(form, "y", "moveDown")
  await expectOutline(form, "A(x) B(y) C(z)")
  await expect(await controlOf(form, "y", "moveDown")).toBeFocused()
  await expect((await listIn(form, "B")).getByText("Item moved to Item 2, B, position 1 of 1.")).toBeAttached()
  await press(form, "y", "moveDown")
  await press(form, "z", "moveUp")
  await press(form, "z", "moveUp")
  await expectOutline(form, "A(x) B(z) C(y)")

  await press(form, "C", "remove")
  await expect(await controlOf(form, "z", "moveDown")).toBeDisabled()
  await form.add("D", "add section")
  await expect(await controlOf(form, "z", "moveDown")).toBeEnabled()
  await press(form, "z", "moveDown")
  await expectOutline(form, "A(x) B D+(z) -105")
})

test("a moved item is the same record, and its names, ids and inner templates follow", async ({ form, page }) => {
  const fields = (own, record) =>
    `<input type="file" name="${own}[scan]">` +
    list({
      prefix: `${own}[choices_attributes]`,
      placeholder: "NEW_CHOICE",
      noun: "choice",
      records: record.name === "x" ? saved("yes") : [],
    })
  await form.open(survey("A(x) B(y)", { fields }))
  await page
    .locator("[type=file]")
    .first()
    .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") })
  await form.events()
  expect(await moveInto(form, "x", "B", 1)).toBe(true)

  const events = await form.events()
  expect(events.map(({ name }) => name)).toEqual(["before-sort", "after-sort", "change", "change"])
  await form.add("no", "add choice", 1)
  const [a, b] = (await form.posted()).survey.sections_attributes
  expect(a.questions_attributes).toBeUndefined()
  expect(b.questions_attributes[1]).toMatchObject({
    id: "102",
    scan: "a.txt",
    position: "2",
    choices_attributes: [{ id: "101", name: "yes" }, { name: "no" }],
  })
  const labelled = await (
    await itemNamed(form, "x")
  )
    .locator("label")
    .evaluateAll((labels) => labels.map(({ control }) => [control.value, control.id]))
  expect(labelled.map(([value]) => value)).toEqual(["x", "yes", "no"])
  for (const [, id] of labelled) expect(id).toMatch(/^survey_sections_attributes_1_questions_attributes_\d+_/)
})

test("the sort events name both lists, and a canceled one moves nothing", async ({ form }) => {
  await form.open(survey("A(x) B()"))
  await form.run(() => {
    const sectionOf = (list) => list.closest(".section").querySelector("input").value
    window.heard = []
    for (const name of ["before-sort", "after-sort", "change"]) {
      addEventListener(`nested-form:${name}`, ({ target, detail: { from, to } }) =>
        window.heard.push([name, ...[target, from, to].filter(Boolean).map(sectionOf)].join(" ")),
      )
    }
  })
  await press(form, "x", "moveDown")
  expect(await form.run(() => window.heard)).toEqual(["before-sort A A B", "after-sort B A B", "change A", "change B"])
  await form.cancel("before-sort")
  expect(await moveInto(form, "x", "A", 0)).toBe(false)
  await expectOutline(form, "A B(x)")
})

test("the target's max and the source's min refuse a move", async ({ form }) => {
  await form.open(survey("A(x) B(y z) C(u v w)", { questions: { settings: { min: 1, max: 3 } } }))
  await press(form, "x", "moveDown")
  await press(form, "z", "moveDown")
  expect(await form.eventNames()).toEqual(["minimum-reached", "limit-reached"])
  await press(form, "u", "moveUp")
  await expectOutline(form, "A(x) B(y z u) C(v w)")
  await expect(form.button("add question").nth(1)).toBeDisabled()
  await expect(form.button("add question").nth(2)).toBeEnabled()
})

test("the focus carries an item through the lists, and Escape puts it back", async ({ form, page }) => {
  await form.open(survey("A(x y) B(z) C()"))
  await (await handleOf(form, "y")).press("Space")
  for (let step = 0; step < 4; step++) await page.keyboard.press("ArrowDown")
  await expectOutline(form, "A(x) B(z) C(y)")
  await page.keyboard.press("Escape")
  await expectOutline(form, "A(x y) B(z) C")
  await expect(await handleOf(form, "y")).toBeFocused()
  expect(await form.run(() => controllerOf().isDirty)).toBe(false)

  for (const key of ["Space", "ArrowDown", "Space"]) await page.keyboard.press(key)
  await expectOutline(form, "A(x) B(y z) C")
  await expect(page.getByRole("toolbar")).toHaveCount(0)
})

test("a mouse drags an item beside another, into an empty list and onto a parent", async ({ form, page }) => {
  await form.open(survey("A(x y z) B(u) C()"))
  await dropOn(form, mouse(page), await handleOf(form, "x"), await itemNamed(form, "u"), 0.1)
  await expectOutline(form, "A(y z) B(x u) C")
  await dropOn(form, mouse(page), await handleOf(form, "x"), await itemNamed(form, "u"), 0.1)
  await expectOutline(form, "A(y z) B(u x) C")
  await dropOn(form, mouse(page), await handleOf(form, "y"), await listIn(form, "C"))
  await dropOn(form, mouse(page), await handleOf(form, "u"), await itemNamed(form, "C"), 0.03)
  await expectOutline(form, "A(z) B(x) C(u y)")

  await holdOver(form, mouse(page), await handleOf(form, "z"), await itemNamed(form, "x"), 0.9)
  const { y, height } = await (await itemNamed(form, "x")).boundingBox()
  expect(await page.locator(".nested-form-drop-mark").evaluate((mark) => mark.getBoundingClientRect().y)).toBeCloseTo(
    y + height,
    0,
  )
  await page.keyboard.press("Escape")
  await page.mouse.up()
  await expect(page.locator(".nested-form-drop-mark")).toHaveCount(0)
  await expectOutline(form, "A(z) B(x) C(u y)")
})

test("reset takes moved items home, also from a new parent and for one inner list", async ({ form, page }) => {
  await form.open(
    survey("A(x y) B(z)", {
      controls: button("reset"),
      questions: { controls: button("reset", "", "reset questions") },
    }),
  )
  const loaded = await form.entries()
  await form.add("C", "add section")
  await moveInto(form, "x", "C", 0)
  await moveInto(form, "z", "A", 0)
  await (await itemNamed(form, "x")).getByRole("textbox").fill("typed")
  expect(await form.run(() => controllerOf().isDirty)).toBe(true)
  await form.click("reset")
  expect(await form.entries()).toEqual(loaded)
  expect(await form.run(() => controllerOf().isDirty)).toBe(false)

  await moveInto(form, "x", "B", 0)
  await moveInto(form, "z", "A", 0)
  await page.getByText("reset questions").first().click()
  await expectOutline(form, "A(x y) B(z)")
})

test("a record in a removed new parent is deleted, and undo brings both back", async ({ form }) => {
  await form.open(survey("A(x y)", { controls: button("undo") }))
  await form.add("B", "add section")
  await moveInto(form, "x", "B", 0)
  await press(form, "B", "remove")
  await expectOutline(form, "A(y -102)")
  await form.click("undo")
  await expectOutline(form, "A(y) B+(x)")
})

test("unique values and a radio that the items share follow the item", async ({ form, page }) => {
  const fields = (own, { name }) => {
    const [, section, key] = /^(.*)\[questions_attributes\]\[(\w+)\]$/.exec(own)
    return `<input name="${own}[code]" value="${name === "y" ? 2 : 1}" data-nested-form-unique>
      <input type="radio" name="${section}[first]" value="${key}" ${name === "y" ? "" : "checked"}>`
  }
  await form.open(survey("A(x y) B(z) C()", { fields }))
  await moveInto(form, "x", "B", 0)
  await expect(page.locator("input:invalid")).toHaveCount(1)
  expect((await form.posted()).survey.sections_attributes.map(({ first }) => first)).toEqual([
    undefined,
    "0",
    undefined,
  ])

  await (await itemNamed(form, "x")).getByRole("radio").check()
  await moveInto(form, "x", "C", 0)
  await expect(page.locator("input:invalid")).toHaveCount(0)
  const [, key] = /\[(\d+)\]\[code\]$/.exec(await form.field("code", 2).getAttribute("name"))
  expect((await form.posted()).survey.sections_attributes.map(({ first }) => first)).toEqual([
    undefined,
    undefined,
    key,
  ])
})

test("a move outlasts Turbo's Back, and the form stays dirty", async ({ form, page }) => {
  await form.open(`${survey("A(x y) B()")} <a href="${form.address}-next">Away</a>`, { turbo: true })
  await form.serve("<h1>Away</h1>", form.options, "-next")
  await press(form, "y", "moveDown")
  await page.getByRole("link").click()
  await expect(page.getByRole("heading")).toBeVisible()
  await page.goBack()
  await expect(form.button("add section")).toBeVisible()
  await expectOutline(form, "A(x) B(y)")
  expect(await form.run(() => controllerOf().isDirty)).toBe(true)
  await press(form, "x", "moveDown")
  await expectOutline(form, "A B(x y)")
})

test("lists side by side take each other's items, and keys stay in sequence", async ({ form }) => {
  const column = (prefix, ...names) =>
    list({
      prefix,
      records: saved(...names),
      actions: ["moveDown"],
      settings: { group: "cards", reindex: true },
      attributes: `aria-label="${prefix}"`,
    })
  await form.open(column("todo", "a", "b") + column("done", "c"))
  await press(form, "a", "moveDown")
  await press(form, "a", "moveDown")
  const names = (await form.entries()).filter(([name]) => name.endsWith("[name]"))
  expect(names).toEqual([
    ["todo[0][name]", "b"],
    ["done[0][name]", "a"],
    ["done[1][name]", "c"],
  ])
  await expect(form.announcement).toHaveText("Item moved to done, position 1 of 2.")
  expect(await form.run(() => controllerOf().toJSON())).toMatchObject([{ id: "102", name: "b" }])
})

test("a list outside the group, and an index out of range, are refused with the reason", async ({ form }) => {
  await form.open(survey("A(x) B()"))
  expect(await moveInto(form, "x", undefined, 0)).toBe(false)
  await form.expectOneError("only to a list of its group")
  await expect(moveInto(form, "x", "B", 1)).rejects.toThrow("out of range")
  await expectOutline(form, "A(x) B")
})
