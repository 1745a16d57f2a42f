import { randomUUID } from "node:crypto"
import { test as base, expect } from "@playwright/test"
import { BrowserLog } from "./browser_log.js"

export const IMPORTS = {
  "@hotwired/stimulus": "/assets/stimulus.js",
  "nested-form-stimulus": "/assets/nested-form-stimulus.js",
  sortablejs: "/assets/sortablejs.js",
}
const WIDGETS = `<script src="/trix.js"></script><script src="/tom-select.js"></script><script src="/flatpickr.js"></script>
  <link rel="stylesheet" href="/tom-select.css"><link rel="stylesheet" href="/flatpickr.css">
  <script type="module" src="/widgets.js"></script>`

/** A page with a form, in the words of someone who uses it. */
export class FormPage {
  id = randomUUID()

  constructor(page, log) {
    this.page = page
    this.log = log
  }

  get address() {
    return `${process.env.PAGES_ORIGIN}/pages/${this.id}`
  }

  /** Sets what the server answers from now on. */
  async serve(body, options = this.options, suffix = "") {
    const { turbo, widgets, head = "", headers, lang = "en", stylesheet = true, imports = IMPORTS, bare } = options
    const { boot = "/boot.js" } = options
    const html = `<!doctype html><html lang="${lang}"><head><title>Test</title><link rel="icon" href="/icon">
      <link rel="stylesheet" href="/page.css">${stylesheet ? `<link rel="stylesheet" href="/assets/animations.css">` : ""}
      <script type="importmap" nonce="test">${JSON.stringify({ imports })}</script> ${head}
      ${turbo ? `<script type="module" src="/assets/turbo.js"></script>` : ""}
      <script type="module" src="${boot}"></script> ${widgets ? WIDGETS : ""}
      </head><body>${bare ? body : `<form method="post">${body} <button>Save</button></form>`}</body></html>`
    await fetch(this.address + suffix, { method: "PUT", body: JSON.stringify({ html, headers }) })
  }

  async open(body, options = {}) {
    this.options = options
    await this.serve(body)
    await this.page.goto(this.address)
    await this.settle()
  }

  /** Waits for what the last step set going: Stimulus connecting, a widget starting. */
  settle() {
    return this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
  }

  loaded() {
    return this.run(
      () => document.readyState === "complete" || new Promise((done) => addEventListener("pageshow", () => done())),
    )
  }

  /**
   * Keeps the document from asking the server for more, as it may after a late broadcast. Firefox fails the requests of a
   * document that it leaves, and Turbo answers that with a reload, which aborts the `goto`.
   */
  stopTurbo() {
    return this.run(() => {
      const refuse = (event) => (event.preventDefault(), event.stopImmediatePropagation())
      for (const type of ["turbo:before-visit", "submit"]) addEventListener(type, refuse, true)
      window.Turbo?.navigator.stop()
    })
  }

  run(script, argument) {
    return this.page.evaluate(script, argument)
  }

  button(label) {
    return this.page.getByRole("button", { name: label, exact: true })
  }

  click(label, nth = 0) {
    return this.button(label).nth(nth).click()
  }

  field(shortName, nth = 0) {
    return this.page.locator(`[name$="[${shortName}]"]:visible`).nth(nth)
  }

  /** Clicks an add control, and types into the field that takes focus. */
  async add(typed, label = "add", nth = 0) {
    await this.click(label, nth)
    await this.page.keyboard.type(typed)
  }

  /** The names on screen, from top to bottom. */
  names() {
    return this.page.locator(`[name$="[name]"]:visible`).evaluateAll((inputs) => inputs.map(({ value }) => value))
  }

  entries() {
    return this.run(() =>
      [...new FormData(document.forms[0])].map(([name, value]) => [name, value instanceof File ? value.name : value]),
    )
  }

  /** What the form posts, as Rails would read it. The records of a list are an array in the order of posting. */
  async posted() {
    const root = new Map()
    for (const [name, value] of await this.entries()) {
      const path = name.replace(/\[\]$/, "").match(/[^\][]+/g)
      const last = path.pop()
      const parent = path.reduce((map, step) => map.get(step) ?? map.set(step, new Map()).get(step), root)
      parent.set(last, name.endsWith("[]") ? [...(parent.get(last) ?? []), value] : value)
    }
    return plain(root)
  }

  async tasks() {
    return (await this.posted()).project?.tasks_attributes ?? []
  }

  /** Each posted task as "name@position", or "-id" when it is flagged. */
  async order() {
    return (await this.tasks()).map(({ name, position, id, _destroy }) =>
      _destroy === "true" ? `-${id}` : `${name}@${position}`,
    )
  }

  /** The events since the last call, without `ready`. */
  async events() {
    return (await this.run(() => events.splice(0))).filter(({ name }) => name !== "ready")
  }

  async eventNames() {
    return (await this.events()).map(({ name }) => name)
  }

  errors() {
    return this.log.take("errors")
  }

  warnings() {
    return this.log.take("warnings")
  }

  async expectNoProblems() {
    expect(await this.log.takeAll(), "errors and warnings that the test did not expect").toEqual({
      errors: [],
      warnings: [],
    })
  }

  async expectOneError(...mentions) {
    const errors = await this.errors()
    expect(errors).toHaveLength(1)
    for (const mention of mentions) expect(errors[0]).toContain(mention)
  }

  cancel(eventName) {
    return this.run(
      (name) => document.addEventListener(`nested-form:${name}`, (event) => event.preventDefault()),
      eventName,
    )
  }

  get announcement() {
    return this.page.locator(".nested-form-live-region").last()
  }

  repeatedIds() {
    return this.run(() =>
      [...document.querySelectorAll("[id]")].map(({ id }) => id).filter((id, at, ids) => ids.indexOf(id) !== at),
    )
  }

  /** Drags with the mouse until the item stands above or below the target, and keeps the button down. */
  async dragOver(handle, targetLocator, side = "below") {
    const target = await targetLocator.elementHandle()
    await awaitSortable(handle)
    const [from, to] = [await handle.boundingBox(), await target.boundingBox()]
    const [x, y] = [from.x + from.width / 2, from.y + from.height / 2]
    await this.page.mouse.move(x, y)
    await this.page.mouse.down()
    await this.page.mouse.move(x + 6, y, { steps: 3 })
    await expect(this.page.locator(".nested-form-drag-ghost")).toHaveCount(1)
    await this.page.mouse.move(x, side === "below" ? to.y + to.height - 3 : to.y + 3)
    await this.awaitPreview(target, side)
  }

  async awaitPreview(target, side) {
    const order = side === "below" ? "DOCUMENT_POSITION_FOLLOWING" : "DOCUMENT_POSITION_PRECEDING"
    const isThere = (target, order) =>
      target.compareDocumentPosition(document.querySelector(".nested-form-drag-ghost")) & Node[order]
    await expect.poll(() => target.evaluate(isThere, order)).toBeTruthy()
  }

  async drag(handle, target, side) {
    await this.dragOver(handle, target, side)
    await this.page.mouse.up()
    await this.settle()
  }
}

/** Waits until SortableJS, which loads late, has taken the parent of this handle's item. */
export const awaitSortable = (handle) => expect.poll(() => handle.evaluate(hasSortable)).toBe(true)

function hasSortable(handle) {
  return Object.entries(handle.closest(".nested-fields").parentNode).some(
    ([key, value]) => key.startsWith("Sortable") && value,
  )
}

function plain(value) {
  if (!(value instanceof Map)) return value
  const entries = [...value].map(([key, inner]) => [key, plain(inner)])
  return entries.every(([key]) => /^\d+$/.test(key)) && entries.length > 0
    ? entries.map(([, inner]) => inner)
    : Object.fromEntries(entries)
}

let testsRun = 0

export const test = base.extend({
  // A new tab costs over a second, so the tests of a worker share one. Each loads a document of its own into it.
  tab: [
    async ({ browser }, use, { project }) => {
      const tab = await browser.newPage({ viewport: { width: 1200, height: 900 } })
      tab.setDefaultTimeout(15_000)
      if (project.name === "core") {
        await tab.route("**/assets/nested-form-stimulus.js", (route) => route.fulfill({ path: "dist/core.js" }))
      }
      await use(tab)
      await tab.close()
    },
    { scope: "worker" },
  ],
  page: ({ tab }, use) => use(tab),
  // Automatic, so that a test which asks only for the page is checked too.
  form: [
    async ({ page, browserName }, use) => {
      const form = new FormPage(page, await BrowserLog.of(page))
      await use(form)
      // Firefox's driver may fail the next test's `goto` if this document is still loading.
      await form.loaded()
      await form.stopTurbo()
      await form.expectNoProblems()
      // Chromium keeps old documents for as long as memory is plentiful, which adds 3 MB for each test.
      if (browserName === "chromium" && ++testsRun % 25 === 0) await page.requestGC()
    },
    { auto: true },
  ],
})

/** False in the `core` project, whose pages get the core build under the full one's name. */
export const isFullBuild = () => test.info().project.name !== "core"

export { expect }
