import { expect, test } from "../support/form_page.js"
import { hidden, list, saved, subtasks } from "../support/markup.js"

const keysOf = async (form) => (await form.entries()).flatMap(([name]) => /\[(\w+)\]\[name\]$/.exec(name)?.[1] ?? [])

test("a list with no template makes blank items from its first, also once that is gone", async ({ form }) => {
  const records = [{ name: "a", id: 7, subtasks: saved("a1", "a2") }]
  const choices = (own) => `${hidden(`${own}[done]`, 0)}<input type="checkbox" name="${own}[done]" value="1" checked>
    <select name="${own}[size]"><option></option><option selected>L</option></select>`
  const fields = (own, record) => choices(own) + subtasks({ template: false })(own, record)
  await form.open(list({ records, template: false, fields }))
  await form.click("remove")
  await form.add("b")
  await form.add("b2", "add subtask")
  const blank = { position: "", _destroy: "" }
  expect((await form.tasks())[1]).toEqual({
    ...blank,
    name: "b",
    done: "0",
    size: "",
    subtasks_attributes: [
      { ...blank, name: "" },
      { ...blank, name: "b2" },
    ],
  })
  expect(await form.repeatedIds()).toEqual([])
})

test("a list with no template finds a key that is not a plain number", async ({ form }) => {
  await form.open(list({ records: saved("a"), template: false }).replaceAll("[0]", "[9f3c-41aa]"))
  await form.add("b")
  expect(await keysOf(form)).toEqual([expect.stringMatching(/^\d+$/)])
  expect(await form.names()).toEqual(["a", "b"])
})

const ERROR_MARKUP = {
  Bootstrap: (
    name,
  ) => `<input name="${name}" class="form-control is-invalid" aria-invalid="true" aria-describedby="why">
    <div id="why" class="invalid-feedback">Is taken</div>`,
  "a wrapper with a message": (name) =>
    `<div class="field_with_errors"><input name="${name}" class="form-control"><span class="error">Is taken</span></div>`,
  "a wrapper of the class error": (name) =>
    `<div class="error"><ul class="errorlist"><li>Is taken</li></ul><input name="${name}" class="form-control"></div>`,
}
for (const [kind, markup] of Object.entries(ERROR_MARKUP)) {
  test(`a new item starts clean of its model's errors: ${kind}`, async ({ form, page }) => {
    await form.open(list({ records: saved("a"), template: false, fields: (own) => markup(`${own}[code]`) }))
    await form.add("b")
    const [model, added] = await page.locator(".nested-fields").all()
    await expect(model).toContainText("Is taken")
    await expect(added).not.toContainText("Is taken")
    await expect(added.locator(".is-invalid, [aria-invalid=true], .field_with_errors, .errorlist")).toHaveCount(0)
    await expect(added.locator(".form-control")).toHaveAccessibleDescription("")
    await added.locator(".form-control").fill("x")
    expect((await form.tasks())[1]).toMatchObject({ name: "b", code: "x" })
  })
}
