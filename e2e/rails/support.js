import { expect } from "../support/form_page.js"

export const ORIGIN = process.env.RAILS_ORIGIN

export const stored = async (path, origin = ORIGIN) => (await fetch(`${origin}/database${path}`)).json()

/** Waits for the list's controller, which stimulus-rails may load after the page. */
export async function connected(form) {
  await form.page.waitForFunction(() => {
    const list = document.querySelector("[data-controller=nested-form]")
    return list && window.Stimulus?.getControllerForElementAndIdentifier(list, "nested-form")
  })
}

/** Stores a project with these tasks, each with its subtasks (a name, or a name and its notes), and returns its id. */
export async function createProject(tasks, origin = ORIGIN) {
  const positioned = (records) => records.map((record, index) => ({ ...record, position: index + 1 }))
  const subtask = ([name, ...notes]) => ({ name, notes_attributes: positioned(notes.map((name) => ({ name }))) })
  const tasks_attributes = positioned(
    Object.entries(tasks).map(([name, subtasks]) => ({
      name,
      email: "",
      subtasks_attributes: positioned(subtasks.map((names) => subtask([names].flat()))),
    })),
  )
  const body = JSON.stringify({ name: "Launch", tasks_attributes })
  const { id } = await (await fetch(`${origin}/database/projects`, { method: "POST", body })).json()
  return id
}

/** Stores such a project, and opens its form. */
export async function edit(form, tasks, origin = ORIGIN) {
  const id = await createProject(tasks, origin)
  await form.page.goto(`${origin}/projects/${id}/edit`)
  await connected(form)
  return stored(`/projects/${id}`, origin)
}

/** Saves, and returns what the database then holds. */
export async function save(form) {
  await form.click("Save")
  await expect(form.page.getByText("Saved.")).toBeVisible()
  const { origin, pathname } = new URL(form.page.url())
  return stored(pathname.replace("/edit", ""), origin)
}

export async function failToSave(form) {
  await form.page.getByLabel("Project").fill("")
  await form.click("Save")
  await expect(form.page.getByRole("alert")).toContainText("can't be blank")
  await form.page.getByLabel("Project").fill("Launch")
}

/** A stored project in short: "1a(1x 2y) 2b". */
export function outline({ name, position, tasks, subtasks, notes }) {
  const children = (tasks ?? subtasks ?? notes ?? []).map(outline).join(" ")
  return tasks ? children : `${position ?? ""}${name}${children && `(${children})`}`
}

export const item = (form, name) => form.page.locator(`.nested-fields:has(> [value="${name}"])`)

export const press = (form, name, label) => item(form, name).getByRole("button", { name: label }).first().click()

/** The addresses that the page has fetched, of those that match. */
export async function fetched(form, pattern) {
  const addresses = await form.run(() => performance.getEntriesByType("resource").map(({ name }) => name))
  return addresses.filter((address) => pattern.test(address))
}
