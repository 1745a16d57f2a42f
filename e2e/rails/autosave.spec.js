// The autosave recipe, against the demo app.
import { expect, test } from "../support/form_page.js"
import { connected, createProject, ORIGIN, press, stored } from "./support.js"

/** Opens the recipe's form, with a link to another page. Returns the project's id. */
async function open(form, tasks) {
  const id = await createProject(tasks)
  await form.page.goto(`${ORIGIN}/projects/new`)
  await form.run(
    (url) => new Promise((done) => (addEventListener("turbo:load", () => done()), Turbo.visit(url))),
    `/projects/${id}/autosave`,
  )
  await form.page.waitForURL(/autosave/)
  await connected(form)
  return id
}

const savedNames = async (id) => (await stored(`/projects/${id}`)).tasks.map(({ name }) => name).join(" ")

async function expectSaved(form, id, names) {
  await expect.poll(() => savedNames(id), { timeout: 15_000 }).toBe(names)
  await expect(form.page.locator("form[data-unsaved]")).toHaveCount(0, { timeout: 15_000 })
  expect([await savedNames(id), (await form.names()).slice(1).join(" ")]).toEqual([names, names])
}

/** Lets the next save reach the server, and resolves to its route, which is not answered yet. */
function holdNextAnswer({ page }) {
  return new Promise((held) => {
    const hold = async (route) => held({ route, response: await route.fetch({ maxRedirects: 0 }) })
    void page.route(/autosave$/, hold, { times: 1 })
  })
}

test.afterEach(({ page }) => page.unrouteAll({ behavior: "ignoreErrors" }))

test("an edit just before a link or Back is saved", async ({ form, page }) => {
  const id = await open(form, { a: [] })
  await form.run(() => document.body.insertAdjacentHTML("beforeend", `<a href="/projects/new">Away</a>`))
  await form.add("b", "Add task")
  await page.getByText("Away").click()
  await page.waitForURL(/new$/)
  expect(await savedNames(id)).toBe("a b")

  await form.run(() => history.back())
  await form.add("c", "Add task")
  await form.run(() => history.back())
  await page.waitForURL(/new$/)
  await expect.poll(() => savedNames(id)).toBe("a b c")
  await form.run(() => history.forward())
  await page.waitForURL(/autosave$/)
  await expect(form.field("name", 3)).toHaveValue("c")
  await expectSaved(form, id, "a b c")
})

test("a lost answer doubles nothing, and what was done meanwhile is saved", async ({ form }) => {
  const id = await open(form, { a: [] })
  const held = holdNextAnswer(form)
  await form.run(() => {
    const element = document.querySelector("[data-controller=nested-form]")
    const list = Stimulus.getControllerForElementAndIdentifier(element, "nested-form")
    list.updateItem(0, { name: "A" })
    for (const name of ["b", "c"]) list.addItem({ data: { name } })
  })
  const { route } = await held
  await route.abort()
  await form.field("name", 1).fill("AA")
  await form.field("name", 2).fill("B")
  await press(form, "c", "Remove")
  await expectSaved(form, id, "AA B")
  // Turbo logs a request that failed.
  await form.errors()
})

test("Save during an autosave waits for it", async ({ form, page }) => {
  const id = await open(form, { a: [] })
  const held = holdNextAnswer(form)
  await form.add("b", "Add task")
  const { route, response } = await held
  await page.keyboard.type("c")
  await form.click("Save")
  await route.fulfill({ response })
  await expectSaved(form, id, "a bc")
})

test("what is typed offline is saved later, and a link asks first", async ({ form, page }) => {
  const id = await open(form, { a: [] })
  await page.route(/autosave$/, (route) => route.abort())
  await Promise.all([page.waitForEvent("requestfailed"), form.add("b", "Add task")])
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss())
  await form.run(() => Turbo.visit("/projects/new"))
  await asked
  await page.unrouteAll()
  await expectSaved(form, id, "a b")
  await form.errors()
})

test("a row that a colleague deletes just before a save does not cost the form", async ({ form, page }) => {
  const id = await open(form, { a: [], b: [] })
  const { tasks } = await stored(`/projects/${id}`)
  const body = JSON.stringify({ tasks_attributes: [{ id: tasks[1].id, _destroy: true }] })
  const deleteFirst = async (route) => {
    await fetch(`${ORIGIN}/database/projects/${id}`, { method: "PATCH", body })
    await route.continue()
  }
  await page.route(/autosave$/, deleteFirst, { times: 1 })
  await form.add("c", "Add task")
  await expectSaved(form, id, "a c")
})

test("a change in Trix that is no keystroke is saved", async ({ form }) => {
  const id = await open(form, { a: [] })
  await form.run(async () => {
    await import("trix")
    document.forms[0].insertAdjacentHTML(
      "beforeend",
      `<input type="hidden" id="title" name="project[name]" value="Launch"><trix-editor input="title"></trix-editor>`,
    )
  })
  await form.page.locator("trix-editor").selectText()
  await form.page.getByRole("button", { name: "Bold" }).click()
  await expect.poll(async () => (await stored(`/projects/${id}`)).name).toContain("<strong>Launch</strong>")
})

test("a validation error stays on screen, and the next edit saves everything", async ({ form, page }) => {
  const id = await open(form, { a: [] })
  await page.getByLabel("Project").fill("")
  await form.add("b", "Add task")
  const hasGivenUp = () => Stimulus.getControllerForElementAndIdentifier(document.forms[0], "autosave").refusals === 2
  await page.waitForFunction(hasGivenUp)
  await expect(page.getByRole("alert")).toContainText("can't be blank")
  await page.getByLabel("Project").fill("Launch")
  await expectSaved(form, id, "a b")
})
