import { expect, test } from "../support/form_page.js"
import { connected, ORIGIN, save } from "./support.js"

const rows = (page) => page.locator(".check:visible")
const nameIn = (row) => row.locator("> [name$='[name]']")
const names = (page) => nameIn(rows(page)).evaluateAll((inputs) => inputs.map(({ value }) => value))

/** Opens a new checklist, and adds a row for each name. */
async function open(form, query, ...added) {
  const { page } = form
  await page.goto(`${ORIGIN}/checklists/new?${query}`)
  await connected(form)
  for (const name of added) {
    await page.locator("#add").click()
    await nameIn(rows(page).last()).fill(name)
  }
}

async function failToSave(form) {
  await form.page.getByLabel("Title").fill("")
  await form.click("Save")
  await expect(form.page.getByRole("alert")).toBeVisible()
  await connected(form)
  await form.page.getByLabel("Title").fill("Trip")
}

test("with no reject_if, an empty row keeps its place through a failed save, and is saved", async ({ form, page }) => {
  await open(form, "", "a", "")
  await form.click("Move up", 1)
  await failToSave(form)
  expect(await names(page)).toEqual(["", "a"])
  expect(await save(form)).toEqual(["1", "2a"])
})

test("empty rows that the server built are saved with positions", async ({ form }) => {
  await open(form, "with=built")
  expect(await save(form)).toEqual(["1", "2"])
})

test("an empty row that the app's own reject_if keeps stays in its place", async ({ form, page }) => {
  await open(form, "list=judged_checks", "a", "")
  await form.click("Move up", 1)
  await failToSave(form)
  expect(await names(page)).toEqual(["", "a"])
  await nameIn(rows(page).first()).fill("b")
  expect(await save(form)).toEqual(["1b", "2a"])
})

test("under all_blank, an empty row is dropped, or else saved in its place", async ({ form }) => {
  await open(form, "list=filled_checks&with=details", "a", "", "")
  await form.click("Add detail", 1)
  expect(await save(form)).toEqual(["1a", "2"])
  for (const part of ["days", "style"]) {
    await open(form, `list=filled_checks&with=${part}`, "a", "")
    expect(await save(form)).toEqual(["1a", "2"])
  }
})

for (const part of ["nothing", "keep_edits"]) {
  test(`a row whose removal is refused comes back in sight, with ${part}`, async ({ form, page }) => {
    await open(form, `with=${part}`, "locked", "b", "c")
    await save(form)
    await page.reload()
    await connected(form)
    await rows(page).nth(1).getByRole("button", { name: "Remove" }).click()
    await rows(page).first().getByRole("button", { name: "Remove" }).click()
    await form.click("Save")
    await expect(page.getByText("This check must stay.")).toBeVisible()
    expect(await names(page)).toEqual(["locked", "c"])
    expect(await save(form)).toEqual(["1locked", "2c"])
  })
}

test("a German page has German buttons, names and announcements at every level", async ({ form, page }) => {
  await open(form, "locale=de&with=details")
  const outer = page.getByRole("group", { name: "Aufgaben" })
  await outer.getByRole("button", { name: "Aufgabe hinzufügen" }).click()
  await expect(outer.getByRole("button", { name: "Entfernen" })).toBeVisible()
  const inner = outer.getByRole("group", { name: "Liste von Einträgen" })
  await inner.getByRole("button", { name: "Aufgabe hinzufügen" }).click()
  await expect(inner.locator("[aria-live]")).toHaveText("Eintrag 1 hinzugefügt.")
  await expect(page.locator("[data-nested-form-messages-value]")).toHaveCount(1)
})
