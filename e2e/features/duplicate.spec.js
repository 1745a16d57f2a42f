import { expect, test } from "../support/form_page.js"
import { button, everyControl, hidden, list, saved, subtasks } from "../support/markup.js"

const actions = ["duplicate", "remove", "moveDown"]
const withFile = (own) => `${everyControl(own)}<input type="file" name="${own}[file]">`

async function fillEverything(item) {
  const field = (name) => item.locator(`[name*="[${name}]"]:not([type=hidden])`).first()
  const typed = {
    name: `room 0 "><b>$& NEW_RECORD {number}`,
    notes: "a\nb",
    amount: "2.5",
    day: "2027-01-02",
    secret: "s",
  }
  for (const [name, value] of Object.entries(typed)) await field(name).fill(value)
  await field("size").selectOption("3")
  await field("tags").selectOption(["a", "c"])
  for (const box of ["[value=tu]", "[value=idea]", `[type=checkbox][name$="[done]"]`, `[name$="[urgent]"]`])
    await item.locator(box).first().click()
  await item.locator("[contenteditable]").first().pressSequentially("one\ntwo")
  await field("file").evaluate((input) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File(["x"], "plan.txt"))
    input.files = transfer.files
  })
}

for (const template of [true, false]) {
  test(`a copy holds the live value of every control at every depth, ${template ? "with" : "without"} a template`, async ({
    form,
    page,
  }) => {
    const fields = (own, record) => withFile(own) + subtasks({ fields: withFile, template })(own, record)
    await form.open(
      list({ records: [{ name: "a", id: 1, position: 1, subtasks: saved("gone", "x") }], fields, actions, template }),
    )
    await form.click("remove subtask")
    await fillEverything(page.locator(".nested-fields").first())
    await fillEverything(page.locator(".subtask").last())
    const [source] = await form.tasks()
    expect(source).toMatchObject({ story: "one\ntwo", kind: "idea", file: "plan.txt", tags: ["", "a", "c"] })

    await form.click("duplicate")
    const asNew = (record) => ({
      ...record,
      id: undefined,
      position: expect.any(String),
      _destroy: template ? "false" : "",
    })
    expect(await form.tasks()).toEqual([
      source,
      { ...asNew(source), subtasks_attributes: [asNew(source.subtasks_attributes[1])] },
    ])
    expect(await form.repeatedIds()).toEqual([])
  })
}

test("a copy has no record id at any depth, and keeps foreign keys and fields that only the source has", async ({
  form,
}) => {
  const fields = (own, { id }) =>
    (id ? hidden(`${own}[address_attributes][id]`, 9) + hidden(`${own}[owner_id]`, 4) : "") +
    `<input name="${own}[address_attributes][city]" value="${id ? "Oslo" : ""}">`
  await form.open(list({ records: saved("a"), fields, actions }))
  await form.click("duplicate")
  expect((await form.tasks())[1]).toEqual({
    name: "a",
    owner_id: "4",
    address_attributes: { city: "Oslo" },
    position: "2",
    _destroy: "false",
  })
})

test("a child that no template matches is copied under the new parent", async ({ form }) => {
  const extra = (own, { id }) => (id ? `<input name="${own}[legacy]" value="kept">` : "")
  await form.open(
    list({ records: [{ name: "a", id: 1, subtasks: saved("x") }], fields: subtasks({ fields: extra }), actions }),
  )
  await form.click("duplicate")
  expect(await form.tasks()).toMatchObject([
    { subtasks_attributes: [{ id: "101" }] },
    { subtasks_attributes: [{ name: "x", legacy: "kept" }] },
  ])
})

test("a copy has the option that only its source had, and its own key where the template holds one", async ({
  form,
}) => {
  const fields = (
    own,
    { id },
  ) => `<select name="${own}[size]"><option>S</option>${id ? "<option selected>old</option>" : ""}</select>
    ${hidden(`${own}[token]`, id ? "abc" : "t-NEW_RECORD")}`
  await form.open(list({ records: saved("a"), fields, actions }))
  await form.click("duplicate")
  const [name, token] = (await form.entries()).findLast(([name]) => name.endsWith("[token]"))
  expect(token).toBe(`t-${/\d+/.exec(name)}`)
  expect((await form.tasks())[1].size).toBe("old")
})

test("a radio group that all items share keeps its choice", async ({ form }) => {
  await form.open(
    list({
      records: saved("a"),
      actions,
      fields: (_, { id }) =>
        `<input type="radio" name="main" value="${id ? "0" : "NEW_RECORD"}" ${id ? "checked" : ""}>`,
    }),
  )
  await form.click("duplicate")
  expect((await form.posted()).main).toBe("0")
})

test("a copy is made from the template that fits its source", async ({ form, page }) => {
  const block = (type, key) =>
    `<div class="nested-fields">${hidden(`b[${key}][type]`, type)}<h3>${type}</h3><input name="b[${key}][name]"></div>`
  await form.open(`<div data-controller="nested-form">${block("Quote", 0)}
    <template data-nested-form-template="TEXT">${block("Text", "TEXT")}</template>
    <template data-nested-form-template="QUOTE">${block("Quote", "QUOTE")}</template>${button("duplicate")}</div>`)
  await form.click("duplicate")
  await expect(page.locator("h3")).toHaveText(["Quote", "Quote"])
  expect(await form.events()).toEqual([
    { name: "before-duplicate", index: 0 },
    { name: "after-duplicate", index: 1 },
    { name: "change", action: "duplicate", count: 2, index: 1 },
  ])
})

test("a nested list's initial items are not added to a copy", async ({ form }) => {
  await form.open(list({ records: saved("a"), actions, fields: subtasks({ settings: { initial: 2 } }) }))
  await form.click("remove subtask")
  await form.click("duplicate")
  expect(await form.names()).toEqual(["a", "", "a", ""])
})

for (const template of [true, false]) {
  test.describe(`what a script did to the source, ${template ? "with" : "without"} a template`, () => {
    const fields = (own) => `<select name="${own}[city]" disabled><option value="">Choose</option></select>
      <input name="${own}[vat]" value="20"> <input name="${own}[code]">
      <p class="more" hidden><input name="${own}[reason]"></p> <p class="less"><input name="${own}[note]"></p>
      <fieldset disabled><input name="${own}[street]" value="Rue"></fieldset>`

    async function duplicateAfter(form, script) {
      await form.open(list({ records: [{ name: "a" }], fields, actions, template }))
      await form.page.locator(".nested-fields").evaluate(script)
      await form.click("duplicate")
      const [source, copy] = (await form.tasks()).map((task) => ({ ...task, position: "", _destroy: "" }))
      expect(copy).toEqual(source)
      return copy
    }

    test("a select that it switched on and filled is posted by the copy", async ({ form }) => {
      const copy = await duplicateAfter(form, (item) => {
        const select = item.querySelector("select")
        select.replaceChildren(new Option("Paris", "75"), new Option("Lyon", "69", false, true))
        select.disabled = false
      })
      expect(copy.city).toBe("69")
      await expect(form.field("city", 1).locator("option")).toHaveText(["Paris", "Lyon"])
    })

    test("a field that it switched off or locked is so in the copy", async ({ form }) => {
      const copy = await duplicateAfter(form, (item) => {
        item.querySelector("[name*=vat]").disabled = true
        item.querySelector("[name*=code]").readOnly = true
      })
      expect(copy).not.toHaveProperty("vat")
      await expect(form.field("code", 1)).not.toBeEditable()
    })

    test("a fieldset that it switched on is posted by the copy", async ({ form }) => {
      const copy = await duplicateAfter(form, (item) => (item.querySelector("fieldset").disabled = false))
      expect(copy.street).toBe("Rue")
    })

    test("what it showed and hid is so in the copy", async ({ form, page }) => {
      await duplicateAfter(form, (item) => {
        item.querySelector(".more").hidden = false
        item.querySelector(".less").style.display = "none"
      })
      await expect(page.locator("[name*=reason]:visible")).toHaveCount(2)
      await expect(page.locator("[name*=note]:visible")).toHaveCount(0)
    })
  })
}
