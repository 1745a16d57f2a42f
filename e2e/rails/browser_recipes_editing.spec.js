import { violationsIn } from "../support/axe.js"
import { expect, IMPORTS, test } from "../support/form_page.js"
import { paste } from "../support/pasting.js"
import { openRecipe, records } from "../support/recipes.js"

const ANN = { name: "Ann", email: "ann@example.com" }
const SAVED_ANN = { id: "101", ...ANN }

/** Opens a recipe whose form counts its submits, and stays on the page. */
async function open(form, heading, options) {
  await openRecipe(form, heading, options)
  await form.run(() => {
    window.submits = 0
    document.addEventListener("submit", (event) => {
      event.preventDefault()
      window.submits += 1
    })
  })
}

const submits = (form) => form.run(() => window.submits)

test.describe("an item in a dialog", () => {
  const openDialogs = (page) => page.locator("dialog[open]")
  const summaries = (page) => page.locator("[data-nested-form-text]:visible")

  test.beforeEach(({ form }) => open(form, "Edit an item in a dialog", { records: [ANN] }))

  test("opens with the focus when it is new, and Enter closes it once it is valid", async ({ form, page }) => {
    await form.click("Add guest")
    await expect(form.field("name")).toBeFocused()
    expect(await violationsIn(form)).toEqual([])
    await page.keyboard.press("Enter")
    await expect(openDialogs(page)).toHaveCount(1)
    await page.keyboard.type("Bo")
    await page.keyboard.press("Enter")
    await expect(form.button("Edit").last()).toBeFocused()
    await expect(openDialogs(page)).toHaveCount(0)
    await expect(summaries(page)).toHaveText(["Ann ann@example.com", "Bo"])
    expect(await submits(form)).toBe(0)

    await form.click("Duplicate")
    await expect(form.button("Edit").nth(1)).toBeFocused()
    await form.click("Edit", 1)
    await form.field("name").fill("Cy")
    await form.click("Done")
    await form.click("Remove")
    await expect(summaries(page)).toHaveText(["Cy ann@example.com", "Bo"])
    expect(await records(form)).toEqual([
      { id: "101", _destroy: "true" },
      { ...ANN, name: "Cy" },
      { name: "Bo", email: "" },
    ])
  })

  test("Cancel and Escape put back its values and the focus, and drop a new item", async ({ form, page }) => {
    for (const cancel of [() => form.click("Cancel"), () => page.keyboard.press("Escape")]) {
      await form.click("Edit")
      await form.field("name").fill("Anna")
      await cancel()
      await expect(form.button("Edit")).toBeFocused()
      await form.add("Bo", "Add guest")
      await cancel()
      await expect(form.button("Add guest")).toBeFocused()
      await expect(summaries(page)).toHaveText(["Ann ann@example.com"])
      expect(await records(form)).toEqual([SAVED_ANN])
    }
  })

  test("Save opens the dialog of the first invalid field", async ({ form, page }) => {
    await form.run(() => void controllerOf().setItems([{ id: 101 }, { email: "b@example.com" }, {}]))
    await expect(openDialogs(page)).toHaveCount(0)
    for (const name of ["Bo", "Cy"]) {
      await form.click("Save")
      await expect(openDialogs(page)).toHaveCount(1)
      await expect(form.field("name")).toBeFocused()
      await page.keyboard.type(name)
      await page.keyboard.press("Enter")
    }
    await form.click("Save")
    expect(await submits(form)).toBe(1)
    expect(await records(form)).toEqual([SAVED_ANN, { name: "Bo", email: "b@example.com" }, { name: "Cy", email: "" }])
  })
})

test("a picked product adds a line or raises its quantity, and the picker posts nothing", async ({ form, page }) => {
  const note = page.getByText("An order can have 2 products at most.")
  async function pick(product) {
    await page.getByLabel("Product").selectOption(product)
    await form.click("Add to order")
  }
  const bolt = { product_id: "701", quantity: "5", price: "0.35" }
  const hinges = { product_id: "702", quantity: "2", price: "3.5" }
  await open(form, "Pick a product to add a line", { records: [bolt] })
  await pick("Hinge")
  await pick("Latch")
  await expect(note).toBeVisible()
  await pick("Hinge")
  await expect(note).toBeHidden()
  await pick("Bolt")
  expect(await records(form)).toEqual([{ ...bolt, id: "101", quantity: "6" }, hinges])
  expect(
    (await form.entries()).filter(([name]) => !/^(order\[lines_attributes\]|_method|authenticity_token)/.test(name)),
  ).toEqual([])

  await form.click("Remove")
  await pick("Bolt")
  await expect(page.locator("strong:visible")).toHaveText(["Hinge", "Bolt"])
  expect(await records(form)).toEqual([
    { id: "101", product_id: "701", _destroy: "true" },
    hinges,
    { product_id: "701", quantity: "1", price: "0.4" },
  ])
})

test.describe("a blank last row", () => {
  const BLANK = { name: "", email: "" }
  const postedNames = async (form) => (await records(form)).map(({ name }) => name)

  const openWith = (form, settings) => open(form, "A blank last row", { records: [ANN], settings })

  test("never takes the focus, and is required only once it is begun", async ({ form, page }) => {
    await openWith(form)
    expect(await form.run(() => document.activeElement.localName)).toBe("body")
    await form.click("Save")
    expect([await submits(form), await records(form)]).toEqual([1, [SAVED_ANN, BLANK]])

    await form.field("email", 1).pressSequentially("bo@example.com")
    await expect(form.field("email", 1)).toBeFocused()
    await form.click("Save")
    await expect(form.field("name", 1)).toBeFocused()
    await page.keyboard.type("Bo")
    await form.click("Save")
    expect(await submits(form)).toBe(2)
    expect(await records(form)).toEqual([SAVED_ANN, { name: "Bo", email: "bo@example.com" }, BLANK])

    for (const nth of [1, 0]) for (const name of ["name", "email"]) await form.field(name, nth).fill("")
    await form.click("Save")
    expect([await submits(form), await records(form)]).toEqual([2, [{ id: "101", ...BLANK }, BLANK]])
  })

  test("stays if it holds an inner item", async ({ form }) => {
    await openWith(form)
    await form.field("name", 1).fill("Bo")
    await form.run(() => controllerOf().items[2].insertAdjacentHTML("beforeend", `<p class="nested-fields">tofu</p>`))
    await form.field("name", 1).fill("")
    expect(await postedNames(form)).toEqual(["Ann", "", ""])
  })

  test("is no step of the history", async ({ form, page }) => {
    await openWith(form, { history: true })
    await expect(form.button("Undo")).toBeDisabled()
    await paste(form.field("name", 1), "Bo\tbo@example.com\nCy\tcy@example.com")
    await page.keyboard.press("Control+z")
    expect(await records(form)).toEqual([SAVED_ANN, BLANK])
    await page.keyboard.press("Control+Shift+z")
    expect(await postedNames(form)).toEqual(["Ann", "Bo", "Cy", ""])

    await form.field("name", 3).fill("Di")
    await form.click("Remove", 1)
    expect(await postedNames(form)).toEqual(["Ann", "Cy", "Di", ""])
    await page.keyboard.press("Control+z")
    expect(await postedNames(form)).toEqual(["Ann", "Bo", "Cy", "Di"])
    await page.keyboard.press("Control+Shift+z")
    await form.click("Undo")
    expect(await postedNames(form)).toEqual(["Ann", "Bo", "Cy", "Di"])
  })

  test("follows max, removals, undo, a paste and a reset", async ({ form, page }) => {
    await openWith(form)
    await form.click("Remove", 1)
    expect(await postedNames(form)).toEqual(["Ann", ""])
    await paste(form.field("name", 1), "Bo\tbo@example.com\nCy\tcy@example.com")
    expect(await postedNames(form)).toEqual(["Ann", "Bo", "Cy", ""])
    await page.keyboard.press("Control+z")
    expect(await records(form)).toEqual([SAVED_ANN, BLANK])

    for (const [at, name] of ["Bo", "Cy", "Di"].entries()) await form.field("name", at + 1).pressSequentially(name)
    expect(await postedNames(form)).toEqual(["Ann", "Bo", "Cy", "Di"])
    expect(await form.eventNames()).not.toContain("limit-reached")
    await form.click("Remove", 3)
    await form.click("Remove", 1)
    expect(await postedNames(form)).toEqual(["Ann", "Cy", ""])
    await form.click("Undo")
    expect(await postedNames(form)).toEqual(["Ann", "Bo", "Cy", ""])
    await form.click("Undo")
    expect(await postedNames(form)).toEqual(["Ann", "Bo", "Cy", "Di"])

    await form.run(() => document.forms[0].reset())
    expect(await records(form)).toEqual([SAVED_ANN, BLANK])
    for (const nth of [1, 0]) await form.click("Remove", nth)
    expect(await records(form)).toEqual([{ id: "101", _destroy: "true" }, BLANK])
  })
})

test.describe("with Bootstrap", () => {
  const BOOTSTRAP = {
    head: `<link rel="stylesheet" href="/bootstrap.css">`,
    imports: { ...IMPORTS, bootstrap: "/bootstrap.js" },
  }

  test("an item that is removed from its modal leaves no backdrop, and the focus goes on", async ({ form, page }) => {
    async function expectUsablePage(names) {
      await expect.poll(() => form.names()).toEqual(names)
      await expect(page.locator(".modal-backdrop, .modal-open")).toHaveCount(0)
    }
    await open(form, "Remove an item from its Bootstrap modal", { ...BOOTSTRAP, records: [{ name: "a" }] })
    await form.add("b", "Add task")
    await form.add("c", "Add task")
    await form.click("Remove…")
    await form.click("Remove")
    await expectUsablePage(["b", "c"])
    await expect(form.button("Add task")).toBeFocused()

    // This one is removed while its modal is still sliding in.
    await form.run(() => {
      const modal = controllerOf().items[0].querySelector(".modal")
      const observer = new MutationObserver(() => {
        if (!modal.matches(".show")) return
        observer.disconnect()
        modal.querySelector(".btn-danger").click()
      })
      observer.observe(modal, { attributes: true })
    })
    await form.click("Remove…")
    await expectUsablePage(["c"])
    expect(await records(form)).toEqual([{ id: "101", _destroy: "true" }, { name: "c" }])
  })

  test("Save opens the panel of the first invalid field", async ({ form, page }) => {
    const saved = { name: "a", owner: "Ann" }
    await open(form, "Open a Bootstrap panel that has an invalid field", { ...BOOTSTRAP, records: [saved] })
    await form.add("b", "Add task")
    await form.add("c", "Add task")
    for (const [at, owner] of ["Bo", "Cy"].entries()) {
      await form.click("Save")
      await expect(page.locator(".collapse.show")).toHaveCount(at + 1)
      await expect(form.button("More").nth(at + 1)).toHaveAttribute("aria-expanded", "true")
      await expect(form.field("owner", at)).toBeFocused()
      await page.keyboard.type(owner)
    }
    await form.click("Save")
    expect(await submits(form)).toBe(1)
    expect(await records(form)).toEqual([
      { id: "101", ...saved },
      { name: "b", owner: "Bo" },
      { name: "c", owner: "Cy" },
    ])
  })
})
