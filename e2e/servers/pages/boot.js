import { Application, Controller } from "@hotwired/stimulus"
import { NestedFormController } from "nested-form-stimulus"

const EVENTS = `ready before-add after-add before-remove after-remove remove-failed after-undo before-duplicate
  after-duplicate before-sort after-sort before-copy-down after-copy-down before-update after-update limit-reached
  minimum-reached change conflict`.split(/\s+/)

const events = []
for (const name of EVENTS) {
  document.addEventListener(`nested-form:${name}`, ({ detail }) => {
    const facts = Object.entries(detail).filter(([key]) => key !== "fields")
    events.push({ name, ...Object.fromEntries(facts.filter(([, value]) => !/object|function/.test(typeof value))) })
  })
}

const Stimulus = Application.start()
const controllerOf = (selector = "[data-controller~=nested-form]") =>
  Stimulus.getControllerForElementAndIdentifier(document.querySelector(selector), "nested-form")
Object.assign(window, { Stimulus, Controller, NestedFormController, events, controllerOf })
Stimulus.register("nested-form", NestedFormController)
