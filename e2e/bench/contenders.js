// Runs in the page. Each contender has the same item in its own markup, and a way to start.
import { Application, Controller } from "@hotwired/stimulus"
import Cocooned from "@notus.sh/cocooned"
import RailsNestedForm from "@stimulus-components/rails-nested-form"
import CoreController from "../../dist/core.js"
import NestedFormController from "../../dist/index.js"
import { Base } from "../../dist/packs.js"

export function inputs(key, prefix = "project[tasks_attributes]") {
  return ["name", "owner", "estimate", "due", "notes"]
    .map((field) => {
      const id = `${prefix}_${key}_${field}`.replace(/\W+/g, "_")
      return `<label for="${id}">${field}</label><input id="${id}" name="${prefix}[${key}][${field}]">`
    })
    .join("")
}

export const repeat = (count, item) => Array.from({ length: count }, (_, key) => item(key)).join("")

/** The least that a Stimulus controller can do. */
class FloorController extends Controller {
  #key = 1_000_000

  connect() {
    this.template = this.element.querySelector("template")
    this.container = this.element.querySelector("#items")
  }

  add() {
    const item = document.importNode(this.template.content, true)
    const key = this.#key++
    for (const element of item.querySelectorAll("input, label")) {
      for (const name of element.localName === "label" ? ["for"] : ["name", "id"]) {
        element.setAttribute(name, element.getAttribute(name).replace("NEW_RECORD", key))
      }
    }
    this.container.append(item)
  }

  remove({ currentTarget }) {
    currentTarget.closest(".item").remove()
  }
}

function stimulus(controller, html) {
  return {
    html,
    async prepare() {
      const application = new Application()
      await application.start()
      return {
        start: () => application.register("nested-form", controller),
        stop: () => application.stop(),
        application,
      }
    },
  }
}

const stimulusItem = (attributes) => (key) =>
  `<div ${attributes}>${inputs(key)}<button type="button" class="remove" data-action="nested-form#remove">Remove</button></div>`
const ADD = `<button type="button" id="add" data-action="nested-form#add">Add</button>`
const plainItem = stimulusItem(`class="item nested-fields"`)

const ourList = (count) =>
  `<div data-controller="nested-form" data-nested-form-max-value="5000" data-nested-form-a11y-value="false">
    <div data-nested-form-target="container">${repeat(count, plainItem)}</div>
    <template data-nested-form-template="NEW_RECORD">${plainItem("NEW_RECORD")}</template>${ADD}</div>`

export const CONTENDERS = {
  floor: stimulus(
    FloorController,
    (count) =>
      `<div data-controller="nested-form"><div id="items">${repeat(count, plainItem)}</div><template>${plainItem("NEW_RECORD")}</template>${ADD}</div>`,
  ),

  ours: stimulus(NestedFormController, ourList),
  core: stimulus(CoreController, ourList),
  Base: stimulus(Base, ourList),

  "stimulus-components": stimulus(RailsNestedForm, (count) => {
    const item = stimulusItem(`class="item nested-form-wrapper" data-new-record="true"`)
    return `<div data-controller="nested-form"><template data-nested-form-target="template">${item("NEW_RECORD")}</template>
      ${repeat(count, item)}<div data-nested-form-target="target"></div>${ADD}</div>`
  }),

  Cocooned: {
    html(count) {
      const item = (key) => `<div class="item" data-cocooned-item>${inputs(key)}
        <button type="button" class="remove" data-cocooned-trigger="remove" data-cocooned-persisted="false">Remove</button></div>`
      return `<div data-cocooned-container>${repeat(count, item)}<template data-name="task">${item("new_tasks")}</template>
        <div><button type="button" id="add" data-cocooned-trigger="add" data-association="tasks" data-template="task">Add</button></div></div>`
    },
    prepare: () => ({
      start: () =>
        Cocooned.create(document.querySelector("[data-cocooned-container]"), { limit: 5000, animate: false }),
    }),
  },

  // It listens on the document from the moment it loads, so it has nothing to start.
  Cocoon: {
    html(count) {
      const item = (key) =>
        `<div class="item nested-fields">${inputs(key)}<button type="button" class="remove remove_fields dynamic">Remove</button></div>`
      return `<div>${repeat(count, item)}<div><button type="button" id="add" class="add_fields" data-association="task" data-associations="tasks"
        data-association-insertion-template="${item("new_tasks").replaceAll(`"`, "&quot;")}">Add</button></div></div>`
    },
    async prepare() {
      window.jQuery ??= (await import("jquery")).default
      await import("@nathanvda/cocoon")
      return { start() {} }
    },
  },
}
