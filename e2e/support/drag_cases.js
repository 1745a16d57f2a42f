import { expect } from "./form_page.js"
import { list, saved, subtasks, values } from "./markup.js"

export const sortable = { sortable: true, sortHandle: ".handle" }

const family = list({
  records: saved("a", "b").map((record) => ({ ...record, subtasks: saved(`${record.name}1`, `${record.name}2`) })),
  settings: sortable,
  fields: subtasks({ settings: sortable }),
  noun: "task",
})

/** What must hold for the mouse and for touch alike. Each takes the form, and a `drag(handle, target, side)`. */
export const dragCases = {
  async "past removed items and id inputs, with choices kept and no native change"(form, drag) {
    const { page } = form
    const fields = (own) =>
      `<input type="radio" name="${own}[kind]" value="x"><input type="checkbox" name="${own}[done]">`
    await form.open(list({ records: saved("a", "b", "c", "d"), settings: sortable, fields }))
    await page.getByRole("radio").first().check()
    await page.getByRole("checkbox").first().check()
    await form.click("remove", 1)
    await form.events()
    await form.run(() => document.forms[0].addEventListener("change", () => events.push({ name: "native" }), true))
    await drag(page.locator(".handle").first(), page.locator(".nested-fields").nth(2))
    expect(await form.order()).toEqual(["-102", "c@1", "a@2", "d@3"])
    expect((await form.tasks())[2]).toMatchObject({ id: "101", kind: "x", done: "on" })
    expect(await form.events()).toMatchObject([
      { name: "before-sort", oldIndex: 0 },
      { name: "after-sort", newIndex: 1 },
      { name: "change" },
    ])
  },

  async "a child inside its parent"(form, drag) {
    await form.open(family)
    await drag(form.page.locator(".subtask .handle").first(), form.page.locator(".subtask").nth(1))
    expect(await form.order()).toEqual(["a@1", "b@2"])
    expect((await form.tasks())[0].subtasks_attributes).toMatchObject([
      { name: "a2", position: "1" },
      { name: "a1", position: "2" },
    ])
  },

  async "a parent that holds a sortable list, and then its child"(form, drag) {
    await form.open(family)
    await drag(form.page.locator(".task > .handle").first(), form.page.locator(".task").last())
    await drag(form.page.locator(".subtask .handle").last(), form.page.locator(".subtask").nth(2), "above")
    expect(await form.names()).toEqual(["b", "b1", "b2", "a", "a2", "a1"])
  },

  async "table rows"(form, drag) {
    const row = (key) =>
      `<tr class="nested-fields"><td class="handle">::</td><td><input name="t[${key}][name]" value="${key}"></td></tr>`
    await form.open(
      `<table><tbody data-controller="nested-form" ${values(sortable)}>${[0, 1, 2].map(row).join("")}</tbody></table>`,
    )
    await drag(form.page.locator(".handle").last(), form.page.locator("tr").first(), "above")
    expect(await form.names()).toEqual(["2", "0", "1"])
  },

  async "in a list that started empty"(form, drag) {
    await form.open(list({ settings: sortable }))
    await form.add("a")
    await form.add("b")
    await drag(form.page.locator(".handle").first(), form.page.locator(".nested-fields").last())
    expect(await form.order()).toEqual(["b@1", "a@2"])
  },

  async "to no effect when before-sort is canceled"(form, drag) {
    await form.open(list({ records: saved("a", "b"), settings: sortable }))
    await form.cancel("before-sort")
    await drag(form.page.locator(".handle").first(), form.page.locator(".nested-fields").last())
    expect(await form.order()).toEqual(["a@1", "b@2"])
    expect(await form.eventNames()).toEqual(["before-sort"])
  },
}
