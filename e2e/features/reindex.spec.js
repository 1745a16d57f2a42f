import { expect, test } from "../support/form_page.js"
import { hidden, list, saved, subtasks } from "../support/markup.js"

test("reindex renames in place, and loses no choice, focus or address", async ({ form, page }) => {
  const choices = (
    own,
    { id, name },
  ) => `<input type="radio" name="${own}[kind]" value="${name}" checked>${hidden(`${own}[row]`, /\[(\w+)\]$/.exec(own)[1])}
      <a href="/project/tasks_attributes/1/edit" data-url="/tasks/1">${id}</a>`
  const records = [
    { name: "a", id: 1 },
    { name: "b", id: 2, subtasks: saved("b1") },
  ]
  await form.open(
    list({
      records,
      settings: { reindex: true },
      fields: (own, record) => choices(own, record) + subtasks()(own, record),
    }),
  )
  await form.field("name", 1).focus()
  await form.run(() => controllerOf().removeItem(0))
  await expect(page.locator("#project_tasks_attributes_0_name")).toBeFocused()
  await expect(page.locator("a:visible")).toHaveAttribute("data-url", "/tasks/1")
  await form.add("b2", "add subtask")
  const own = "project[tasks_attributes]"
  expect(Object.fromEntries(await form.entries())).toMatchObject({
    [`${own}[0][id]`]: "2",
    [`${own}[0][kind]`]: "b",
    [`${own}[0][row]`]: "0",
    [`${own}[0][subtasks_attributes][0][id]`]: "101",
    [`${own}[1][id]`]: "1",
    [`${own}[1][_destroy]`]: "true",
  })
  expect((await form.tasks())[1].subtasks_attributes).toMatchObject([{ name: "b1" }, { name: "b2" }])
})
