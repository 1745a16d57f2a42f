import { expect, test } from "../support/form_page.js"
import { button, list, saved, subtasks } from "../support/markup.js"

const controls = button("clear") + button("undo")
const shown = async (form) => (await form.order()).map((task) => task.split("@")[0])

for (const [when, animationDuration] of [
  ["with no animation", 0],
  ["after the animation", 20],
  ["during the animation", 60_000],
]) {
  test(`clear stops at min, and one undo brings all back ${when}`, async ({ form }) => {
    await form.open(
      list({ records: saved("a", "b"), settings: { min: 1, animation: "fade", animationDuration }, controls }),
    )
    await form.add("c")
    const before = await form.entries()
    await form.events()
    await form.button("clear").press("Enter")
    expect(await shown(form)).toEqual(["a", "-102"])
    await expect(form.button("clear")).toBeDisabled()
    await expect(form.button("add")).toBeFocused()
    await expect(form.announcement).toHaveText("Items removed. 1 remaining. At least 1 required.")
    await expect(form.page.locator(".nested-form-exit-active")).toHaveCount(animationDuration > 20 ? 2 : 0)
    await form.button("undo").press("Enter")
    expect(await form.entries()).toEqual(before)
    const events = await form.events()
    expect(
      events
        .filter(({ name }) => name === "after-remove")
        .map(({ index }) => index)
        .sort(),
    ).toEqual([1, 2])
    expect(events.filter(({ name }) => name === "change").map(({ action }) => action)).toEqual(["clear", "undo"])
  })
}

test("clear asks once", async ({ form }) => {
  await form.open(
    list({ records: saved("a", "b"), controls: button("clear", `data-nested-form-confirm-param="All?"`) }),
  )
  await form.run(() => {
    window.answers = [false, true, true]
    window.confirm = () => window.answers.shift()
  })
  await form.click("clear")
  expect(await shown(form)).toEqual(["a", "b"])
  await form.click("clear")
  expect(await shown(form)).toEqual(["-101", "-102"])
  expect(await form.run(() => window.answers)).toEqual([true])
})

test("items that listeners keep stay, and earlier ones go in their place", async ({ form }) => {
  await form.open(list({ records: saved("a", "b", "c", "d"), settings: { min: 2 }, controls }))
  await form.run(() =>
    document.addEventListener("nested-form:before-remove", (event) => {
      const { fields, waitUntil } = event.detail
      if (fields.name.value === "d") event.preventDefault()
      if (fields.name.value === "c") waitUntil(new Promise((answer) => (window.answer = answer)))
    }),
  )
  await form.click("clear")
  expect(await shown(form)).toEqual(["a", "b", "c", "d"])
  await form.run(() => window.answer(false))
  expect(await shown(form)).toEqual(["-101", "-102", "c", "d"])
})

test("clear in an inner list leaves the outer one", async ({ form }) => {
  await form.open(list({ records: [{ name: "a", id: 1, subtasks: saved("x") }], fields: subtasks({ controls }) }))
  await form.click("clear")
  expect(await form.tasks()).toMatchObject([{ _destroy: "false", subtasks_attributes: [{ _destroy: "true" }] }])
})
