// What is particular to one kind of field. What holds for all of them is in the field table.
import { expect, test } from "../support/form_page.js"
import { listingsUnder } from "../support/listings.js"
import { button, hidden, list, saved, subtasks, templateList } from "../support/markup.js"

const add = (form, data) => form.run((data) => void controllerOf().addItem({ data }), data)
const isDirty = (form) => form.run(() => controllerOf().isDirty)
const inputs = (own, ...names) => names.map((name) => `<input name="${own}${name}">`).join("")

const PARTED_DATES = {
  "Django's date and time": [["[due_0]", "[due_1]"], { due_0: "2032-01-02", due_1: "03:04" }],
  "Django's selects": [["[due_month]", "[due_day]", "[due_year]"], { due_month: "1", due_day: "2", due_year: "2032" }],
}

for (const [title, [names, parts]] of Object.entries(PARTED_DATES)) {
  test(`a timestamp fills ${title}, and toJSON gives the parts`, async ({ form }) => {
    await form.open(list({ fields: (own) => inputs(own, ...names) }))
    await add(form, { due: "2032-01-02T03:04:00" })
    await add(form, parts)
    await add(form, await form.run(() => controllerOf().toJSON()[0]))
    expect(await form.tasks()).toMatchObject([parts, parts, parts])
    expect(await form.run(() => "due" in controllerOf().toJSON()[0])).toBe(false)
    await add(form, { due: "soon" })
    expect(await form.warnings()).toEqual([expect.stringContaining(`"due" cannot hold "soon"`)])
  })
}

test("a line break becomes a space in a one-line input", async ({ form }) => {
  await form.open(list())
  await add(form, { name: "Hex bolt\r\nzinc\n" })
  expect(await form.names()).toEqual(["Hex bolt zinc"])
})

test("what Lexxy draws inside itself is no field, and a custom checkbox reads as a boolean", async ({ form }) => {
  const head = `<script type="module" src="/lexxy.js"></script><script type="module" src="/shoelace.js"></script>`
  const fields = (own) =>
    `<lexxy-editor name="${own}[body]" value="<p>a</p>"></lexxy-editor><sl-checkbox name="${own}[gift]" value="1" checked></sl-checkbox>`
  await form.open(list({ records: saved("a"), fields }), { head })
  await expect(form.page.locator("[name=lexxy-code-language]")).toHaveCount(1)
  expect(await form.run(() => controllerOf().toJSON())).toEqual([
    { id: "101", name: "a", position: "1", _destroy: "false", body: "<p>a</p>", gift: true },
  ])
})

test("data unticks a custom checkbox that is defined later", async ({ form, page }) => {
  const fields = (own) => `<sl-checkbox name="${own}[gift]" value="1" checked></sl-checkbox>`
  await form.open(list({ fields, settings: { items: [{ gift: false }, { gift: true }] } }))
  await page.addScriptTag({ url: "/shoelace.js", type: "module" })
  await expect.poll(async () => (await form.tasks()).map(({ gift }) => gift)).toEqual([undefined, "1"])
})

test("a hidden input that a script adds or takes out makes the list dirty", async ({ form }) => {
  await form.open(list({ records: saved("a"), fields: (own) => `<p>${hidden(`${own}[files][]`, "old")}</p>` }))
  await form.run(() => {
    window.old = document.querySelector("[value=old]")
    window.old.after(Object.assign(window.old.cloneNode(), { value: "new" }))
  })
  expect(await isDirty(form)).toBe(true)
  await form.run(() => window.old.nextSibling.remove())
  expect(await isDirty(form)).toBe(false)
  await form.run(() => window.old.parentNode.remove())
  expect(await isDirty(form)).toBe(true)
})

test("a drag keeps the tick of a radio that names its form", async ({ form, page }) => {
  const fields = (own) => `<input type="radio" form="f" name="${own}[kind]" value="x" checked>`
  const settings = { sortable: true, sortHandle: ".handle" }
  await form.open(`<form id="f">${list({ records: saved("a", "b"), fields, settings })}</form>`, { bare: true })
  await form.drag(page.locator(".handle").first(), page.locator(".nested-fields").last())
  expect(await form.tasks()).toMatchObject(["b", "a"].map((name) => ({ name, kind: "x" })))
})

for (const action of ["undo", "reset"]) {
  test(`${action} takes the data of setItems out of an attribute pattern`, async ({ form, page }) => {
    const fields = () => `<a href="/p/old" data-nested-form-attr-href="/p/{slug}">Show</a>`
    await form.open(list({ records: saved("a"), fields, controls: button(action) }))
    await form.run(() => controllerOf().setItems([{ id: 101, name: "b", slug: "new" }]))
    await expect(page.getByText("Show")).toHaveAttribute("href", "/p/new")
    await form.click(action)
    await expect(page.getByText("Show")).toHaveAttribute("href", "/p/old")
  })
}

test("the docs' listener starts widgets in every item, however it comes", async ({ form, page }) => {
  const [listener] = listingsUnder("docs/widgets.md", "Widgets that you start", "js")
  const head = `<script>const startWidgetsIn = (root) =>
    [root, ...root.querySelectorAll(".nested-fields")].forEach((item) => item.classList.add("started")); ${listener}</script>`
  const attributes = `data-action="paste->nested-form#paste"`
  await form.open(list({ records: saved("a"), attributes, settings: { initial: 2 } }), { head, turbo: true })
  const steps = [
    () => controllerOf().addItem(),
    () => controllerOf().duplicateItem(0),
    () => controllerOf().setItems([...controllerOf().toJSON(), { name: "set" }]),
    () => {
      const paste = Object.assign(new Event("paste", { bubbles: true }), { clipboardData: { getData: () => "x\ny" } })
      controllerOf().items.at(-1).querySelector("input").dispatchEvent(paste)
    },
    () =>
      Turbo.renderStreamMessage(
        `<turbo-stream action="append" targets="[data-nested-form-target=container]"><template><p class="nested-fields"></p></template></turbo-stream>`,
      ),
  ]
  for (const [turn, step] of steps.entries()) {
    await page.evaluate(`void (${step})()`)
    await expect(page.locator(".nested-fields.started")).toHaveCount(turn + 3)
  }
  await expect(page.locator(".nested-fields:not(.started)")).toHaveCount(0)
})

test.describe("a duplicate", () => {
  const actions = ["duplicate"]

  test("shows a field that a class has unfolded, and takes no other class", async ({ form, page }) => {
    const head = `<style>.collapse:not(.show) { display: none }</style>`
    const fields = (own) => `<div class="collapse"><input name="${own}[note]"></div>`
    await form.open(list({ records: saved("a"), fields, actions }), { head })
    await page.locator(".collapse").evaluate((panel) => panel.classList.add("started", "show"))
    await form.field("note").fill("fragile")
    await form.click("duplicate")
    await expect(form.field("note", 1)).toHaveValue("fragile")
    await expect(page.locator(".collapse").last()).toHaveClass("collapse show")
  })

  const picture = (own, { id }) => {
    const label = `${own}-label`.replace(/\W+/g, "_")
    const content = `<b id="${label}">Photo ${id}</b><i aria-labelledby="${label}"></i>${hidden(`${own}[photos][]`, `p${id}`)}`
    return `<div data-nested-form-copy>${id ? content : ""}</div>`
  }

  for (const template of [true, false]) {
    test(`takes marked content under its own key, ${template ? "with" : "without"} a template`, async ({
      form,
      page,
    }) => {
      const fields = (own, record) => picture(own, record) + subtasks({ fields: picture, template })(own, record)
      const records = [{ name: "a", id: 1, subtasks: [{ name: "x", id: 2 }] }]
      await form.open(list({ records, fields, actions, template }))
      await form.click("duplicate")
      await form.click("add")
      await expect(page.locator("b")).toHaveText(["Photo 1", "Photo 2", "Photo 1", "Photo 2"])
      const [, copy, blank] = await form.tasks()
      expect(copy).toMatchObject({ photos: ["p1"], subtasks_attributes: [{ photos: ["p2"] }] })
      expect([copy.id, blank.photos]).toEqual([undefined, undefined])
      expect(await form.repeatedIds()).toEqual([])
      const isOwnLabel = (all) => all.map((icon) => icon.getAttribute("aria-labelledby") === icon.previousSibling.id)
      expect(await page.locator("i").evaluateAll(isOwnLabel)).toEqual([true, true, true, true])
    })
  }
})

test.describe("a unique select", () => {
  const select = (own, { size = "" }) =>
    `<select name="${own}[size]" data-nested-form-unique>${["", "S", "M", "L"]
      .map((name) => `<option value="${name}" ${name === size ? "selected" : ""}>${name || "None"}</option>`)
      .join("")}</select>`
  const WIDGETS = {
    Select2: {
      files: ["jquery", "select2"],
      opener: ".select2-selection",
      open: ".select2-results__option:not([aria-disabled=true])",
    },
    "Choices.js": {
      files: ["choices"],
      opener: ".choices",
      open: ".choices.is-open .choices__item--choice:not(.choices__item--disabled)",
    },
  }

  for (const [heading, { files, opener, open }] of Object.entries(WIDGETS)) {
    test(`in ${heading} offers what another item has given up`, async ({ form, page }) => {
      const name = files.at(-1)
      const head = `${files.map((file) => `<script src="/${file}.js"></script>`).join("")}<link rel="stylesheet" href="/${name}.css">`
      const fields = (own, record) => `<div data-controller="${name}">${select(own, record)}</div>`
      const script = `<script type="module">const application = Stimulus; ${listingsUnder("docs/widgets.md", heading, "js")}</script>`
      await form.open(list({ records: [{ size: "S" }, { size: "M" }], fields }) + script, { head })
      async function choose(nth, size, taken) {
        await page.locator(opener).nth(nth).click()
        await expect(page.locator(open, { hasText: size })).toBeVisible()
        await expect(page.locator(open, { hasText: taken })).toHaveCount(0)
        await page.locator(open, { hasText: size }).click()
      }
      await choose(1, "L", "S")
      await choose(0, "M", "L")
      await choose(1, "S", "M")
      expect(await form.tasks()).toMatchObject([{ size: "M" }, { size: "S" }])
    })
  }

  test("stops a script's submit of a repeat that fired no event, if the form is validated", async ({ form }) => {
    await form.open(list({ records: [{ size: "S" }, { size: "M" }], fields: select }))
    const submits = await form.run(() => {
      const [theForm, heard] = [document.forms[0], []]
      theForm.onsubmit = () => (heard.push(theForm.noValidate), false)
      document.querySelectorAll("select")[1].value = "S"
      theForm.requestSubmit()
      theForm.noValidate = true
      theForm.requestSubmit()
      return heard
    })
    expect(submits).toEqual([true])
  })
})

test("with no template, a control whose class names a colour of error stays", async ({ form, page }) => {
  const fields = () =>
    `<a class="btn btn-error" data-action="click->nested-form#remove">Drop</a><p class="error">Bad</p>`
  await form.open(list({ records: saved("a"), fields, template: false }))
  await form.click("add")
  await expect(page.locator("a.btn-error")).toHaveCount(2)
  await expect(page.locator(".error")).toHaveCount(1)
})

test("a name that holds the placeholder is right, whatever else is in it", async ({ form }) => {
  await form.open(templateList(`<p><input name="new_records[NEW_RECORD][name]"></p>`))
  await form.add("a")
  expect(await form.posted()).toEqual({ new_records: [{ name: "a" }] })
})

test("copyDown copies the person's hidden dates, and not the server's", async ({ form }) => {
  const fields = (own, { name }) =>
    ["starts_at", "created_at", "updated_at"].map((date) => hidden(`${own}[${date}]`, name)).join("")
  await form.open(list({ records: saved("a", "b"), fields, actions: ["copyDown"] }))
  await form.click("copyDown")
  expect((await form.tasks())[1]).toMatchObject({ starts_at: "a", created_at: "b", updated_at: "b" })
})

test("an empty target that a class hides is warned of", async ({ form }) => {
  const controls = `<p class="hidden" data-nested-form-target="empty">None</p>`
  await form.open(list({ controls }), { head: `<style>.hidden { display: none }</style>` })
  expect(await form.warnings()).toEqual([expect.stringContaining(`class="hidden" hides it`)])
})
