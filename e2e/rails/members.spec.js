// The errors of a failed save, and lists of plain values.
import { expect, test } from "../support/form_page.js"
import { connected, ORIGIN, save } from "./support.js"

async function edit(form, query) {
  await form.page.goto(`${ORIGIN}/members/new?${query}`)
  await connected(form)
}

async function failToSave(form, errors) {
  await form.click("Save")
  await expect(form.page.getByRole("alert").getByRole("link")).toHaveText(errors)
  await connected(form)
}

const valuesOf = (fields) => fields.evaluateAll((inputs) => inputs.map(({ value }) => value))
const tripAt = ({ page }, index) => page.locator("details:visible").nth(index)
const press = (trip, name) => trip.getByRole("button", { name, exact: true }).first().click()

async function open(form, index) {
  const trip = tripAt(form, index)
  await trip.evaluate((details) => (details.open = true))
  return trip
}

for (const query of ["plain", "keep_edits=1"]) {
  test(`an error names its item's place, and leads to its field, ${query}`, async ({ form, page }) => {
    const message = "Name is too short (minimum is 3 characters)"
    await edit(form, `list=trips&${query}`)
    await press(await open(form, 0), "Remove trip")
    await (await open(form, 0)).getByLabel("Name").fill("x")
    await press(await open(form, 1), "Move up")
    await page.getByLabel("Member").fill("")
    await failToSave(form, ["Name can't be blank", `Trip 2: ${message}`])

    await form.click("Collapse all")
    await page.getByRole("link", { name: "Trip 2" }).press("Enter")
    const name = tripAt(form, 1).getByLabel("Name")
    await expect(name).toBeFocused()
    await expect(name).toHaveAccessibleDescription(message)
    await page.getByRole("link", { name: "blank" }).click()
    await page.keyboard.type("Bob")
    await expect(page.getByLabel("Member")).toHaveValue("Bob")

    await press(tripAt(form, 1), "Duplicate")
    await form.add("new", "Add trip")
    await expect(page.locator(".nested-form-errors")).toHaveCount(1)
    await expect(page.locator("[aria-invalid],[aria-describedby*=error]")).toHaveCount(1)
    await name.fill("mended")
    await tripAt(form, 2).getByLabel("Name").fill("copy")
    expect((await save(form)).trips.map(({ name }) => name)).toEqual(["three", "mended", "copy", "new"])
    await expect(page.locator("[class*=error],[aria-invalid]")).toHaveCount(0)
  })

  test(`plain values are added, ordered and removed down to none, ${query}`, async ({ form, page }) => {
    const urls = page.getByLabel("Url", { exact: true })
    await edit(form, `list=urls&${query}`)
    await form.add("d", "Add url")
    await form.add("a", "Add url")
    await form.click("Remove", 1)
    await form.drag(page.locator(".nested-form-handle").first(), page.locator(".nested-fields").nth(2))
    expect(await form.repeatedIds()).toEqual([])
    await page.getByLabel("Member").fill("")
    await failToSave(form, ["Name can't be blank"])
    expect(await valuesOf(urls)).toEqual(["c", "d", "a", "a"])
    await page.getByLabel("Member").fill("Ann")
    await form.click("Remove", 0)
    await form.click("Undo")
    expect((await save(form)).urls).toEqual(["c", "d", "a", "a"])
    expect(await valuesOf(urls)).toEqual(["c", "d", "a", "a"])

    await page.getByText("Saved.").evaluate((notice) => notice.remove())
    await connected(form)
    for (let left = 4; left > 0; left--) await form.click("Remove")
    expect((await save(form)).urls).toEqual([])
    await expect(urls).toHaveCount(0)
  })

  test(`plain values in an item follow it, ${query}`, async ({ form, page }) => {
    await edit(form, `list=trips&${query}`)
    const first = await open(form, 0)
    await press(first, "Remove")
    await form.add("Bern", "Add town")
    await press(first, "Duplicate")
    await press(tripAt(form, 1), "Remove")
    const emptied = await open(form, 2)
    for (let left = 2; left > 0; left--) await press(emptied, "Remove")
    await press(await open(form, 3), "Remove trip")
    await form.add("new", "Add trip")
    await press(tripAt(form, 3), "Add town")
    await page.keyboard.type("Riga")
    const towns = [["Rome", "Bern"], ["Bern"], [], ["Riga"]]
    expect((await save(form)).trips.map((trip) => trip.towns)).toEqual(towns)
    expect(await valuesOf(page.getByLabel("Town"))).toEqual(towns.flat())
  })
}
