// @vitest-environment jsdom
// Apps run their own unit tests in jsdom, which lacks `CSS`, layout and animation.
import { Application } from "@hotwired/stimulus"
import { expect, onTestFinished, test, vi } from "vitest"
import { list, saved, subtasks } from "../e2e/support/markup.js"
import Core from "../src/core.ts"
import Full from "../src/index.ts"

const OURS = list({ records: saved("a"), fields: subtasks(), settings: { max: 5 } })
const THEIRS = list({ records: saved("a") })
  .replace(/data-nested-form-template="NEW_RECORD"/, `data-nested-form-target="template"`)
  .replaceAll("nested-fields", "nested-form-wrapper")

test.each([
  ["our markup in the full build", OURS, Full],
  ["our markup in the core build", OURS, Core],
  [
    "a list with no template",
    list({ records: saved("a"), template: false }).replace(/data-placeholder="\w+"/, ""),
    Full,
  ],
  ["the markup of stimulus-components", THEIRS, Full],
])("%s adds and removes", async (title, html, controller) => {
  const identifier = title.replaceAll(" ", "-")
  document.body.innerHTML = `<form>${html.replace(/nested-form(?!-wrapper|-template)/g, identifier)}</form>`
  const logged = vi.spyOn(console, "error")
  const application = new Application()
  application.register(identifier, controller)
  await application.start()
  onTestFinished(() => {
    application.unload(identifier)
    application.stop()
  })

  const click = async (label, index) => {
    const buttons = [...document.querySelectorAll("button")].filter(({ textContent }) => textContent.trim() === label)
    buttons[index].click()
    await new Promise((done) => setTimeout(done))
  }
  for (const [label, index] of [
    ["add", 0],
    ["add", 0],
    ["remove", 1],
    ["remove", 0],
  ])
    await click(label, index)

  const flags = [...new FormData(document.forms[0])].filter(([name]) => name.endsWith("[_destroy]"))
  expect(flags.map(([, value]) => value === "true")).toEqual([true, false])
  expect(logged).not.toHaveBeenCalled()
})
