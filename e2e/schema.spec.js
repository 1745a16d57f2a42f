import { expect, test } from "./support/form_page.js"
import { button, list, saved, subtasks } from "./support/markup.js"

// A second application, beside the page's usual one. Its widget shows a hidden input when it starts.
const HEAD = `<script type="module">
  import { Application, Controller, defaultSchema } from "@hotwired/stimulus"
  import NestedFormController from "nested-form-stimulus"
  const targetAttributeForScope = (identifier) => "x-" + identifier + "-part"
  const schema = { ...defaultSchema, controllerAttribute: "x-is", actionAttribute: "x-on", targetAttributeForScope }
  const application = Application.start(document.documentElement, schema)
  application.register("nested-form", NestedFormController)
  application.register("echo", class extends Controller {
    connect() { this.element.title = this.element.firstChild.value }
  })
</script>`

const renamed = (html) =>
  html
    .replaceAll("data-controller", "x-is")
    .replaceAll("data-action", "x-on")
    .replaceAll("data-nested-form-target", "x-nested-form-part")

test("an application's own attribute names work for lists, actions, targets and widgets", async ({ form, page }) => {
  const inner = subtasks({ settings: { max: 1 } })
  const fields = (own, record) =>
    `<span data-controller="echo"><input type="hidden" name="${own}[code]" value="${record.name ?? ""}"></span>${inner(own, record)}`
  const controls = `${button("undo")}<output data-nested-form-target="count"></output>`
  const markup = list({
    records: saved("a", "b"),
    fields,
    controls,
    actions: ["remove", "duplicate", "copyDown", "moveUp"],
  })
  await form.open(renamed(markup), { head: HEAD })

  await form.add("x", "add subtask")
  await expect(form.button("add subtask").first()).toBeDisabled()
  await form.click("duplicate")
  await form.click("moveUp", 2)
  await form.click("remove", 1)
  await expect(page.locator("output")).toHaveText("2")
  await form.click("undo")
  expect(await form.order()).toEqual(["a@1", "b@2", "a@3"])
  expect((await form.tasks())[2].subtasks_attributes).toMatchObject([{ name: "x" }])

  await form.click("copyDown")
  await expect(page.locator("[x-is=echo]").nth(1)).toHaveAttribute("title", "a")
})
