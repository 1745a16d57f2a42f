import { BrowserLog } from "../support/browser_log.js"
import { test as base, expect, FormPage } from "../support/form_page.js"
import { Album } from "./album.js"
import { connected, createProject, failToSave, ORIGIN, outline, press, save, stored } from "./support.js"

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
  await subscribed(form)
}

async function subscribed(form) {
  await connected(form)
  await expect(form.page.locator("turbo-cable-stream-source[connected]")).toBeAttached()
}

async function editTogether(form, colleague, tasks) {
  const id = await createProject(tasks)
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

const EDITORS = { Trix: ["trix-editor", []], Lexxy: [".lexxy-editor__content", "@rails_8_1"] }

for (const [name, [selector, tag]] of Object.entries(EDITORS)) {
  test(
    `two people write in ${name} through each other's morphs, and the database gets the work of both`,
    { tag },
    async ({ form, colleague }) => {
      const editor = ({ page }, nth) => page.locator(selector).nth(nth)
      const texts = async (address) =>
        (await stored(address.pathname.replace("/edit", ""))).map(({ caption }) => caption.replace(/<.*?>|\n/g, ""))
      async function append(person, nth, text) {
        await editor(person, nth).click()
        await person.page.keyboard.press("End")
        await person.page.keyboard.type(text)
        await expect.poll(async () => String(await person.entries())).toContain(`${text}<`)
      }
      const album = await Album.open(form, `shared_${name.toLowerCase()}`)
      for (const [nth, text] of ["one", "two", "idle"].entries()) {
        await album.add(text)
        await append(form, nth, text)
      }
      await form.click("Save")
      await expect(form.page).toHaveURL(/edit/)
      const address = new URL(form.page.url())
      await colleague.page.goto(address.href)
      for (const person of [form, colleague]) await subscribed(person)

      await append(form, 0, "-mi")
      await append(colleague, 1, "-theirs")
      await colleague.run(() => {
        const list = Stimulus.getControllerForElementAndIdentifier(
          document.querySelector("[data-controller=nested-form]"),
          "nested-form",
        )
        list.addItem({ index: 0, data: { name: "top", caption: "<p>top</p>" } })
      })
      await colleague.click("Save")
      await expect(form.page.locator(selector)).toHaveText(["top", "one-mi", "two-theirs", "idle"])
      await form.page.keyboard.type("ne")
      await expect.poll(async () => String(await form.entries())).toContain("-mine")
      await form.click("Save")
      await expect(colleague.page.locator(selector)).toHaveText(["top", "one-mine", "two-theirs", "idle"])
      expect(await texts(address)).toEqual(["top", "one-mine", "two-theirs", "idle"])
    },
  )
}

test("two browsers that autosave come to rest, with the work of both saved once", async ({ form, colleague }) => {
  const id = await createProject({ a: [], b: [] })
  const people = [form, colleague]
  for (const person of people) {
    await person.page.goto(`${ORIGIN}/projects/${id}/autosave`)
    await subscribed(person)
  }
  await Promise.all(
    people.map(async (person, nth) => {
      await person.field("name", nth + 1).press("End")
      await person.page.keyboard.type(" to do")
      await person.add(`new${nth}`, "Add task")
    }),
  )
  const saved = async () => (await stored(`/projects/${id}`)).tasks.map(({ name }) => name).sort()
  await expect.poll(saved, { timeout: 20_000 }).toEqual(["a to do", "b to do", "new0", "new1"])

  // At rest a browser shows all that is saved, and has no save under way or waiting.
  const isAtRest = () => {
    const [form, list] = [document.forms[0], document.querySelector("[data-controller=nested-form]")]
    const { isUnsaved, needsRefresh } = Stimulus.getControllerForElementAndIdentifier(form, "autosave")
    const { isDirty, currentCount } = Stimulus.getControllerForElementAndIdentifier(list, "nested-form")
    return !(isUnsaved || needsRefresh || isDirty) && currentCount === 4
  }
  await expect.poll(() => Promise.all(people.map((person) => person.run(isAtRest)))).toEqual([true, true])
  expect(await saved()).toEqual(["a to do", "b to do", "new0", "new1"])
})

test("two people move questions, through a 422, and each question is stored once", async ({
  form,
  colleague,
  page,
}) => {
  await page.goto(`${ORIGIN}/shared_surveys/new`)
  await colleague.page.goto(page.url())
  const path = /shared_(surveys\/\d+)/.exec(page.url())[1]
  const write = ({ title, questions }) =>
    `${title}(${questions.map(({ text, answers }) => text + answers.length).join(" ")})`
  const saved = async () => (await stored(`/${path}`)).map(write).join(" ")
  const shown = () =>
    page.locator("[type=text]:visible").evaluateAll((inputs) => inputs.map(({ value }) => value).join(" "))
  const field = (person, text) => person.page.locator(`[type=text][value="${text}"]`)
  const move = (person, text, label) =>
    field(person, text)
      .locator("xpath=ancestor::*[contains(@class, 'nested-fields')][1]")
      .getByRole("button", { name: label })
      .click()
  for (const person of [form, colleague]) await connected(person)

  await move(form, "Why", "Move down")
  await field(form, "Why").fill("Why not")
  await field(form, "Room").fill("Rooms")
  await form.add("Who", "Add question")
  await move(colleague, "Room", "Move down")
  await field(colleague, "Where").fill("Whither")
  await colleague.click("Save")
  await expect.poll(saved).toBe("Trip(Whither1 When1 Why1) Hotel() Other(Room1)")
  await form.run(() => Turbo.visit(location.href, { action: "replace" }))
  await expect.poll(shown).toBe("Trip Whither When Who Hotel Why not Other Rooms")

  await field(form, "Hotel").fill("")
  await form.click("Save")
  await expect(page.getByText("can't be blank").first()).toBeVisible()
  await page.getByLabel("Title").nth(1).fill("Inn")
  await form.run(() => Turbo.visit(location.href, { action: "replace" }))
  await expect(page.getByText("can't be blank")).toHaveCount(0)
  expect(await shown()).toBe("Trip Whither When Who Inn Why not Other Rooms")

  await form.click("Save")
  await expect(page.getByText("Saved.")).toBeVisible()
  expect(await saved()).toBe("Trip(Whither1 When1 Who0) Inn(Why not1) Other(Rooms1)")
  expect(await shown()).toBe("Trip Whither When Who Inn Why not Other Rooms")
})
