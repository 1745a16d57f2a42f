import { expect, test } from "../support/form_page.js"
import { button, hidden, text, values } from "../support/markup.js"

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
