import { expect, test } from "../support/form_page.js"

const ORIGIN = process.env.DJANGO_ORIGIN

/** Opens the form of an author with these books. Returns a function that saves, and gives the stored titles. */
async function edit(form, ...titles) {
  const { id } = await (
    await fetch(`${ORIGIN}/database/authors`, { method: "POST", body: JSON.stringify(titles) })
  ).json()
  const books = async () => (await fetch(`${ORIGIN}/database/authors/${id}`)).json()
  const before = await books()
  await form.page.goto(`${ORIGIN}/authors/${id}`)
  await expect(form.page.getByRole("group")).toBeVisible()
  return async () => {
    await form.click("Save")
    await expect(form.page).toHaveURL(/saved$/)
    return (await books()).map(({ id, title }) =>
      before.some((book) => book.id === id && book.title === title) ? title : `new ${title}`,
    )
  }
}

test("new books are stored, also after one in the middle was removed", { tag: "@core" }, async ({ form }) => {
  const save = await edit(form, "a")
  for (const title of "bcd") await form.add(title, "Add book")
  await form.click("Remove", 2)
  expect(await save()).toEqual(["a", "new b", "new d"])
})

test("a saved book is deleted, and a copy is a new record", async ({ form }) => {
  const save = await edit(form, "a", "b", "c")
  await form.click("Duplicate", 0)
  await form.click("Remove", 2)
  expect(await save()).toEqual(["a", "new a", "c"])
})

test("a new order is stored, and an untouched extra form is passed over", async ({ form }) => {
  const save = await edit(form, "a", "b")
  await form.add("c", "Add book")
  await form.click("Add book")
  await form.click("Up", 2)
  await form.click("Up", 1)
  expect(await save()).toEqual(["new c", "a", "b"])
})

test("undo brings back saved and new books", async ({ form }) => {
  const save = await edit(form, "a")
  for (const title of "bc") await form.add(title, "Add book")
  for (const label of ["Remove", "Remove"]) await form.click(label)
  await expect(form.page.locator(".nested-fields:visible")).toHaveCount(1)
  for (const label of ["Undo", "Undo"]) await form.click(label)
  expect(await save()).toEqual(["a", "new b", "new c"])
})

test("a failed validation loses nothing", async ({ form, page }) => {
  const save = await edit(form, "a", "b")
  await form.click("Remove", 0)
  await form.add("", "Add book")
  await page.getByLabel("Copies").last().fill("2")
  await form.click("Up", 1)
  await form.click("Save")
  await expect(page.getByText("This field is required.").filter({ visible: true })).toHaveCount(1)
  await expect(page.locator(".nested-fields:visible")).toHaveCount(2)
  await page.locator("[name$=title]:visible").first().fill("c")
  await form.add("d", "Add book")
  expect(await save()).toEqual(["new c", "b", "new d"])
})

test("after a book is deleted on the server, the formset still saves", async ({ form, page }) => {
  const save = await edit(form, "a", "b")
  await form.add("c", "Add book")
  await form.click("Delete now", 0)
  await expect(page.locator(".nested-fields")).toHaveCount(2)
  expect(await save()).toEqual(["b", "new c"])
})

test("an error on this server's page is seen", async ({ form }) => {
  await edit(form)
  await form.page.addScriptTag({ content: `console.error("logged")` })
  await form.expectOneError("logged")
})
