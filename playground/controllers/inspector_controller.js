import { Controller } from "@hotwired/stimulus"

const EVENTS =
  `before-add after-add before-remove after-remove remove-failed after-undo before-duplicate after-duplicate
  before-sort after-sort before-copy-down after-copy-down before-update after-update limit-reached minimum-reached
  before-paste after-paste conflict change ready`.split(/\s+/)
const MOST_EVENTS = 40
const REFRESH_MILLISECONDS = 200

/** Shows what the form in use would post, and the events of its lists. */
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
    this.turnTo(target.closest("form"))
    this.show()
  }

  followLink() {
    this.turnTo(this.element.querySelector(":target form"))
  }

  followScroll() {
    if (isInSight(this.form)) return
    this.turnTo([...this.element.querySelectorAll("form")].find(isInSight))
  }

  turnTo(form) {
    if (!form || form === this.form) return
    this.form = form
    this.eventsTarget.replaceChildren()
  }

  log(name, event) {
    if (name !== "ready") this.turnTo(event.target.closest("form"))
    queueMicrotask(() => this.show())
    // Every inner list of every example is ready at some time, which would drown the other events.
    if (name === "ready" && event.target !== listIn(this.form)) return

    const facts = Object.entries(event.detail).filter(([, value]) => /string|number|boolean/.test(typeof value))
    this.eventsTarget.prepend(element("li", span(name), ` ${facts.map((fact) => fact.join(": ")).join(", ")}`))
    this.eventsTarget.children[MOST_EVENTS]?.remove()
  }

  show() {
    const title = `${this.form.closest("section").querySelector("h2").textContent}: what it would post`
    const controller = this.application.getControllerForElementAndIdentifier(listIn(this.form), "nested-form")
    showPosted(this.postedTarget, this.form, { marksChanges: title === this.titleTarget.textContent })
    fill(this.titleTarget, title)
    fill(this.jsonTarget, JSON.stringify(controller, null, 2))
  }
}

function listIn(form) {
  return form.querySelector("[data-controller~=nested-form]")
}

function isInSight(form) {
  const { top, bottom } = form.closest("section").getBoundingClientRect()
  return bottom > 0 && top < innerHeight
}

// Writing the same text again would end the person's selection in it.
function fill(element, text) {
  if (text !== element.textContent) element.textContent = text
}

/** Marks the lines that are new since the last time, and scrolls to the first of them. */
function showPosted(panel, form, { marksChanges }) {
  const lines = [...new FormData(form)].map(postedLine)
  if (lines.map(textOf).join("") === panel.textContent) return

  const known = new Set([...panel.children].map(textOf))
  const changed = marksChanges ? lines.filter((line) => !known.has(textOf(line))) : []
  for (const line of changed) line.className = "changed"
  panel.replaceChildren(...lines)
  if (!marksChanges) panel.scrollTop = 0
  else if (changed.length > 0) panel.scrollTop = changed[0].offsetTop - panel.clientHeight / 3
}

function postedLine([name, value], index, entries) {
  const prefix = prefixOf(name)
  const isRepeated = index > 0 && prefixOf(entries[index - 1][0]) === prefix
  const heading = span(prefix, isRepeated ? "prefix repeated" : "prefix")
  return element("div", heading, span(`${name.slice(prefix.length)} = `), value.name ?? value)
}

/** What the names of one item share, such as `order[lines][0]`. */
function prefixOf(name) {
  return /^.*\[\d+\](?=\[)/.exec(name)?.[0] ?? ""
}

function textOf(node) {
  return node.textContent
}

function span(textContent, className = "") {
  return Object.assign(document.createElement("span"), { textContent, className })
}

function element(tag, ...children) {
  const element = document.createElement(tag)
  element.append(...children)
  return element
}
