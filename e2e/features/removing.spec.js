import { expect, test } from "../support/form_page.js"
import { button, hidden, list, saved, subtasks, templateList, text, values } from "../support/markup.js"

const plainList = (items, rest = "") => `<div data-controller="nested-form">${items}${button("undo")}${rest}</div>`
const item = (content) => `<div class="nested-fields stubborn">${content}${button("remove")}</div>`
const own = "project[tasks_attributes][0]"

test("a saved item is flagged, and a new one leaves the page", async ({ form }) => {
  await form.open(list({ records: saved("a") }))
  await form.add("b")
  await form.events()
  await form.click("remove", 1)
  await form.click("remove", 0)
  expect(await form.tasks()).toEqual([{ id: "101", position: "1", _destroy: "true" }])
  expect(await form.events()).toEqual([
    { name: "before-remove", index: 1 },
    { name: "after-remove", index: 1, flagged: false },
    { name: "change", action: "remove", count: 1, index: 1 },
    { name: "before-remove", index: 0 },
    { name: "after-remove", index: 0, flagged: true },
    { name: "change", action: "remove", count: 0, index: 0 },
  ])
})

test("only the item's own flag is set", async ({ form }) => {
  const fields = (own, record) =>
    `${hidden(`${own}[auto_destroy_at]`, "never")}${hidden(`${own}[address_attributes][_destroy]`, 0)}${subtasks()(own, record)}`
  await form.open(list({ records: [{ name: "a", id: 1, subtasks: saved("child") }], fields }))
  await form.click("remove")
  expect(await form.tasks()).toMatchObject([
    {
      _destroy: "true",
      auto_destroy_at: "never",
      address_attributes: { _destroy: "0" },
      subtasks_attributes: [{ _destroy: "false" }],
    },
  ])
})

test("a flagged item is hidden against !important, posts no twin, and does not block submit", async ({
  form,
  page,
}) => {
  const fields = `<input name="${own}[name]" required><input type="email" name="${own}[email]" value="x"><input required>
    ${hidden(`${own}[done]`, 0)}<input type="checkbox" name="${own}[done]" checked>
    ${hidden(`${own}[_destroy]`, 0)}<input type="checkbox" name="${own}[_destroy]" value="1">`
  await form.open(plainList(item(fields) + hidden(`${own}[id]`, 5)))
  const before = await form.entries()
  await form.click("remove")
  await expect(page.locator(".nested-fields")).toBeHidden()
  expect(await form.entries()).toEqual([
    [`${own}[_destroy]`, "1"],
    [`${own}[id]`, "5"],
  ])
  expect(await form.run(() => document.forms[0].checkValidity())).toBe(true)
  await form.click("undo")
  expect(await form.entries()).toEqual(before)
})

test("a saved Rails item with no flag gets one, and any other leaves with its id", async ({ form }) => {
  await form.open(
    plainList(item(text(`${own}[name]`)) + hidden(`${own}[id]`, 5)) +
      plainList(item(text("rows[0][name]"))) +
      hidden("rows[0][id]", 6),
  )
  await form.click("remove")
  await form.click("remove")
  expect(await form.entries()).toEqual([
    [`${own}[_destroy]`, "true"],
    [`${own}[id]`, "5"],
  ])
})

test("destroy-field names the flag", async ({ form }) => {
  await form.open(
    list({ records: saved("a"), settings: { destroyField: "gone" }, fields: (own) => hidden(`${own}[gone]`) }),
  )
  await form.click("remove")
  expect(await form.tasks()).toMatchObject([{ gone: "true", _destroy: "false" }])
})

test("items that arrive flagged are hidden, and undo brings them back", async ({ form }) => {
  const flags = ["", "0", "F", "False", "OFF", "1", "true", "yes"]
  const records = flags.map((flag, index) => ({
    name: `is ${flag}`,
    flag,
    id: index + 1,
    attributes: index === 7 ? `style="display: none"` : "",
  }))
  await form.open(list({ records, controls: button("undo") }))
  expect(await form.names()).toEqual(["is ", "is 0", "is F", "is False", "is OFF"])
  await form.click("undo")
  expect((await form.names()).at(-1)).toBe("is yes")
  expect((await form.tasks()).at(-1)).toMatchObject({ name: "is yes", _destroy: "" })
})

test("a flag that is ticked by hand removes the item", async ({ form, page }) => {
  await form.open(plainList(item(`${text(`${own}[name]`)}<input type="checkbox" name="${own}[_destroy]">`)))
  await page.getByRole("checkbox").click()
  await expect(page.locator(".nested-fields")).toBeHidden()
})

test("a has_one that is removed and added again posts the new record alone", async ({ form }) => {
  const profile = (name) => item(text("user[profile_attributes][name]", name))
  const current = profile("old") + hidden("user[profile_attributes][id]", 3)
  await form.open(templateList(profile(""), { max: 1 }).replace("<template", `${current}<template`))
  await form.click("remove")
  expect(await form.posted()).toEqual({ user: { profile_attributes: { _destroy: "true", id: "3" } } })
  await form.add("new")
  expect(await form.posted()).toEqual({ user: { profile_attributes: { name: "new" } } })
  await form.field("name").fill(" ")
  expect(await form.posted()).toEqual({ user: { profile_attributes: { _destroy: "true", id: "3" } } })
})

test("a parent's remove control works from inside its child list", async ({ form }) => {
  await form.open(list({ records: saved("a", "b"), actions: [], fields: subtasks({ controls: button("remove") }) }))
  await form.click("remove")
  expect(await form.names()).toEqual(["b"])
})

test("the confirm param asks first", async ({ form }) => {
  await form.open(
    list({ records: saved("a"), actions: [], fields: () => button("remove", `data-nested-form-confirm-param="1.10"`) }),
  )
  await form.run(() => {
    const answers = [false, true]
    window.confirm = (question) => question === "1.10" && answers.shift()
  })
  await form.click("remove")
  expect(await form.eventNames()).toEqual([])
  await form.click("remove")
  expect(await form.names()).toEqual([])
})

test("data-turbo-confirm asks once, through Turbo's dialog", async ({ form }) => {
  await form.open(
    list({ records: saved("a"), actions: [], fields: () => button("remove", `data-turbo-confirm="Sure?"`) }),
    { turbo: true },
  )
  await form.run(() => {
    window.asked = []
    Turbo.config.forms.confirm = (question) => new Promise((answer) => window.asked.push({ question, answer }))
  })
  await form.click("remove")
  await form.click("remove")
  expect(await form.run(() => window.asked.map(({ question }) => question))).toEqual(["Sure?"])
  expect(await form.names()).toEqual(["a"])
  await form.run(() => window.asked[0].answer(true))
  expect(await form.names()).toEqual([])
})

test("waitUntil keeps the item on false or a rejection", async ({ form }) => {
  await form.open(list({ records: saved("a") }))
  const outcomes = await form.run(async () => {
    const verdicts = [() => Promise.resolve(false), () => Promise.reject(new Error("no")), () => Promise.resolve()]
    document.addEventListener("nested-form:before-remove", ({ detail }) => detail.waitUntil(verdicts.shift()()))
    return [await controllerOf().removeItem(0), await controllerOf().removeItem(0), await controllerOf().removeItem(0)]
  })
  expect(outcomes).toEqual([false, false, true])
})

test("a reload leaves nothing disabled", async ({ form, page }) => {
  // Firefox restores the state of controls on a reload, unless the page is `no-store`.
  await form.open(
    list({ records: saved("a", "b"), settings: { min: 1 } }).replaceAll(
      `type="hidden"`,
      `type="hidden" autocomplete="off"`,
    ),
    { headers: { "Cache-Control": "no-cache" } },
  )
  await form.click("remove")
  await expect(form.button("remove")).toBeDisabled()
  await page.reload()
  await form.settle()
  await expect(page.locator(":disabled")).toHaveCount(0)
  expect(await form.order()).toEqual(["a@1", "b@2"])
})

test("a page that returns from the browser's own cache has its removed item muted again", async ({ form }) => {
  await form.open(list({ records: saved("a", "b"), settings: { min: 1 } }))
  await form.click("remove")
  const before = await form.entries()
  await form.run(() =>
    ["pagehide", "pageshow"].map((name) => dispatchEvent(new PageTransitionEvent(name, { persisted: true }))),
  )
  expect(await form.entries()).toEqual(before)
  await expect(form.button("remove")).toBeDisabled()
})

for (const [flag, { nameOf, management }] of Object.entries({
  _destroy: { nameOf: (key, field) => `project[tasks_attributes][${key}][${field}]`, management: "" },
  DELETE: {
    nameOf: (key, field) => `tasks-${key}-${field}`,
    management: hidden("tasks-TOTAL_FORMS", 2) + hidden("tasks-INITIAL_FORMS", 2),
  },
})) {
  test.describe(`ticking a ${flag} box`, () => {
    const row = (key) =>
      item(
        `<input name="${nameOf(key, "name")}">${hidden(nameOf(key, "id"), key + 1)}<input type="checkbox" name="${nameOf(key, flag)}">`,
      )
    const open = (form, settings) =>
      form.open(`<div data-controller="nested-form" ${values(settings)}>${management}${row(0)}${row(1)}</div>`)
    const box = (form) => form.page.locator(`[name="${nameOf(0, flag)}"]`)

    async function expectKept(form, before) {
      await expect(box(form)).not.toBeChecked()
      await expect(form.page.locator(".nested-fields:visible")).toHaveCount(2)
      expect(await form.entries()).toEqual(before)
    }

    test("fires the events of a removal, announces it, and moves the focus on", async ({ form, page }) => {
      await open(form)
      await box(form).press("Space")
      await expect(page.locator(".nested-fields").first()).toBeHidden()
      expect((await form.entries()).map(([name]) => name)).toContain(nameOf(0, flag))
      expect(await form.events()).toEqual([
        { name: "before-remove", index: 0 },
        { name: "after-remove", index: 0, flagged: true },
        { name: "change", action: "remove", count: 1, index: 0 },
      ])
      await expect(form.announcement).toHaveText("Item removed. 1 remaining.")
      await expect(page.locator(".nested-fields").last().locator(":focus")).toHaveCount(1)
    })

    test("is refused at min", async ({ form }) => {
      await open(form, { min: 2 })
      const before = await form.entries()
      await box(form).click()
      await expectKept(form, before)
      expect(await form.events()).toEqual([{ name: "minimum-reached", minimum: 2, current: 2 }])
      await expect(form.announcement).toHaveText("At least 2 required.")
    })

    test("is stopped by a canceled before-remove", async ({ form }) => {
      await open(form)
      const before = await form.entries()
      await form.cancel("before-remove")
      await box(form).click()
      await expectKept(form, before)
      expect(await form.eventNames()).toEqual(["before-remove"])
    })
  })
}

test.describe("in a disabled fieldset", () => {
  const link = `<a href="#" data-action="nested-form#remove">drop</a>`
  const fields = `<input name="${own}[name]" value="a">${hidden(`${own}[id]`, 1)}${hidden(`${own}[_destroy]`, "false")}`
  const SHAPES = {
    "around the list": `<fieldset disabled>${plainList(item(fields + link))}</fieldset>`,
    "that is the item": plainList(`<fieldset disabled class="nested-fields">${fields}${link}</fieldset>`),
    "inside the item": plainList(item(`<fieldset disabled>${fields}</fieldset>${link}`)),
  }
  for (const [where, html] of Object.entries(SHAPES)) {
    test(`${where}, a removal is refused and the item stays in sight`, async ({ form, page }) => {
      await form.open(html)
      await page.getByText("drop").dispatchEvent("click")
      await form.expectOneError("<fieldset>")
      expect(await form.names()).toEqual(["a"])
      expect(await form.eventNames()).not.toContain("after-remove")
      await form.run(() => (document.querySelector("fieldset").disabled = false))
      expect(await form.tasks()).toEqual([{ name: "a", id: "1", _destroy: "false" }])
    })
  }

  test("an item whose id and flag stand outside it is flagged", async ({ form }) => {
    const bookkeeping = hidden(`${own}[id]`, 1) + hidden(`${own}[_destroy]`, "false")
    await form.open(plainList(item(`<fieldset disabled><input name="${own}[name]"></fieldset>${bookkeeping}`)))
    await form.click("remove")
    expect(await form.tasks()).toEqual([{ id: "1", _destroy: "true" }])
  })
})

for (const kind of ["saved", "new"]) {
  test(`removing a ${kind} item from its own modal dialog leaves the page usable`, async ({ form, page }) => {
    const fields = () => `<dialog>${button("remove", "", "really")}</dialog>`
    await form.open(list({ records: kind === "saved" ? saved("a") : [], fields }))
    if (kind === "new") await form.add("a")
    await page.locator("dialog").evaluate((dialog) => dialog.showModal())
    await form.click("really")
    await expect(page.locator(":modal")).toHaveCount(0)
    await form.add("b")
    expect(await form.names()).toEqual(["b"])
    expect((await form.tasks()).map(({ _destroy }) => _destroy)).toEqual(
      kind === "saved" ? ["true", "false"] : ["false"],
    )
  })
}

test("removing an item leaves a modal dialog around the list open", async ({ form, page }) => {
  await form.open(`<dialog>${list({ records: saved("a") })}</dialog>`)
  await page.locator("dialog").evaluate((dialog) => dialog.showModal())
  await form.click("remove")
  await expect(page.locator(":modal")).toHaveCount(1)
  expect(await form.order()).toEqual(["-101"])
})

test("the inputs made for a prefilled id and an editable are tied to the form", async ({ form }) => {
  const own = "project[tasks_attributes][NEW_RECORD]"
  const fields = `<input form="order" name="${own}[name]"><div contenteditable data-nested-form-field="story"></div>`
  const items = [{ id: 7, name: "a", story: "once" }]
  await form.open(`<form id="order"></form>${templateList(item(fields), { items })}`, { bare: true })
  expect(await form.tasks()).toEqual(items.map((data) => ({ ...data, id: "7" })))
  await form.click("remove")
  expect(await form.tasks()).toMatchObject([{ id: "7", _destroy: "true" }])
})
