import { expect, test } from "../support/form_page.js"
import { listingsUnder } from "../support/listings.js"
import { button, hidden, list, text, values } from "../support/markup.js"

function peerList(records, { settings, prefix = "project[tasks_attributes]", noun = "", inner = () => "" } = {}) {
  const item = (key, { name, id }) => `<div class="nested-form-wrapper" data-new-record="${!id}">
    ${text(`${prefix}[${key}][name]`, name)} ${inner(`${prefix}[${key}]`)} ${button("remove", "", `remove ${noun}`)}
    ${hidden(`${prefix}[${key}][_destroy]`, "false")}</div>${id ? hidden(`${prefix}[${key}][id]`, id) : ""}`
  return `<div data-controller="nested-form" ${values(settings)}>${button("add", "", `add ${noun}`)}
    <template data-nested-form-target="template">${item("NEW_RECORD", {})}</template>
    ${records.map((record, key) => item(key, record)).join("")}<div data-nested-form-target="target"></div></div>`
}

const hearPeerEvents = (form) =>
  form.run(() => {
    window.heard = []
    for (const name of ["add", "remove"]) addEventListener(`rails-nested-form:${name}`, () => window.heard.push(name))
  })

test("its markup adds before the target, flags saved records, drops new ones, and fires its events", async ({
  form,
}) => {
  await form.open(peerList([{ name: "a", id: 1 }, { name: "unsaved" }]))
  await hearPeerEvents(form)
  await form.add("b")
  expect(await form.names()).toEqual(["a", "unsaved", "b"])
  await form.click("remove", 1)
  await form.click("remove", 0)
  expect(await form.tasks()).toEqual([
    { id: "1", _destroy: "true" },
    { name: "b", _destroy: "false" },
  ])
  expect(await form.run(() => window.heard)).toEqual(["add", "remove", "remove"])
})

test("it nests, and combines with our values", async ({ form }) => {
  const inner = (own) => peerList([], { prefix: `${own}[steps_attributes]`, noun: "step" })
  await form.open(peerList([], { settings: { max: 1 }, inner }))
  await hearPeerEvents(form)
  await form.add("a")
  for (const name of "xy") await form.add(name, "add step")
  await expect(form.button("add")).toBeDisabled()
  expect(await form.tasks()).toMatchObject([{ name: "a", steps_attributes: [{ name: "x" }, { name: "y" }] }])
  expect(await form.run(() => window.heard)).toEqual(["add", "add", "add"])
})

/** Opens the markup under the identifier "rows", whose class has this body. */
function openSubclass(form, body, markup) {
  const head = `<script type="module" src="/boot.js"></script>
    <script type="module">Stimulus.register("rows", class extends NestedFormController { ${body} })</script>`
  return form.open(markup.replace(/nested-form(?!-wrapper)/g, "rows"), { head })
}

const TWO_SAVED = [
  { name: "a", id: 1 },
  { name: "b", id: 2 },
]
const A_REMOVED = [{ id: "1", _destroy: "true" }, { name: "b" }]

test("a subclass finds its row by wrapperSelectorValue, and one that it calls new leaves the page", async ({
  form,
}) => {
  const body = `remove(event) {
    event.target.closest(this.wrapperSelectorValue).dataset.newRecord = "true"
    super.remove(event)
  }`
  await openSubclass(form, body, peerList(TWO_SAVED))
  await form.click("remove")
  expect(await form.tasks()).toEqual([{ name: "b", id: "2", _destroy: "false" }])
})

for (const body of [
  `get wrapperSelectorValue() { return this.element.dataset.row }`,
  `wrapperSelectorValue = ".row"`,
  `static get values() { return { wrapperSelector: { type: String, default: ".row" } } }`,
]) {
  test(`a subclass names its rows by ${body}`, async ({ form }) => {
    const inner = (own) => peerList([], { prefix: `${own}[steps_attributes]`, noun: "step" })
    const markup = peerList(TWO_SAVED, { inner }).replaceAll("nested-form-wrapper", "row")
    await openSubclass(form, body, markup.replaceAll("<div data-controller", `<div data-row=".row" data-controller`))
    await form.click("remove")
    await form.add("c")
    for (const name of "xy") await form.add(name, "add step", 1)
    await form.click("remove step")
    expect(await form.tasks()).toMatchObject([...A_REMOVED, { name: "c", steps_attributes: [{ name: "y" }] }])
  })
}

for (const body of ["connect() {} disconnect() {}", "async connect() { await 0 }", "connect = () => {}"]) {
  test(`a subclass with ${body} has its events and its limits`, async ({ form, page }) => {
    await openSubclass(form, body, peerList(TWO_SAVED, { settings: { max: 2 } }))
    await expect(form.button("add")).toBeDisabled()
    await hearPeerEvents(form)
    await form.click("remove")
    await form.add("c")
    expect(await form.run(() => window.heard)).toEqual(["remove", "add"])
    await form.run(() => Stimulus.unload("rows"))
    await expect(page.locator(".nested-form-live-region")).toHaveCount(0)
  })
}

test("the reference's subclass overrides an action", async ({ form }) => {
  const head = `<script type="module" src="/boot.js"></script>
    <script type="module">const application = Stimulus; ${listingsUnder("docs/reference.md", "Subclasses", "js")}</script>`
  const markup = list({ records: [{ ...TWO_SAVED[0], attributes: "data-locked" }, TWO_SAVED[1]] })
  await form.open(markup.replace(/nested-form(?!-template)/g, "tasks"), { head })
  for (const index of [1, 0]) await form.click("remove", index)
  expect(await form.tasks()).toMatchObject([{ name: "a" }, { id: "2", _destroy: "true" }])
})

test("a list that only removes needs no template", async ({ form }) => {
  await form.open(peerList([...TWO_SAVED, { name: "unsaved" }]).replace(/<button.*?<\/template>/s, ""))
  await hearPeerEvents(form)
  for (const index of [2, 0]) await form.click("remove", index)
  expect(await form.tasks()).toMatchObject(A_REMOVED)
  expect(await form.run(() => window.heard)).toEqual(["remove", "remove"])
})

test("a list that only removes is known by any of its rows", async ({ form }) => {
  const heading = `<div class="nested-form-wrapper">Tasks</div>`
  await form.open(peerList(TWO_SAVED).replace(/<button.*?<\/template>/s, heading))
  await form.click("remove")
  expect(await form.tasks()).toMatchObject(A_REMOVED)
})

test("a list with no template target gets none of that", async ({ form }) => {
  await form.open(
    peerList([{ name: "a" }])
      .replace(`data-nested-form-target="template"`, "data-nested-form-template")
      .replaceAll("nested-form-wrapper", "nested-fields"),
  )
  await hearPeerEvents(form)
  await form.add("b")
  await form.click("remove", 1)
  expect(await form.tasks()).toEqual([{ name: "b", _destroy: "false" }, { _destroy: "true" }])
  expect(await form.run(() => window.heard)).toEqual([])
})
