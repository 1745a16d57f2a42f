// A form in jsdom, for tests that need no layout, pointer or server. It speaks as e2e/support/form_page.js does.
import { Application } from "@hotwired/stimulus"
import { test as base, expect, vi } from "vitest"
import NestedFormController from "../src/index.ts"

const EVENTS = ["before-add", "after-add", "before-remove", "after-remove", "change"]

const nextTask = () => new Promise((done) => setTimeout(done))

class Form {
  application = new Application()
  /** How often the form was submitted. */
  submits = 0
  #events = []
  #logged = { error: [], warn: [] }

  constructor() {
    for (const [level, lines] of Object.entries(this.#logged)) {
      vi.spyOn(console, level).mockImplementation((...parts) => {
        lines.push(parts.filter((part) => !(part instanceof Element)).join(" "))
      })
    }
  }

  async open(html, controllerClass = NestedFormController) {
    document.body.innerHTML = `<form>${html}</form>`
    const [form] = document.forms
    for (const name of EVENTS) form.addEventListener(`nested-form:${name}`, () => this.#events.push(name))
    form.addEventListener("submit", (event) => {
      event.preventDefault()
      this.submits++
    })
    this.application.register("nested-form", controllerClass)
    await this.application.start()
    await nextTask()
  }

  async close() {
    this.application.unload("nested-form")
    this.application.stop()
    await nextTask()
    vi.restoreAllMocks()
  }

  /** The controller of the first list. */
  get controller() {
    const element = document.querySelector("[data-controller~=nested-form]")
    return this.application.getControllerForElementAndIdentifier(element, "nested-form")
  }

  async click(label, nth = 0) {
    const buttons = [...document.querySelectorAll("button")].filter(({ textContent }) => textContent.trim() === label)
    buttons[nth].click()
    await nextTask()
  }

  /** Clicks an add control, and writes into the field that takes focus. */
  async add(typed, label = "add") {
    await this.click(label)
    document.activeElement.value = typed
  }

  /** The names on screen, from top to bottom. */
  names() {
    const inputs = [...document.querySelectorAll(`[name$="[name]"]`)]
    return inputs.filter((input) => !input.closest("[hidden]")).map(({ value }) => value)
  }

  entries() {
    return [...new FormData(document.forms[0])]
  }

  /** This and the next two take what has happened since their last call. */
  eventNames() {
    return this.#events.splice(0)
  }

  errors() {
    return this.#logged.error.splice(0)
  }

  warnings() {
    return this.#logged.warn.splice(0)
  }

  expectOneError(...mentions) {
    const errors = this.errors()
    expect(errors).toHaveLength(1)
    for (const mention of mentions) expect(errors[0]).toContain(mention)
  }
}

/** A test fails on any error or warning that it has not taken. */
export const test = base.extend({
  // Vitest reads the names of fixtures from this pattern.
  // eslint-disable-next-line no-empty-pattern
  form: async ({}, use) => {
    const form = new Form()
    await use(form)
    await form.close()
    expect([...form.errors(), ...form.warnings()]).toEqual([])
  },
})
