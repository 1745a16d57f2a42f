import { Application } from "@hotwired/stimulus"
import { onTestFinished } from "vitest"
import NestedFormController from "../src/index.ts"

/** Puts the HTML in a form, and returns the controller of its first list. */
export async function mount(html) {
  document.body.innerHTML = `<form>${html}</form>`
  const application = new Application()
  application.register("nested-form", NestedFormController)
  await application.start()
  onTestFinished(() => {
    application.unload("nested-form")
    application.stop()
  })
  return application.getControllerForElementAndIdentifier(document.querySelector("[data-controller]"), "nested-form")
}

export function fragmentOf(html) {
  return Object.assign(document.createElement("template"), { innerHTML: html }).content
}
