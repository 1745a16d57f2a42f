import { Controller } from "@hotwired/stimulus"

const EVENTS =
  `before-add after-add before-remove after-remove remove-failed after-undo before-duplicate after-duplicate
  before-sort after-sort before-copy-down after-copy-down before-update after-update limit-reached minimum-reached
  before-paste after-paste conflict change ready`.split(/\s+/)
const MOST_EVENTS = 40

/** Shows what the form in use would post, and the events of all lists. */
export default class extends Controller {
  static targets = ["title", "posted", "events", "json"]

  connect() {
    this.form = this.element.querySelector("form")
    // On a phone the inspector lies over the page, so it starts folded.
    if (matchMedia("(max-width: 60rem)").matches)
      for (const panel of this.element.querySelectorAll("aside details")) panel.open = false
    for (const name of EVENTS) this.element.addEventListener(`nested-form:${name}`, (event) => this.log(name, event))
  }

  follow({ target }) {
    this.form = target.closest("form") ?? this.form
    this.show()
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
    const entries = [...new FormData(this.form)].map(([name, value]) => line("div", `${name} = `, value.name ?? value))
    const list = this.form.querySelector("[data-controller~=nested-form]")
    this.titleTarget.textContent = `${this.form.closest("section").querySelector("h2").textContent}: what it would post`
    this.postedTarget.replaceChildren(...entries)
    this.jsonTarget.textContent = JSON.stringify(
      this.application.getControllerForElementAndIdentifier(list, "nested-form"),
      null,
      2,
    )
  }
}

function line(tag, name, value) {
  const element = document.createElement(tag)
  element.append(Object.assign(document.createElement("span"), { textContent: name }), value)
  return element
}
