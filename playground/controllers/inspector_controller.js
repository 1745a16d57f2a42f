import { Controller } from "@hotwired/stimulus"

const EVENTS =
  `before-add after-add before-remove after-remove remove-failed after-undo before-duplicate after-duplicate
  before-sort after-sort before-copy-down after-copy-down before-update after-update limit-reached minimum-reached
  before-paste after-paste conflict change ready`.split(/\s+/)
const MOST_EVENTS = 40
const REFRESH_MILLISECONDS = 200

/** Shows what the form in use would post, and the events of all lists. */
export default class extends Controller {
  static targets = ["title", "posted", "events", "json"]

  connect() {
    this.form = this.element.querySelector("form")
    this.followLink()
    for (const name of EVENTS) this.element.addEventListener(`nested-form:${name}`, (event) => this.log(name, event))
    // Widgets and the browser's Back button change values without an event.
    this.timer = setInterval(() => this.show(), REFRESH_MILLISECONDS)
  }

  disconnect() {
    clearInterval(this.timer)
  }

  follow({ target }) {
    this.form = target.closest("form") ?? this.form
    this.show()
  }

  followLink() {
    this.form = this.element.querySelector(":target form") ?? this.form
  }

  followScroll() {
    if (isInSight(this.form)) return
    this.form = [...this.element.querySelectorAll("form")].find(isInSight) ?? this.form
  }

  log(name, event) {
    if (name !== "ready") this.form = event.target.closest("form")
    queueMicrotask(() => this.show())
    if (name === "ready" && !this.form.contains(event.target)) return

    const facts = Object.entries(event.detail).filter(([, value]) => /string|number|boolean/.test(typeof value))
    this.eventsTarget.prepend(line("li", name, ` ${facts.map((fact) => fact.join(": ")).join(", ")}`))
    this.eventsTarget.children[MOST_EVENTS]?.remove()
  }

  show() {
    const title = `${this.form.closest("section").querySelector("h2").textContent}: what it would post`
    const entries = [...new FormData(this.form)].map(([name, value]) => line("div", `${name} = `, value.name ?? value))
    const list = this.form.querySelector("[data-controller~=nested-form]")
    const controller = this.application.getControllerForElementAndIdentifier(list, "nested-form")
    fill(this.titleTarget, [new Text(title)])
    fill(this.postedTarget, entries)
    fill(this.jsonTarget, [new Text(JSON.stringify(controller, null, 2))])
  }
}

function isInSight(form) {
  const { top, bottom } = form.closest("section").getBoundingClientRect()
  return bottom > 0 && top < innerHeight
}

// Writing the same text again would end the person's selection in it.
function fill(element, nodes) {
  const text = nodes.map(({ textContent }) => textContent).join("")
  if (text !== element.textContent) element.replaceChildren(...nodes)
}

function line(tag, name, value) {
  const element = document.createElement(tag)
  element.append(Object.assign(document.createElement("span"), { textContent: name }), value)
  return element
}
