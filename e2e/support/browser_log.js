import { randomUUID } from "node:crypto"

const PREFIX = "browser-log "

/**
 * Runs in each document, before its own scripts. The drivers differ in what they report and how they word it, so every
 * problem goes out as one line of `console.debug`, which both deliver, in order.
 */
function forwardProblems(prefix) {
  // The model test reads this after each step, without leaving the page.
  window.errors = []
  const send = (kind, text) => console.debug(prefix + JSON.stringify([kind, text]))
  const error = (text) => (window.errors.push(text), send("errors", text))
  const textOf = (parts) => parts.filter((part) => !(part instanceof Element)).join(" ")

  console.error = (...parts) => void error(textOf(parts))
  console.warn = (...parts) => send("warnings", textOf(parts))
  addEventListener("error", ({ message }) => error(`uncaught: ${message}`))
  addEventListener("unhandledrejection", ({ reason }) => error(`unhandled: ${reason}`))
  addEventListener("securitypolicyviolation", (event) => error(`blocked: ${event.effectiveDirective}`))
}

const logs = new WeakMap()

/** The errors and warnings of a tab, from whatever server, kept outside it so that they outlast a navigation. */
export class BrowserLog {
  #page
  #entries = { errors: [], warnings: [] }
  #waiting = new Map()

  static async of(page) {
    if (!logs.has(page)) {
      logs.set(page, new BrowserLog(page))
      await page.addInitScript(forwardProblems, PREFIX)
    }
    return logs.get(page)
  }

  constructor(page) {
    this.#page = page
    page.on("console", (message) => {
      if (!message.text().startsWith(PREFIX)) return
      const [kind, text] = JSON.parse(message.text().slice(PREFIX.length))
      if (kind === "end") this.#waiting.get(text)?.()
      else this.#entries[kind].push(text)
    })
  }

  /** Takes the "errors" or the "warnings" since the last call. */
  async take(kind) {
    await this.#catchUp()
    return this.#entries[kind].splice(0)
  }

  async takeAll() {
    return { errors: await this.take("errors"), warnings: this.#entries.warnings.splice(0) }
  }

  /** Sends a last line after the others, and waits for it. A rejection is reported in a task, so it lets one pass. */
  async #catchUp() {
    const token = randomUUID()
    const arrived = new Promise((done) => this.#waiting.set(token, done))
    await this.#page.evaluate(
      (line) => new Promise((done) => setTimeout(done)).then(() => console.debug(line)),
      PREFIX + JSON.stringify(["end", token]),
    )
    await arrived
    this.#waiting.delete(token)
  }
}
