import { expect, test } from "../support/form_page.js"
import { dropOn, mouse } from "../support/trees.js"
import { answered, flat, handle, item, listIn, nameOf, open, outline, press } from "./moving.js"
import { connected, ORIGIN, save } from "./support.js"

async function carry(form, text, ...keys) {
  await (await handle(form, text)).focus()
  for (const key of ["Space", ...keys, "Space"]) await form.page.keyboard.press(key)
}

async function addTo(form, text, label, typed) {
  await (await item(form, text)).getByRole("button", { name: label }).last().click()
  await form.page.keyboard.type(typed)
}

async function failToSave(form, message) {
  await form.click("Save")
  await expect(form.page.getByRole("link", { name: message })).toBeVisible()
  await connected(form)
}

test.use({ viewport: { width: 1100, height: 1300 } })

test("the guide's survey is built, refused, sorted, moved and undone as the guide says", async ({ form, page }) => {
  await page.goto(`${ORIGIN}/surveys/new`)
  await connected(form)
  await page.getByLabel("Survey title").fill("Holidays")
  for (const [title, texts] of Object.entries({ Trip: ["Where", "When"], Hotel: ["", "Food"] })) {
    await form.add(title, "Add section")
    for (const text of texts) await addTo(form, title, "Add question", text)
  }
  const message = "Section 2, question 1: Text can't be blank"
  await failToSave(form, message)
  await page.getByRole("link", { name: message }).click()
  await expect(page.locator(":focus")).toHaveAccessibleDescription("Text can't be blank")
  await page.keyboard.type("Room")
  const before = await save(form)
  expect(outline(before, before)).toBe("Trip(Where When) Hotel(Room Food)")

  await page.reload()
  await connected(form)
  await press(form, "When", "Move down")
  await dropOn(form, mouse(page), await handle(form, "Food"), await item(form, "Where"), 0.1)
  await carry(form, "Hotel", "ArrowUp")
  await press(form, "Room", "Move down")
  await press(form, "Trip", "Remove section")
  for (let step = 0; step < 2; step++) await form.click("Undo")
  expect(outline(await save(form), before)).toBe("Hotel(When Room) Trip(Food Where)")
})

test("questions move by mouse, by buttons and by keyboard, and keep their answers", async ({ form, page }) => {
  const before = await open(form, "survey_examples")
  await dropOn(form, mouse(page), await handle(form, "Where"), await listIn(form, "Other"))
  await press(form, "Why", "Move down")
  await carry(form, "Room", "ArrowUp", "ArrowUp", "ArrowUp")
  await press(form, "Why", "Duplicate")
  const after = await save(form)
  expect(outline(after, before)).toBe("Trip(Room When) Hotel(Why Why+) Other(Where)")
  expect(answered(after)).toEqual(answered(before))
})

test("a question leaves a removed section for a new one, also after a refused save", async ({ form, page }) => {
  const before = await open(form, "survey_examples")
  await form.click("Add section")
  await press(form, "Other", "Remove section")
  await press(form, "Room", "Move down")
  await press(form, "Hotel", "Remove section")
  await failToSave(form, "Section 2: Title can't be blank")
  await form.field("title", 2).fill("New")
  await expect((await item(form, "New")).getByLabel("Text")).toHaveValue("Room")
  await press(form, "Why", "Move down")
  await (await item(form, "Why")).getByLabel("Text").fill("")
  await failToSave(form, "Section 2, question 1: Text can't be blank")
  await page.getByLabel("Text").nth(2).fill("Why")
  const after = await save(form)
  expect(outline(after, before)).toBe("Trip(Where When) New+(Why Room)")
  expect(answered(after)).toEqual(answered(before))
})

test("a question goes with the section that it was moved into, saved or new", async ({ form }) => {
  const before = await open(form, "survey_examples")
  await form.add("New", "Add section")
  for (let step = 0; step < 2; step++) await press(form, "Room", "Move down")
  await press(form, "Why", "Move down")
  for (const title of ["New", "Hotel"]) await press(form, title, "Remove section")
  expect(outline(await save(form), before)).toBe("Trip(Where When) Other")
})

test("undo and redo take a move and a removal back and forth", async ({ form }) => {
  const before = await open(form, "survey_examples")
  await press(form, "Room", "Move down")
  await press(form, "Hotel", "Remove section")
  await press(form, "Why", "Move down")
  for (let step = 0; step < 3; step++) await form.click("Undo")
  await form.click("Redo")
  expect(outline(await save(form), before)).toBe("Trip(Where When Why) Hotel Other(Room)")
})

test("a menu is rebuilt by indent, outdent, the arrows and the mouse", async ({ form, page }) => {
  const before = await open(form, "menus")
  await expect(page.locator("template")).toHaveCount(1)
  await press(form, "Books", "Outdent")
  await carry(form, "About", "ArrowRight", "ArrowRight")
  await dropOn(form, mouse(page), await handle(form, "Shop"), await listIn(form, "About"))
  await addTo(form, "Home", "Add child", "New")
  await press(form, "Books", "Indent")
  await press(form, "Books", "Indent")
  await form.click("Add node")
  await failToSave(form, "Node 2: Name can't be blank")
  await page.getByLabel("Name").last().fill("Last")
  await carry(form, "Music", "ArrowLeft")
  await press(form, "Shop", "Remove")
  const after = await save(form)
  expect(outline(after, before)).toBe("Home(New+(Books(Novels(About(Music))))) Last+")
  expect(
    flat(after)
      .filter((node) => node.menu_id)
      .map(nameOf),
  ).toEqual(["Home", "Last"])
})

test("a person adds as many levels as Rack reads, with labels that work", async ({ form, page }) => {
  await open(form, "menus")
  for (let level = 2; level <= 15; level++)
    await addTo(form, level === 2 ? "About" : `${level - 1}`, "Add child", `${level}`)
  expect(await form.repeatedIds()).toEqual([])
  await expect(page.getByLabel("Name").last()).toHaveValue("15")
  const names = flat((await save(form)).slice(-1)).map(nameOf)
  expect(names.join(" ")).toBe("About 2 3 4 5 6 7 8 9 10 11 12 13 14 15")
})
