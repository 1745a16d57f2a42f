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

test("a bulk add at the top renames the later items once, and no new item is said to be updated", async ({
  form,
  page,
}) => {
  const fields = () => `<b data-nested-form-number></b>`
  const add = `data-count="3" data-insertion="prepend"`
  await form.open(
    list({ records: saved("a", "b"), settings: { reindex: true, positionField: "position" }, fields, add }),
  )
  await form.run(() =>
    document.addEventListener("nested-form:after-add", ({ detail: { wrapper, fields } }) => {
      fields.name.value = `new ${wrapper.querySelector("b").textContent}`
    }),
  )
  await form.click("add")
  const names = (await form.entries()).filter(([name]) => name.endsWith("[name]"))
  expect(names.map(([name, value]) => `${/\d+/.exec(name)} ${value}`)).toEqual([
    "0 new 1",
    "1 new 2",
    "2 new 3",
    "3 a",
    "4 b",
  ])
  expect(await form.order()).toEqual(["new 1@1", "new 2@2", "new 3@3", "a@4", "b@5"])
  await expect(page.locator("b")).toHaveText(["1", "2", "3", "4", "5"])
  expect((await form.events()).filter(({ name }) => name === "after-update").map(({ index }) => index)).toEqual([3, 4])
})
