// The recipes of docs/recipes.md. Rails prints their markup, and the tests read what the form would post.
import { expect, test } from "../support/form_page.js"
import { recipe } from "../support/listings.js"
import { openRecipe, records } from "../support/recipes.js"

const OUTLET = "Get the controller from other code"

test("other code adds items through an outlet and through the application", async ({ form }) => {
  await openRecipe(form, OUTLET)
  await form.click("Add a review")
  await form.run(`{ ${recipe(OUTLET, "js")[1]} }`)
  expect(await records(form)).toEqual([{ name: "Plan" }, { name: "Review" }])
})

test("the TypeScript controller adds an item and selects its name", async ({ form, page }) => {
  await openRecipe(form, OUTLET, { code: recipe("TypeScript", "ts")[0] })
  await form.click("Add a review")
  expect(await records(form)).toEqual([{ name: "Review" }])
  await page.keyboard.type("Ship")
  expect(await records(form)).toEqual([{ name: "Ship" }])
})

test("a table's rows are added, moved, removed and numbered", async ({ form, page }) => {
  await openRecipe(form, "A table", { records: [{ name: "Ann" }] })
  await form.add("Bo", "Add guest")
  await form.add("Cy", "Add guest")
  await form.click("Up", 2)
  await form.click("Remove")
  await expect(page.locator("tbody td:first-child:visible")).toHaveText(["1", "2"])
  expect(await records(form)).toMatchObject([
    { id: "101", _destroy: "true" },
    { name: "Cy", position: "1" },
    { name: "Bo", position: "2" },
  ])
})

test("totals follow typing and every change to the list", async ({ form, page }) => {
  const expectTotals = (...totals) => expect(page.locator(".line-total:visible, output")).toHaveText(totals)
  await openRecipe(form, "Line and invoice totals", { records: [{ quantity: 3, price: "0.10" }] })
  await expectTotals("$0.30", "$0.30")
  await form.click("Add line")
  await form.field("quantity", 1).press("ArrowUp")
  await form.field("price", 1).fill("19.99")
  await expectTotals("$0.30", "$39.98", "$40.28")
  await form.click("Duplicate", 1)
  await form.click("Remove")
  await expectTotals("$39.98", "$39.98", "$79.96")
  await form.click("Undo")
  await expectTotals("$0.30", "$39.98", "$39.98", "$80.26")
  expect((await records(form)).map(({ quantity, price }) => `${quantity}×${price}`).join()).toBe(
    "3×0.1,2×19.99,2×19.99",
  )
  await form.run(() => document.forms[0].reset())
  await expectTotals("$0.30", "$0.30")
})

test("the shared radio posts the key of the chosen answer", async ({ form, page }) => {
  async function correct() {
    const posted = Object.fromEntries(await form.entries())
    return posted.correct && posted[`order[answers_attributes][${posted.correct}][name]`]
  }
  await openRecipe(form, "One radio across items", { records: [{ name: "Lyon" }] })
  await form.add("Paris", "Add answer")
  await page.getByLabel("Correct").last().check()
  expect(await correct()).toBe("Paris")
  await page.getByLabel("Correct").first().check()
  expect(await correct()).toBe("Lyon")
  await form.click("Remove")
  expect(await correct()).toBeUndefined()
})

test("a conditional field is posted and required only while it shows", async ({ form, page }) => {
  const isValid = () => form.run(() => document.forms[0].checkValidity())
  await openRecipe(form, "Conditional fields", { records: [{}] })
  expect(await isValid()).toBe(true)
  await form.field("delivery").selectOption("post")
  expect(await isValid()).toBe(false)
  await form.field("address").fill("1 High St")
  await form.click("Duplicate")
  await form.field("delivery").selectOption("pickup")
  await form.run(() => void controllerOf().addItem({ data: { delivery: "post", address: "2 Low Rd" } }))
  await expect(page.locator("fieldset:visible")).toHaveCount(2)
  expect(await records(form)).toEqual([
    { id: "101", delivery: "pickup" },
    { delivery: "post", address: "1 High St" },
    { delivery: "post", address: "2 Low Rd" },
  ])
  await form.field("delivery").selectOption("post")
  await form.run(() => document.forms[0].reset())
  await expect(page.locator("fieldset:visible")).toHaveCount(0)
  expect(await records(form)).toEqual([{ id: "101", delivery: "pickup" }])
})

test.describe("a draft", () => {
  const open = (form, options) =>
    openRecipe(form, "Autosave and an unsaved-changes warning", { records: [{ name: "a" }, { name: "b" }], ...options })
  const warns = (form) => form.run(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })))
  const stored = (form) => form.run(() => localStorage.getItem("order_7"))

  // The tab is shared, so the next test must meet neither the draft nor the warning.
  test.afterEach(({ form }) => form.click("Discard changes"))

  test("comes back on the next visit, until it is discarded", async ({ form, page }) => {
    await open(form)
    expect(await warns(form)).toBe(false)
    await form.click("Remove")
    await form.field("name").fill("B")
    await form.add("c", "Add task")
    expect(await warns(form)).toBe(true)

    // Removing the form stops its warning, which the drivers answer differently.
    await form.run(() => document.forms[0].remove())
    await page.goto(form.address)
    await expect.poll(() => form.names()).toEqual(["B", "c"])
    expect(await records(form)).toMatchObject([
      { id: "101", _destroy: "true" },
      { id: "102", name: "B" },
      { name: "c" },
    ])
    expect(await warns(form)).toBe(true)

    await form.click("Discard changes")
    expect(await form.names()).toEqual(["a", "b"])
    expect([await warns(form), await stored(form)]).toEqual([false, null])
  })

  test("asks before a Turbo visit, and not on a save", async ({ form, page }) => {
    await open(form, { turbo: true })
    await form.add("c", "Add task")
    await form.run(() => {
      window.asked = []
      window.confirm = (question) => void window.asked.push(question)
      window.Turbo.visit("/pages/elsewhere")
    })
    expect(await form.names()).toEqual(["a", "b", "c"])
    await form.run(() => document.addEventListener("submit", (event) => event.preventDefault(), true))
    await form.click("Save")
    expect([await warns(form), await stored(form)]).toEqual([false, null])
    expect(await form.run(() => window.asked)).toEqual(["Leave without saving?"])
    expect(page.url()).toBe(form.address)
  })
})

test("each kind of item posts its own fields, under one limit", async ({ form }) => {
  await openRecipe(form, "Several kinds of item")
  await form.add("Hello", "Add text")
  await form.add("/about", "Add link")
  await form.click("Duplicate", 1)
  const link = { type: "LinkBlock", path: "/about" }
  expect(await records(form)).toEqual([{ type: "TextBlock", body: "Hello" }, link, link])
  await expect(form.button("Add text")).toBeDisabled()
})

// In each, the class comes after the rule for the attribute, and so wins. Tailwind's rules are stand-ins.
const STYLES = {
  Bootstrap: `<link rel="stylesheet" href="/bootstrap.css">`,
  Tailwind: "<style>[hidden] { display: none } .flex { display: flex } .hidden { display: none }</style>",
}

for (const [nth, [framework, head]] of Object.entries(STYLES).entries()) {
  test(`${framework}'s display classes show nothing that the list hides`, async ({ form, page }) => {
    const empty = page.getByText("No tasks yet.")
    await openRecipe(form, "Bootstrap and Tailwind", { nth, records: [{ name: "a" }], head })
    await expect(empty).toBeHidden()
    await form.click("Remove")
    await expect(empty).toHaveCSS("display", "flex")
    await form.add("b", "Add task")
    await form.add("c", "Add task")
    await expect(page.getByText("Add task")).toBeHidden()
    expect(await form.names()).toEqual(["b", "c"])
    expect(await records(form)).toMatchObject([{ id: "101", _destroy: "true" }, { name: "b" }, { name: "c" }])
    await form.run(() => document.forms[0].reset())
    await expect(page.locator(".nested-fields")).toHaveCSS("display", "flex")
  })
}
