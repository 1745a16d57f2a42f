import { expect, test } from "./support/form_page.js"
import { button, everyControl, list, saved, subtasks } from "./support/markup.js"

const STRICT = "default-src 'self'; script-src 'self' 'nonce-test'; style-src 'self'"

for (const [name, policy] of Object.entries({
  "a strict CSP": STRICT,
  "Trusted Types": `${STRICT}; require-trusted-types-for 'script'; trusted-types 'none'`,
})) {
  test(`everything works under ${name}`, async ({ form, page }) => {
    const settings = {
      sortable: true,
      sortHandle: ".handle",
      animation: "slide",
      animationDuration: 30,
      reindex: true,
      items: [{ name: "c", story: "a\nb" }],
    }
    const fields = (own, record) =>
      `<b data-nested-form-number data-nested-form-attr-title="{name}"></b>${everyControl(own)}${subtasks({ template: false })(own, record)}`
    const records = [
      { name: "a", id: 1, subtasks: saved("a1") },
      { name: "b", id: 2 },
    ]
    const html = list({
      records,
      settings,
      fields,
      noun: "task",
      actions: ["remove", "duplicate", "copyDown"],
      controls: button("undo") + button("reset"),
      template: false,
    })
    await form.open(html, { headers: { "Content-Security-Policy": policy } })
    for (const label of [
      "duplicate task",
      "add subtask",
      "remove task",
      "undo",
      "add task",
      "copyDown task",
      "reset",
      "remove task",
    ])
      await form.click(label)
    await expect(page.locator(".task:visible")).toHaveCount(2)
    await form.drag(page.locator(".task:visible > .handle").first(), page.locator(".task").last())
    expect(await form.order()).toEqual(["-1", "c@1", "b@2"])
    expect(await form.errors()).toEqual([])

    // The policy is in force, and a breach of it would have been seen.
    await form.run(() => document.body.setAttribute("style", "color: red"))
    await expect.poll(() => form.errors()).toEqual([expect.stringContaining("style-src")])
  })
}
