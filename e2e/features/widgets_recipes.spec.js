import { expect, test } from "../support/form_page.js"
import { listingsUnder } from "../support/listings.js"
import { button, list, saved } from "../support/markup.js"

const script = (name, attributes = "") => `<script src="/${name}.js" ${attributes}></script>`
const style = (name) => `<link rel="stylesheet" href="/${name}.css">`

/** Opens a list whose items hold the markup under a heading of docs/widgets.md, and runs the script under it. */
async function openRecipe(form, heading, head, options) {
  const [html, code] = ["html", "js"].map((language) => listingsUnder("docs/widgets.md", heading, language).join(""))
  const body = list({
    prefix: "tasks",
    fields: (own) => html.replaceAll("NEW_RECORD", own.match(/\[(\w+)\]/)[1]),
    actions: ["duplicate", "moveDown", "remove", "copyDown"],
    controls: button("undo") + button("reset"),
    ...options,
  })
  await form.open(`${body}<script type="module">const application = Stimulus; ${code}</script>`, { head })
}

const posted = async (form, name) => (await form.posted()).tasks.map((task) => task[name])

const WIDGETS = {
  Select2: {
    head: script("jquery") + script("select2") + style("select2"),
    name: "size",
    value: "M",
    shown: (page) => page.locator(".select2-selection__rendered:visible").allInnerTexts(),
    async enter(page, nth, value) {
      await page.locator(".select2-selection:visible").nth(nth).click()
      await page.locator(".select2-results__option", { hasText: value }).click()
    },
  },
  "Choices.js": {
    head: script("choices") + style("choices"),
    name: "size",
    value: "M",
    shown: (page) => page.locator(".choices__list--single:visible").allInnerTexts(),
    async enter(page, nth, value) {
      await page.locator(".choices:visible").nth(nth).click()
      await page.locator(`.choices.is-open .choices__item--choice[data-value=${value}]`).click()
    },
  },
  IMask: {
    head: script("imask"),
    name: "phone",
    value: "123456",
    shown: (page) =>
      page.locator("[type=tel]:visible").evaluateAll((all) => all.map(({ value }) => value.replace("-", ""))),
    enter: (page, nth, value) => page.locator("[type=tel]:visible").nth(nth).fill(value),
  },
  Alpine: {
    head: script("alpine", "defer"),
    name: "note",
    value: "milk",
    shown: (page) => page.locator("output:visible").allInnerTexts(),
    enter: (page, nth, value) => page.locator("[x-model]:visible").nth(nth).fill(value),
  },
}

for (const [heading, { head, name, value, shown, enter }] of Object.entries(WIDGETS)) {
  async function expectBoth(form, ...expected) {
    await form.settle()
    expect(await shown(form.page)).toEqual(expected)
    expect(await posted(form, name)).toEqual(expected)
  }

  test(`${heading} works after undo in an item that arrived flagged`, async ({ form, page }) => {
    await openRecipe(form, heading, head, { records: [{ id: 1, flag: "true" }] })
    await form.click("undo")
    await enter(page, 0, value)
    await expectBoth(form, value)
  })
}

test("masks that no controller starts show what copy-down writes", async ({ form, page }) => {
  const fields = (own) =>
    `<input type="tel" name="${own}[fax]"><input type="tel"><input type="hidden" name="${own}[phone]">`
  await form.open(list({ records: saved("a", "b"), fields, actions: ["copyDown"] }), { head: script("imask") })
  await form.run(() => {
    for (const input of document.querySelectorAll("[type=tel]")) {
      const mask = window.IMask(input, { mask: "000-000" })
      if (!input.name) mask.on("accept", () => (input.nextElementSibling.value = mask.unmaskedValue))
    }
  })
  const masked = page.locator("[type=tel]")
  for (const [nth, digits] of ["123456", "654321", "9", "88"].entries()) await masked.nth(nth).pressSequentially(digits)
  await form.click("copyDown")
  await expect(masked.nth(2)).toHaveValue("123-456")
  await expect(masked.nth(3)).toHaveValue("654-321")
  expect(await form.tasks()).toMatchObject(Array(2).fill({ fax: "123-456", phone: "654321" }))
})

test("Alpine keeps item data when it loads after the list", async ({ form, page }) => {
  await openRecipe(form, "Alpine", "", { settings: { items: [{ note: "milk" }] } })
  await page.addScriptTag({ url: "/alpine.js" })
  await expect(page.locator("output")).toHaveText("milk")
  expect(await posted(form, "note")).toEqual(["milk"])
})

test("Alpine's fill, ticks and choices outlive undo and a copy, and the form hears nothing", async ({ form, page }) => {
  const fields = (own) => `<p x-data="{ note: '', days: [], kind: 'a' }">
    <input name="${own}[note]" x-model.fill="note"><input type="checkbox" name="${own}[days][]" value="mo" x-model="days">
    ${["a", "b"].map((kind) => `<input type="radio" name="${own}[kind]" value="${kind}" x-model="kind">`).join("")}
    <output x-text="[note, days, kind]"></output></p>`
  const html = list({ fields, actions: ["remove", "duplicate"], controls: button("undo") })
  await form.open(html, { head: script("alpine", "defer") })
  await form.click("add")
  await form.field("note").fill("milk")
  await page.getByRole("checkbox").check()
  await page.getByRole("radio").last().check()
  await form.run(() => (document.forms[0].oninput = document.forms[0].onchange = () => events.push({ name: "native" })))
  for (const action of ["remove", "undo", "duplicate"]) await form.click(action)
  await expect(page.locator("output")).toHaveText(["milk,mo,b", "milk,mo,b"])
  expect(await form.tasks()).toMatchObject(Array(2).fill({ note: "milk", days: ["mo"], kind: "b" }))
  expect(await form.eventNames()).not.toContain("native")
})

test("htmx fills the select of its own item after a gap is closed", async ({ form }) => {
  await openRecipe(form, "htmx", script("htmx"), { records: [], settings: { reindex: true, initial: 3 } })
  await form.click("remove")
  await form.field("country").selectOption("fr")
  await expect.poll(() => posted(form, "city")).toEqual(["Paris", undefined])
  await form.field("city").selectOption("Lyon")
  await form.click("duplicate")
  await form.field("country", 2).selectOption("it")
  await expect.poll(() => posted(form, "city")).toEqual(["Lyon", "Lyon", "Rome"])
})

test("dependent selects offer the cities of their own country", async ({ form, page }) => {
  const offered = () => page.locator("[data-country]:not([hidden])").allTextContents()
  const items = [{ country: "fr", city: "Lyon" }]
  await openRecipe(form, "Dependent selects", "", { records: saved("a"), settings: { items } })
  await form.click("duplicate", 1)
  expect(await posted(form, "city")).toEqual(["", "Lyon", "Lyon"])
  await form.field("country").selectOption("it")
  await form.field("city").selectOption("Rome")
  await form.click("copyDown")
  expect(await posted(form, "city")).toEqual(["Rome", "Rome", "Rome"])
  expect(await offered()).toEqual(["Rome", "Rome", "Rome"])
  await form.click("reset")
  expect(await posted(form, "city")).toEqual(["", "Lyon"])
  expect(await offered()).toEqual(["Lyon"])
})
