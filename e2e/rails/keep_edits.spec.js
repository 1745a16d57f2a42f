import { BrowserLog } from "../support/browser_log.js"
import { test as base, expect, FormPage } from "../support/form_page.js"
import { connected, edit, failToSave, ORIGIN, outline, press, save, stored } from "./support.js"

const test = base.extend({
  colleague: async ({ browser }, use) => {
    const context = await browser.newContext()
    const page = await context.newPage()
    const colleague = new FormPage(page, await BrowserLog.of(page))
    await use(colleague)
    await colleague.expectNoProblems()
    await context.close()
  },
})

/** Opens the project's form, and waits until Action Cable has subscribed it. */
async function join(form, id) {
  await form.page.goto(`${ORIGIN}/projects/${id}/edit`)
  await connected(form)
  await expect(form.page.locator("turbo-cable-stream-source[connected]")).toBeAttached()
}

async function editTogether(form, colleague, tasks) {
  const { id } = await edit(form, tasks)
  await Promise.all([join(form, id), join(colleague, id)])
  return id
}

const expectNames = (form, names) => expect.poll(() => form.names()).toEqual(["Launch", ...names.split(" ")])

test("two people edit one project, and the database gets the work of both", async ({ form, colleague, page }) => {
  await editTogether(form, colleague, { a: ["x"], b: [], c: [], d: [] })
  await press(form, "b", "Remove")
  await form.add("y", "Add subtask")
  await form.add("mine", "Add task")
  await form.field("name", 5).fill("rescued")
  await form.field("name", 1).fill("Aa")
  await page.keyboard.press("ArrowLeft")

  await colleague.field("email").fill("a@example.com")
  await colleague.field("name", 4).fill("C")
  await press(colleague, "d", "Remove")
  await colleague.run(() => {
    const list = Stimulus.getControllerForElementAndIdentifier(
      document.querySelector("[data-controller=nested-form]"),
      "nested-form",
    )
    list.addItem({ index: 0, data: { name: "top" } })
  })
  expect(outline(await save(colleague))).toBe("1top 2a(1x) 3b 4C")
  await expectNames(colleague, "top a x b C")

  await expectNames(form, "top Aa x y C rescued mine")
  await page.keyboard.type("h")
  const project = await save(form)
  expect(outline(project)).toBe("1top 2Aha(1x 2y) 3C 4rescued 5mine")
  expect(project.tasks[1].email).toBe("a@example.com")
  for (const person of [form, colleague]) await expectNames(person, "top Aha x y C rescued mine")
})

test("Rails refuses a save over a conflict", async ({ form, colleague, page }) => {
  const id = await editTogether(form, colleague, { a: [], b: [] })
  await form.field("name", 1).fill("mine")
  await colleague.field("name", 1).fill("theirs")
  await colleague.field("name", 2).fill("B")
  await save(colleague)
  await expectNames(form, "mine B")

  await form.click("Save")
  await expect(page.getByRole("alert")).toContainText("changed by someone else")
  expect(outline(await stored(`/projects/${id}`))).toBe("1theirs 2B")
})

test("what a failed save sent back outlives a colleague's save, and is stored once", async ({ form, colleague }) => {
  await editTogether(form, colleague, { a: [], b: [], c: [] })
  await form.field("name", 1).fill("A")
  await press(form, "c", "Remove")
  await form.add("mine", "Add task")
  await failToSave(form)
  await expectNames(form, "A b mine")

  await colleague.field("name", 2).fill("B")
  await save(colleague)
  await expectNames(form, "A B mine")
  expect(outline(await save(form))).toBe("1A 2B 3mine")
})
