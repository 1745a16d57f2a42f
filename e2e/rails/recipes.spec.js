// The recipes of docs/rails_recipes.md, on the form of a tour.
import { readFileSync } from "node:fs"
import { expect, test } from "../support/form_page.js"
import { connected, ORIGIN, stored } from "./support.js"

const post = (path, body) => fetch(ORIGIN + path, { method: "POST", body: JSON.stringify(body) })
const view = (path) => readFileSync(`e2e/servers/rails/app/views/${path}`, "utf8")
const named = (...names) => names.map((name, index) => ({ name, position: index + 1 }))
const order = (records) => records.map(({ position, name }) => `${position}${name}`).join(" ")

/** Stores a tour with these records in one of its lists, and opens the form for that list. */
async function edit(form, list, records, locale = "en") {
  const { id } = await (await post("/database/tours", { [`${list}_attributes`]: records })).json()
  await form.page.goto(`${ORIGIN}/tours/${id}/edit?list=${list}&locale=${locale}`)
  await connected(form)
}

/** Saves, and returns the records that the database then holds for the list. */
async function save(form) {
  const { pathname, searchParams } = new URL(form.page.url())
  await form.run(() => document.querySelector("p[role=status]")?.remove())
  await form.click("Save")
  await expect(form.page.getByText("Saved.")).toBeVisible()
  await connected(form)
  const tour = await stored(pathname.replace("/edit", ""))
  return tour[searchParams.get("list")]
}

async function failToSave(form) {
  await form.click("Save")
  await expect(form.page.getByRole("alert")).toContainText("can't be blank")
  await connected(form)
}

const row = (form, index) => form.page.locator(".nested-fields:visible").nth(index)
const press = (form, index, label) => row(form, index).getByRole("button", { name: label, exact: true }).click()

for (const [recipe, list, add] of [
  ["acts_as_list", "songs", "Add song"],
  ["a unique index on the position", "gigs", "Add gig"],
]) {
  test(`with ${recipe}, the order on screen is saved`, async ({ form }) => {
    await edit(form, list, named("a", "b", "c", "d", "e"))
    await press(form, 4, "Remove")
    await form.add("new", add)
    for (const index of [2, 3, 4, 2]) await press(form, index, "Move up")
    expect(await form.names()).toEqual(["a", "d", "c", "new", "b"])
    expect(order(await save(form))).toBe("1a 2d 3c 4new 5b")
  })
}

test("a row that is inserted below another is saved there", async ({ form, page }) => {
  await edit(form, "gigs", named("a", "b"))
  for (const [index, name] of ["x", "y"].entries()) {
    await press(form, index, "Insert below")
    await page.keyboard.type(name)
  }
  expect(order(await save(form))).toBe("1a 2x 3y 4b")
})

test("a musician can be removed and added again in one save, but not booked twice", async ({ form, page }) => {
  async function book(name, role) {
    await form.click("Add booking")
    await row(form, -1).getByLabel("Musician").selectOption(name)
    await row(form, -1).getByLabel("Role").fill(role)
  }
  await post("/database/catalogue")
  await edit(form, "bookings", [])
  await book("Ann", "bass")
  expect(await save(form)).toEqual(["Ann bass"])

  await press(form, 0, "Remove")
  await book("Ann", "drums")
  await book("Ann", "flute")
  await form.click("Save")
  await expect(row(form, 1).getByLabel("Musician")).toHaveAccessibleDescription("Musician has already been taken")
  await connected(form)
  await row(form, 1).getByLabel("Musician").selectOption("Bob")
  expect(await save(form)).toEqual(["Ann drums", "Bob flute"])

  await page.getByLabel("Role").first().fill("harp")
  expect(await save(form)).toEqual(["Ann harp", "Bob flute"])
})

test("a product that is found by a search fills in its row's price", async ({ form }) => {
  await post("/database/catalogue")
  await edit(form, "offers", [])
  await form.add("sh", "Add offer")
  await expect(row(form, 0).locator("option")).toHaveText(["", "Shirt", "Short film"])
  await row(form, 0).getByLabel("Product").selectOption("Short film")
  await form.add("post\n", "Add offer")
  await row(form, 1).getByLabel("Product").selectOption("Poster")
  await expect(form.field("price", 1)).toHaveValue("8.0")

  await form.field("price", 1).fill("")
  await failToSave(form)
  await form.field("price", 1).fill("7")
  await row(form, 0).getByLabel("Search").fill("shi")
  await expect(row(form, 0).locator("option")).toHaveText(["", "Short film", "Shirt"])
  expect(await save(form)).toEqual(["Short film 4.5", "Poster 7.0"])
})

test("rows that a Turbo Stream adds are saved in their places", async ({ form }) => {
  await edit(form, "songs", named("a", "b"))
  for (const index of [2, 3]) {
    await form.page.getByRole("link", { name: "Add an encore" }).click()
    await expect(form.field("name", index)).toHaveValue("Encore")
  }
  await press(form, 2, "Move up")
  expect(order(await save(form))).toBe("1a 2Encore 3b 4Encore")
})

const picture = (name) => ({ name, mimeType: "image/png", buffer: readFileSync("docs/playground.png") })
const choose = (form, index, ...names) => row(form, index).locator("[type=file]").setInputFiles(names.map(picture))
const pictures = (form, index) =>
  row(form, index)
    .locator("img")
    .evaluateAll((images) => images.map(({ alt }) => alt).sort())

test("a copy shows and saves its source's attachments, also after a failed save", async ({ form }) => {
  await edit(form, "gigs", named("a"))
  await choose(form, 0, "1.png", "2.png")
  await save(form)

  await press(form, 0, "Duplicate")
  expect(await pictures(form, 1)).toEqual(["1.png", "2.png"])
  await choose(form, 1, "3.png")
  await form.field("name", 1).fill("")
  await failToSave(form)
  expect(await pictures(form, 1)).toEqual(["1.png", "2.png", "3.png"])

  await form.field("name", 1).fill("b")
  expect(await save(form)).toMatchObject([
    { name: "a", photos: ["1.png", "2.png"] },
    { name: "b", photos: ["1.png", "2.png", "3.png"] },
  ])

  await press(form, 0, "Remove")
  // This row is left untouched, so it is rejected.
  await form.click("Add gig")
  expect(await save(form)).toMatchObject([{ name: "b", photos: ["1.png", "2.png", "3.png"] }])
})

test("only a new row with nothing in Lexxy or beside it is rejected", { tag: "@rails_8_1" }, async ({ form }) => {
  const editor = (index) => row(form, index).locator(".lexxy-editor__content")
  await edit(form, "reviews", [{ name: "", body: "<p>Old</p>" }])
  await editor(0).press("ControlOrMeta+a")
  await editor(0).press("Backspace")
  await expect(editor(0)).toHaveText("")
  for (const name of ["", "Named", ""]) await form.add(name, "Add review")
  await editor(1).press("Enter")
  await expect(editor(1).locator("p")).toHaveCount(2)
  await editor(3).pressSequentially("Loud")
  await expect(editor(3)).toHaveText("Loud")

  expect(await save(form)).toEqual([
    { name: "", body: "" },
    { name: "Named", body: "" },
    { name: "", body: "Loud" },
  ])
})

test("a changed item partial changes the cached form's digest only with the comment", async () => {
  const partial = view("tours/_song_fields.html.erb")
  async function digestsOf(page) {
    const digests = [partial, `${partial}<hr>`].map(async (source) => {
      const files = { "tours/edit.html.erb": page, "tours/_song_fields.html.erb": source }
      return (await post("/views/digest", { name: "tours/edit", files })).text()
    })
    return Promise.all(digests)
  }

  const page = view("tours/edit.html.erb")
  const [before, after] = await digestsOf(page)
  expect(before).toMatch(/^\w{32}$/)
  expect(after).toMatch(/^\w{32}$/)
  expect(after).not.toBe(before)

  const [bareBefore, bareAfter] = await digestsOf(page.replace(/<%# Template Dependency.*%>/, ""))
  expect(bareAfter).toBe(bareBefore)
})

test("a cached form shows what was typed after a failed save, and what was saved after a good one", async ({
  form,
}) => {
  await edit(form, "songs", named("a", "b"))
  await form.field("name", 0).fill("typed")
  await form.field("name", 1).fill("")
  await failToSave(form)
  expect(await form.names()).toEqual(["typed", ""])

  await form.field("name", 1).fill("saved")
  await save(form)
  expect(await form.names()).toEqual(["typed", "saved"])
})

test("a saved row and a new one have the same translated label", async ({ form }) => {
  await edit(form, "songs", named("a"), "de")
  await form.click("Add song")
  await expect(form.page.locator(".nested-fields label")).toHaveText(["Titel", "Titel"])
})
