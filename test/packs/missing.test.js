// @vitest-environment jsdom
// What Base does about the packs that it lacks. Most cases come from the catalogue, so a new pack needs no line here.
import { expect, vi } from "vitest"
import { button, hidden, list, saved, subtasks, templateList, values } from "../../e2e/support/markup.js"
import { CATALOGUE } from "../../src/controllers/catalogue.ts"
import { Base, comboboxes, ordering } from "../../src/packs.ts"
import { test } from "../form.js"

const tasks = (options) => list({ records: saved("a", "b"), ...options })
const untyped = (html) => html.replaceAll(`type="button"`, "")

/** The step changes nothing and submits nothing. With the page's loading, it logs one error. */
async function expectRefused(form, pack, step) {
  const before = form.entries()
  await step()
  form.expectOneError(`the ${pack} pack`, `Base.with(${pack})`)
  expect(form.entries()).toEqual(before)
  expect([form.submits, form.eventNames()]).toEqual([0, []])
}

for (const { pack, actions = [], methods = [], getters = [], targets = [], markers = [], ...offer } of CATALOGUE) {
  for (const action of actions.filter((name) => name !== "paste")) {
    test(`buttons for ${action} name ${pack} once, even as submit buttons in inner lists`, async ({ form }) => {
      const fields = subtasks({ controls: button(action).replace(`"button"`, `"submit"`) })
      await form.open(untyped(tasks({ fields, controls: button(action) })), Base)
      await expectRefused(form, pack, async () => {
        for (const nth of [0, 1, 2]) await form.click(action, nth)
      })
    })
  }

  for (const name of [...methods, ...getters]) {
    test(`a call of ${name} names ${pack}`, async ({ form }) => {
      await form.open(tasks(), Base)
      await expectRefused(form, pack, () => form.controller[name]?.(0))
    })
  }

  const signs = [
    ...(offer.values ?? []).map((name) => [name, { attributes: values({ [name]: 1 }) }]),
    ...targets.map((name) => [name, { controls: `<b data-nested-form-target="${name}"></b>` }]),
    ...markers.map((name) => [name, { fields: () => `<b ${name.replace(/-$/, "-title")}="x"></b>` }]),
  ]
  for (const [name, options] of signs) {
    test(`${name} names ${pack}, and the list ${offer.isEssential ? "stands still" : "goes on"}`, async ({ form }) => {
      await form.open(tasks(options), Base)
      await form.click("add")
      form.expectOneError(`the ${pack} pack`)
      expect(form.names()).toHaveLength(offer.isEssential ? 2 : 3)
    })
  }
}

const row = (name, rest = "") =>
  `<p class="nested-fields"><input name="${name}" value="a">${rest}${button("remove")}</p>`
const FORMSET =
  hidden("t-TOTAL_FORMS", 1) +
  hidden("t-INITIAL_FORMS", 1) +
  templateList(
    row("t-NEW_RECORD-name"),
    {},
    row("t-0-name", `${hidden("t-0-id", 7)}<input type="checkbox" name="t-0-DELETE">`),
  )

for (const [title, pack, html] of [
  ["a Django formset", "django", FORMSET],
  ["ASP.NET's names", "aspnet", templateList(row("T[NEW_RECORD].Name"), {}, row("T[0].Name"))],
  [
    "Symfony's prototype",
    "symfony",
    tasks({ template: false, attributes: `data-prototype="<input name='t[__name__][a]'>"` }),
  ],
  [
    "a hidden template",
    "impliedTemplates",
    tasks().replace("<template ", "<div hidden ").replace("</template>", "</div>"),
  ],
  [
    "stimulus-components' items",
    "stimulusComponents",
    tasks({ template: false }).replaceAll("nested-fields", "nested-form-wrapper"),
  ],
]) {
  test(`${title} names ${pack}, and neither adds nor removes`, async ({ form }) => {
    await form.open(untyped(html), Base)
    await expectRefused(form, pack, async () => {
      for (const label of ["add", "remove"]) await form.click(label)
      expect(form.controller.addItem()).toBe(null)
    })
    expect(String(form.entries())).not.toContain("NEW_RECORD")
  })
}

test("a formset in one item of many is refused too", async ({ form }) => {
  await form.open(tasks({ fields: (own, { name }) => (name === "b" ? FORMSET : subtasks()(own, {})) }), Base)
  await expectRefused(form, "django", () => form.click("add"))
})

const dataParam = `data-nested-form-data-param='{"name": "x"}'`
const deleting = () => button("remove", `data-nested-form-url-param="/tasks/101"`)

for (const [title, pack, options, step] of [
  ["adding with no template", "impliedTemplates", { template: false }, (form) => form.click("add")],
  ["the data param", "itemData", { add: dataParam }, (form) => form.click("add")],
  ["data for addItem", "itemData", {}, (form) => form.controller.addItem({ data: { name: "x" } })],
  ["the url param", "serverDeleting", { fields: deleting }, (form) => form.click("remove")],
]) {
  test(`${title} names ${pack}`, async ({ form }) => {
    await form.open(tasks(options), Base)
    await expectRefused(form, pack, () => step(form))
  })
}

test("a paste names pasting, and is left to the browser", async ({ form }) => {
  await form.open(tasks({ attributes: `data-action="paste->nested-form#paste"` }), Base)
  const paste = new Event("paste", { bubbles: true, cancelable: true })
  await expectRefused(form, "pasting", () => document.querySelector("input").dispatchEvent(paste))
  expect(paste.defaultPrevented).toBe(false)
})

test("the form's reset names resetting, and an item whose flag it unticks shows again", async ({ form }) => {
  await form.open(tasks().replace(/type="hidden"( name="[^"]*\[_destroy\]") value="false"/g, `type="checkbox"$1`), Base)
  const before = form.entries()
  await form.click("remove")
  document.forms[0].reset()
  await vi.waitFor(() => expect(form.names()).toEqual(["a", "b"]))
  expect(form.entries()).toEqual(before)
  form.expectOneError("the resetting pack")
})

test("only the packs that are still missing are named", async ({ form }) => {
  const html = tasks({ actions: ["moveUp", "moveDown", "duplicate"], settings: { positionField: "position" } })
  await form.open(html, Base.with(ordering))
  await form.click("moveDown")
  expect(form.names()).toEqual(["b", "a"])
  form.expectOneError("the duplicating pack")
})

test.for([
  ["Base writes no values, so it needs nothing", [], 0],
  ["a pack that writes values names comboboxes", [ordering], 1],
  ["with comboboxes, nothing is missing", [ordering, comboboxes], 0],
])("for a hotwire_combobox, %s", async ([, packs, count], { form }) => {
  const combobox = () => `<input data-hw-combobox-target="combobox">`
  await form.open(tasks({ fields: subtasks({ fields: combobox }) }), Base.with(...packs))
  expect(form.errors()).toEqual(Array(count).fill(expect.stringContaining("the comboboxes pack")))
})

test("a value that turns a feature off needs no pack", async ({ form }) => {
  await form.open(tasks({ settings: { sortable: false, reindex: false } }), Base)
  await form.add("c")
  expect(form.names()).toEqual(["a", "b", "c"])
})
