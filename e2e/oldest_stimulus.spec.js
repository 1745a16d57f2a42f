import { expect, IMPORTS, test } from "./support/form_page.js"
import { list, saved, subtasks } from "./support/markup.js"

const imports = { ...IMPORTS, "@hotwired/stimulus": "/stimulus-3.2.0.js" }

for (const [name, boot] of Object.entries({ controller: "/boot.js", loader: "/lazy_boot.js" })) {
  test(`the ${name} works with Stimulus 3.2.0`, async ({ form }) => {
    const options = { records: saved("a"), fields: subtasks(), settings: { max: 2 }, attributes: `id="list"` }
    await form.open(list(options), { imports, boot })
    await expect.poll(() => form.run(() => controllerOf()?.maxValue)).toBe(2)
    await form.add("b")
    await expect(form.button("add")).toBeDisabled()
    await form.add("b1", "add subtask", 1)
    await form.click("remove")
    expect(await form.tasks()).toMatchObject([
      { _destroy: "true" },
      { name: "b", subtasks_attributes: [{ name: "b1" }] },
    ])
  })
}
