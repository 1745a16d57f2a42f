// Runs in a fresh page. Every contender gets the same markup.
import { Application } from "@hotwired/stimulus"
import RailsNestedForm from "@stimulus-components/rails-nested-form"
import CoreController from "../../dist/core.js"
import NestedFormController from "../../dist/index.js"
import * as packs from "../../dist/packs.js"

const { Base } = packs
const CONTROLLERS = { "stimulus-components": RailsNestedForm, ours: NestedFormController, core: CoreController, Base }
const FIELDS = ["name", "owner", "estimate", "due", "notes"]

function list(prefix, placeholder, count, inner = () => "") {
  const input = (name) =>
    `<label for="${name.replace(/\W+/g, "_")}">Label</label><input id="${name.replace(/\W+/g, "_")}" name="${name}">`
  const item = (
    key,
  ) => `<div class="nested-fields">${FIELDS.map((field) => input(`${prefix}[${key}][${field}]`)).join("")}
    <button type="button" data-action="nested-form#remove">Remove</button>${inner(`${prefix}[${key}]`, key === placeholder)}</div>`
  const saved = (_, key) => `${item(key)}<input type="hidden" name="${prefix}[${key}][id]" value="${key + 1}">`
  return `<div data-controller="nested-form">
    <div data-nested-form-target="container">${Array.from({ length: count }, saved).join("")}</div>
    <template data-nested-form-template="${placeholder}">${item(placeholder)}</template>
    <button type="button" data-action="nested-form#add" data-placeholder="${placeholder}">Add</button></div>`
}

window.prepare = async (name, count, innerCount) => {
  const inner = (own, isTemplate) =>
    innerCount ? list(`${own}[steps_attributes]`, "NEW_STEP", isTemplate ? 0 : innerCount) : ""
  document.body.innerHTML = `<form>${list("project[tasks_attributes]", "NEW_RECORD", count, inner)}</form>`
  // Any other name is that of a pack.
  const controller = CONTROLLERS[name] ?? Base.with(packs[name])
  const application = new Application()
  await application.start()
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)))

  window.start = async () => {
    application.register("nested-form", controller)
    await null
    if (application.controllers.length !== (innerCount ? count + 1 : 1))
      throw new Error("Not every list has connected.")
  }

  // The markup lacks the targets by which stimulus-components adds.
  window.addFirst = async () => {
    if (name !== "stimulus-components") document.querySelector("[data-action$=add]").click()
    await null
  }
}
