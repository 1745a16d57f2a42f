// With `token-field`, each new item has a token of its own, and a merge pairs it by that alone.
import { expect, test } from "../support/form_page.js"
import { button, hidden, list, saved, subtasks } from "../support/markup.js"
import {
  autosave,
  conflicts,
  details,
  expectPosted,
  morphOf,
  open,
  refresh,
  rows,
  STREAM,
  tasks,
} from "../support/morphs.js"

const settings = { tokenField: "token" }
const tokenInput = (own, { token }) => hidden(`${own}[token]`, token)
const withTokens = (records) =>
  tasks(records, { settings, fields: (...given) => details(...given) + tokenInput(...given) })
const postedTokens = async (form) =>
  (await form.entries()).flatMap(([name, value]) => (name.endsWith("[token]") ? value : []))

test.afterEach(({ form }) => form.page.unrouteAll({ behavior: "ignoreErrors" }))

test("a token is posted only while its item is filled in, and never changes", async ({ form }) => {
  await open(form, withTokens(rows("a1")))
  await form.click("add")
  expect(await postedTokens(form)).toEqual(["", ""])
  await form.field("name", 1).fill("b")
  const [, token] = await postedTokens(form)
  expect(token).toMatch(/^[\da-f-]{36}$/)
  await form.field("name", 1).fill("")
  expect(await postedTokens(form)).toEqual(["", ""])
  await form.field("note", 1).fill("c")
  await form.click("remove", 1)
  await form.click("undo")
  await form.run(() => controllerOf().updateItem(1, { token: "other" }))
  expect(await postedTokens(form)).toEqual(["", token])
})

test("no two items share a token, however they were made", async ({ form }) => {
  const inner = subtasks({ settings, fields: tokenInput })
  await form.open(
    list({
      records: [{ ...saved("a")[0], token: "saved", subtasks: [{ ...saved("x")[0], token: "inner" }] }],
      settings: { ...settings, defaults: { token: "default" } },
      fields: (...given) => tokenInput(...given) + inner(...given),
      actions: ["remove", "duplicate", "copyDown"],
      controls: button("undo"),
      attributes: `data-action="paste->nested-form#paste"`,
    }),
  )
  await form.click("duplicate")
  await form.click("duplicate", 1)
  await form.run(async () => {
    const tasks = controllerOf()
    const data = tasks.toJSON()[1]
    tasks.addItem({ data })
    tasks.setItems([...tasks.toJSON(), data, data])
    // The removed item is out of the page while its data makes another.
    await tasks.removeItem(1)
    tasks.addItem({ data })
  })
  await form.click("undo")
  await form.add("pasted over")
  await form.run(() => {
    const clipboardData = { getData: () => "p\nq\nr" }
    document.activeElement.dispatchEvent(Object.assign(new Event("paste", { bubbles: true }), { clipboardData }))
  })
  await form.click("copyDown", 1)
  const tokens = await postedTokens(form)
  expect(tokens).toHaveLength((await form.names()).length)
  expect(tokens.length).toBeGreaterThanOrEqual(17)
  expect(tokens.slice(0, 2)).toEqual(["saved", "inner"])
  expect([...new Set(tokens)].filter(Boolean)).toEqual(tokens)
})

test("an item pairs with the record that has its token, and with no other", async ({ form }) => {
  await open(form, withTokens(rows("a1")))
  for (const name of ["x", "y"]) await form.add(name)
  const answer = await autosave(form)
  await form.field("note", 1).fill("later")
  const [, token] = await postedTokens(form)
  await answer({ contentType: STREAM, body: morphOf(withTokens(rows("a1 x2 y3 renamed4", { 4: { token } }))) })
  await expectPosted(form, "a1 x2 y3 renamed4:later y")
})

test("after a lost answer and Back, the item still finds its record, with what was typed since", async ({
  form,
  page,
}) => {
  await open(form, withTokens(rows("a1")))
  await form.add("mine")
  await autosave(form)
  await form.field("note", 1).fill("later")
  const [, token] = await postedTokens(form)
  await form.serve("<h1>Elsewhere</h1>", form.options, "-other")
  await form.run((url) => Turbo.visit(url), `${form.address}-other`)
  await expect(page.locator("h1")).toBeVisible()
  await form.settle()
  await form.run(() => history.back())
  await expect(form.field("name")).toBeVisible()
  expect(await postedTokens(form)).toEqual(["", token])
  await refresh(form, withTokens(rows("a1 Mine2", { 2: { token } })))
  await expectPosted(form, "a1 Mine2:later")
  expect(await conflicts(form)).toEqual([])
})

test("a token field that no item has is reported", async ({ form }) => {
  await form.open(list({ settings }))
  await form.expectOneError(`token-field-value="token" names a field that no item has.`)
})

test("a formset's extra form stays unchanged until it is filled in, and has a token after a reset", async ({
  form,
  page,
}) => {
  const extra = (
    key,
  ) => `<div class="nested-fields"><input name="rows-${key}-name" value="${key === 0 ? "initial" : ""}">
    ${hidden(`rows-${key}-id`)} ${hidden(`rows-${key}-token`)} <input type="checkbox" name="rows-${key}-DELETE"></div>`
  await form.open(`${hidden("rows-TOTAL_FORMS", 1)} ${hidden("rows-INITIAL_FORMS", 0)}
    <div data-controller="nested-form" data-nested-form-token-field-value="token">
      <div data-nested-form-target="container">${extra(0)}</div>
      <template data-nested-form-template="__prefix__">${extra("__prefix__")}</template> ${button("reset")}
    </div>`)
  const postedToken = async () => Object.fromEntries(await form.entries())["rows-0-token"]
  for (const typed of ["before", "after"]) {
    expect([await postedToken(), await form.run(() => controllerOf().isDirty)]).toEqual(["", false])
    await page.locator("[name=rows-0-name]").fill(typed)
    expect(await postedToken()).toHaveLength(36)
    await form.click("reset")
  }
})

test("a spare item keeps its token through a colleague's morph, and then becomes its record", async ({ form }) => {
  await open(form, withTokens([...rows("a1"), {}]))
  await refresh(form, withTokens([...rows("a1 theirs2"), {}]))
  await form.field("name", 2).fill("mine")
  const answer = await autosave(form)
  const [, , token] = await postedTokens(form)
  expect(token).toHaveLength(36)
  await answer({ contentType: STREAM, body: morphOf(withTokens([...rows("a1 theirs2 mine3", { 3: { token } }), {}])) })
  expect((await form.tasks()).map(({ id = "", name, token }) => id + name + token)).toEqual([
    "1a",
    "2theirs",
    `3mine${token}`,
    "",
  ])
})
