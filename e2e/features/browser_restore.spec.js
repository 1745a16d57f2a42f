import { expect, test } from "../support/form_page.js"
import { leaveAndGoBack, reload } from "../support/history.js"
import { hidden, list, saved, subtasks } from "../support/markup.js"

const CACHED = { headers: { "Cache-Control": "no-cache" } }
const actions = ["remove", "moveUp", "duplicate"]
const fields = (own) => `<select name="${own}[size]"><option>s</option><option>l</option></select>
  <input type="radio" name="${own}[kind]" value="x"><input type="radio" name="${own}[kind]" value="y">`
const visibleBookkeeping = (html) =>
  html
    .replace(/type="hidden"( name="[^"]*\[position\]")/g, `type="number"$1`)
    .replace(/type="hidden"( name="[^"]*\[_destroy\]") value="false"/g, `type="checkbox"$1 value="true"`)

const RETURNS = { Back: leaveAndGoBack, "a reload": reload }
// Chromium restores nothing on a reload.
const restores = (way, browserName) => way === "Back" || browserName === "firefox"

async function expectScreenPosted(form) {
  const live = (await form.tasks()).filter(({ _destroy }) => _destroy !== "true")
  expect(live.map(({ name, position }) => [name, position])).toEqual(
    (await form.names()).map((name, index) => [name, `${index + 1}`]),
  )
}

for (const [way, comeBack] of Object.entries(RETURNS)) {
  for (const reindex of [false, true]) {
    for (const [inputs, dress] of Object.entries({ hidden: (html) => html, visible: visibleBookkeeping })) {
      test(`typing stays in its record after ${way}, with reindex ${reindex} and ${inputs} flags and positions`, async ({
        form,
        browserName,
      }) => {
        await form.open(dress(list({ records: saved("a", "b", "c"), settings: { reindex }, actions, fields })), CACHED)
        await form.field("name", 2).fill("typed")
        await form.field("size", 2).selectOption("l")
        await form.field("kind", 5).check()
        await form.click("moveUp", 2)
        await form.click("moveUp", 1)
        await form.click("duplicate", 1)
        await form.click("remove", 1)
        await comeBack(form)

        await expectScreenPosted(form)
        const [first, second, third] = await form.tasks().then((tasks) => tasks.sort((a, b) => a.id - b.id))
        expect(first._destroy === "true" || first.name === "a").toBe(true)
        expect([second.name, second.size, second.kind]).toEqual(["b", "s", undefined])
        expect([third.name, third.size, third.kind]).toEqual(
          restores(way, browserName) ? ["typed", "l", "y"] : ["c", "s", undefined],
        )
      })
    }
  }

  test(`nothing reaches another record when the server's list has changed before ${way}`, async ({ form }) => {
    for (const dress of [(html) => html, visibleBookkeeping]) {
      const [a, b, c] = saved("a", "b", "c")
      await form.open(dress(list({ records: [a, b, c], fields })), CACHED)
      await form.field("name", 1).fill("typed")
      await form.field("size", 1).selectOption("l")
      await form.click("remove")
      await form.serve(dress(list({ records: [b, c].map((record, at) => ({ ...record, position: at + 1 })), fields })))
      await form.run(() => fetch(location.href, { cache: "reload" }).then((response) => response.text()))
      await comeBack(form)
      expect(await form.order()).toEqual(["b@1", "c@2"])
      expect((await form.tasks()).map(({ size }) => size)).toEqual(["s", "s"])
    }
  })
}

test("typing stays in its child when both levels were reindexed", async ({ form }) => {
  const settings = { reindex: true }
  const records = saved("a", "b").map((record, at) => ({
    ...record,
    subtasks: [1, 2].map((position) => ({ name: record.name + position, id: at * 2 + position, position })),
  }))
  await form.open(list({ records, settings, actions, fields: subtasks({ settings, actions }) }), CACHED)
  await form.field("name", 5).fill("typed")
  await form.click("moveUp subtask", 3)
  await form.click("moveUp", 1)
  await leaveAndGoBack(form)
  expect(await form.names()).toEqual(["a", "a1", "a2", "b", "b1", "typed"])
})

test("a prefilled item gets no other item's typing", async ({ form }) => {
  const items = [{ name: "a" }, { name: "b" }]
  await form.open(list({ settings: { reindex: true, items }, actions }), CACHED)
  await form.field("name", 1).fill("typed")
  await form.click("moveUp", 1)
  await leaveAndGoBack(form)
  await expectScreenPosted(form)
  expect(await form.names()).toEqual(["a", expect.stringMatching(/^(b|typed)$/)])
})

test("the choice in a shared radio group goes to no other item", async ({ form }) => {
  const radio = (own) => `<input type="radio" name="project[best]" value="${own.match(/(\w+)\]$/)[1]}">`
  await form.open(hidden("token") + list({ records: saved("a", "b"), actions, fields: radio }), CACHED)
  await form.field("best", 1).check()
  await form.click("moveUp", 1)
  await leaveAndGoBack(form)
  expect(["1", undefined]).toContain((await form.posted()).project.best)
})

test("a page from the back-forward cache posts what it did, and nothing typed is stored", async ({ form }) => {
  await form.open(list({ records: saved("a", "b", "c"), settings: { reindex: true }, actions, fields }))
  await form.field("name", 2).fill("secret")
  for (const nth of [0, 5]) await form.field("kind", nth).check()
  await form.click("moveUp", 2)
  await form.click("duplicate")
  await form.click("remove")
  const before = await form.entries()
  const send = (name) => form.run((name) => dispatchEvent(new PageTransitionEvent(name, { persisted: true })), name)
  await send("pagehide")
  expect(await form.run(() => JSON.stringify(sessionStorage))).not.toContain("secret")
  await send("pageshow")
  expect(await form.entries()).toEqual(before)
})

test("Django stores what the screen shows after Back", { tag: "@django" }, async ({ form, page }) => {
  const authors = `${process.env.DJANGO_ORIGIN}/database/authors`
  const { id } = await (await fetch(authors, { method: "POST", body: `["a","b","c"]` })).json()
  await page.goto(`${process.env.DJANGO_ORIGIN}/authors/${id}`)
  const titles = page.locator("[name$=title]:visible")
  await titles.last().fill("typed")
  await form.click("Up", 2)
  await form.click("Remove")
  await leaveAndGoBack(form)
  expect(await titles.evaluateAll((inputs) => inputs.map(({ value }) => value))).toEqual(["b", "typed"])
  await form.click("Save")
  await expect(page).toHaveURL(/saved$/)
  expect((await (await fetch(`${authors}/${id}`)).json()).map(({ title }) => title)).toEqual(["b", "typed"])
})
