// Runs in the page. A person edits while saves are under way and a colleague's morphs arrive. After every step, the screen
// and the post must hold what the person meant, and in the end so must the server.
import { Server } from "./server.js"

const STREAM = { "Content-Type": "text/vnd.turbo-stream.html" }
const frame = () => new Promise((done) => requestAnimationFrame(done))
const heard = (name) => new Promise((done) => addEventListener(name, done, { once: true }))
const stream = (action, html) => `<turbo-stream ${action} target="form"><template>${html}</template></turbo-stream>`
const morphOf = (html) => stream(`action="replace" method="morph"`, html)
const nameIn = (item) => item.querySelector("[name$='[name]']")
const fileIn = (item) => item.querySelector("[type=file]")
const timeIn = (item) => item.querySelector("[type=time]")
const tidy = ({ name, file = "", time = "" }) => ({ name: name.trim().toLowerCase(), file, time: time.slice(0, 5) })
const isBlank = ({ name, file, time }) => !(name || file || time)
const inTextOrder = (rows) => rows.map((row) => JSON.stringify(tidy(row))).sort()
const isMine = (name) => !name.startsWith("theirs")
const ownItems = () => controllerOf().items.filter((item) => isMine(nameIn(item).value))

function same(actual, expected, subject) {
  const [found, wanted] = [actual, expected].map((value) => JSON.stringify(value))
  if (found !== wanted) throw new Error(`${subject}\n  found:    ${found}\n  expected: ${wanted}`)
}

/** Resolves once the streams that the work brings have been rendered. */
async function afterStreams(work) {
  const begun = heard("turbo:before-stream-render")
  work()
  await begun
  while (document.querySelector("turbo-stream")) await frame()
}

async function drag(item, target, isDown) {
  const point = (type, element, y) => {
    const { x, top, bottom } = element.getBoundingClientRect()
    const clientY = y === undefined ? top + 5 : y === "top" ? top + 3 : bottom - 3
    const options = { bubbles: true, cancelable: true, clientX: x + 9, clientY, pointerType: "mouse", isPrimary: true }
    // SortableJS listens for the mouse in Safari, and for the pointer elsewhere.
    element.dispatchEvent(new PointerEvent(`pointer${type}`, options))
    element.dispatchEvent(new MouseEvent(`mouse${type}`, options))
  }
  while (!Object.keys(item.parentNode).some((key) => key.startsWith("Sortable"))) await frame()
  point("down", item.querySelector(".handle"))
  point("move", item, "bottom")
  while (!document.querySelector(".nested-form-drag-ghost")) await frame()
  point("up", target, isDown ? "bottom" : "top")
  await frame()
}

class Game {
  #words = 0
  /** The request of the submit that waits for its answer. */
  #pending
  /** Whether a further save must wait for a morph, as it would make records again or name a deleted one. */
  #isBehind = false

  constructor(settings) {
    this.server = new Server(settings)
    this.meant = this.server.records.map(({ name, file }) => ({ name, file }))
  }

  #word() {
    return `word${++this.#words}`
  }

  type({ index, item }) {
    nameIn(item).focus()
    nameIn(item).value = `${(this.meant[index].name = this.#word())} `
  }

  add() {
    this.meant.push({ name: this.#word(), file: "" })
    controllerOf().addItem({ data: { name: this.meant.at(-1).name } })
  }

  addBlank() {
    this.meant.push({ name: "", file: "" })
    controllerOf().addItem()
  }

  /** Only tokens tell the items that have nothing written in them apart. */
  #isKnowable(index) {
    return this.server.settings.tokenField || this.meant[index].name !== ""
  }

  setTime({ index, item, to }) {
    if (this.#isKnowable(index)) timeIn(item).value = this.meant[index].time = `1${to}:00`
  }

  async remove({ index, item }) {
    if (this.meant.length < 2) return
    this.meant.splice(index, 1)
    await controllerOf().removeItem(item)
  }

  attach({ index, item }) {
    if (!this.#isKnowable(index)) return
    const transfer = new DataTransfer()
    transfer.items.add(new File(["text"], (this.meant[index].file = this.#word())))
    fileIn(item).files = transfer.files
  }

  async drag({ index, item, to }) {
    const toIndex = to % this.meant.length
    if (toIndex === index) return
    this.meant.splice(toIndex, 0, ...this.meant.splice(index, 1))
    await drag(item, ownItems()[toIndex], toIndex > index)
  }

  paste({ index, item }) {
    // The second row would land in a colleague's record.
    const { items } = controllerOf()
    if (items[items.indexOf(item) + 1] !== ownItems()[index + 1]) return
    const names = [this.#word(), this.#word()]
    names.forEach((name, row) => (this.meant[index + row] = { file: "", ...this.meant[index + row], name }))
    const clipboardData = { getData: () => names.join("\n") }
    nameIn(item).dispatchEvent(Object.assign(new Event("paste", { bubbles: true }), { clipboardData }))
  }

  // It goes by ids, so it would replace an unsaved item by a new one, without its file.
  setItems() {
    const entries = controllerOf().toJSON()
    if (entries.some(({ id }) => !id)) return
    const [theirs, mine] = [false, true].map((own) => entries.filter(({ name }) => isMine(name) === own))
    this.meant.reverse().push({ name: this.#word(), file: "" })
    controllerOf().setItems([...theirs, ...mine.reverse(), { name: this.meant.at(-1).name }])
  }

  async submit() {
    if (this.#pending) return
    if (this.#isBehind) await this.morph()
    const began = heard("turbo:submit-start")
    this.#intercept(({ body }) => new Promise((answer, fail) => (this.#pending = { body, answer, fail })))
    document.forms[0].requestSubmit()
    await began
  }

  async answer({ kind, at }) {
    if (!this.#pending) return
    const { body, answer, fail } = this.#pending
    const { server } = this
    const ended = heard("turbo:submit-end")
    const send = (text, status = 200) => answer(new Response(text, { status, headers: STREAM }))
    const isSaved = ["redirect", "stream", "flash", "empty", "lost"].includes(kind)
    this.#pending = undefined
    if (isSaved) server.save(body)
    if (at % 2 === 1) server.addColleaguesRecord()
    const deletes = [...body].some(([name, value]) => name.endsWith("[_destroy]") && value === "true")
    const isSafeToRepeat = server.settings.tokenField && !deletes
    this.#isBehind = ["flash", "empty", "lost"].includes(kind) && !isSafeToRepeat

    if (kind === "redirect") await this.#afterLoad(() => answer(this.#page(true)))
    else if (kind === "stream") await afterStreams(() => send(morphOf(server.form())))
    else if (kind === "422") await afterStreams(() => send(morphOf(server.refusal(body)), 422))
    else if (kind === "flash") await afterStreams(() => send(stream(`action="after"`, "<hr hidden>")))
    else if (kind === "abort" || kind === "lost") fail(new DOMException("Aborted", "AbortError"))
    else send("", isSaved ? 200 : 422)
    await ended
  }

  async morph({ at } = {}) {
    if (at % 2 === 1) this.server.addColleaguesRecord()
    this.#isBehind = false
    await afterStreams(() => Turbo.renderStreamMessage(morphOf(this.server.form())))
  }

  /** A broadcast aborts the submit that is under way, which the server may have saved. */
  async refresh({ at }) {
    if (this.#pending && at % 2 === 0) this.server.save(this.#pending.body)
    await this.answer({ kind: "abort" })
    this.server.addColleaguesRecord()
    this.#isBehind = false
    this.#intercept(async () => this.#page(false))
    await this.#afterLoad(() => Turbo.visit(location.href, { action: "replace" }))
  }

  /** The order is the person's, unless the server sorts. */
  compare(found, meant, subject) {
    const arranged = this.server.sorts ? inTextOrder : (rows) => rows.map(tidy)
    same(arranged(found), arranged(meant), subject)
  }

  check() {
    const shown = ownItems().map((item) =>
      tidy({
        name: nameIn(item).value,
        file: fileIn(item).files[0]?.name ?? item.querySelector("output").textContent,
        time: timeIn(item).value,
      }),
    )
    this.compare(shown, this.meant, "the screen")
    this.meant = shown
    const posted = [...new FormData(document.forms[0])]
    const names = posted.filter(([name]) => name.endsWith("[name]")).map(([, value]) => value)
    same(
      names,
      controllerOf().items.map((item) => nameIn(item).value),
      "the posted names",
    )
    same(new Set(posted.map(([name]) => name)).size, posted.length, "the number of distinct names")
    same(window.errors, [], "console errors")
  }

  #intercept(respond) {
    const give = ({ detail }) => (detail.fetchRequest = { response: respond(detail.fetchOptions) })
    addEventListener("turbo:before-fetch-request", give, { once: true })
  }

  #page(redirected) {
    const html = `<html><head>${document.head.innerHTML}</head><body>${this.server.form()}</body></html>`
    const response = new Response(html, { headers: { "Content-Type": "text/html" } })
    return Object.defineProperties(response, { url: { value: location.href }, redirected: { value: redirected } })
  }

  async #afterLoad(work) {
    const loaded = heard("turbo:load")
    work()
    await loaded
  }
}

export async function play(settings, steps) {
  const game = new Game(settings)
  document.body.innerHTML = game.server.form()
  await frame()
  const answer = { action: "answer", kind: "stream" }
  // The first save may bring the record of a removed item, which the second deletes.
  const ending = [answer, { action: "submit" }, answer, { action: "submit" }, answer]
  const story = []
  for (const step of [...steps, ...ending]) {
    const index = (step.at ?? 0) % game.meant.length
    story.push(`${step.action} ${step.action === "answer" ? step.kind : ""} ${step.at}`)
    try {
      await game[step.action]({ ...step, index, item: ownItems()[index] })
      game.check()
    } catch (error) {
      throw new Error(`after ${story.join(", ")}: ${error.message}`, { cause: error })
    }
  }
  const stored = game.server.records.filter(({ name }) => isMine(name))
  game.compare(
    stored,
    game.meant.filter((row) => !isBlank(row)),
    `after ${story}: the server`,
  )
  same(controllerOf().isDirty, game.meant.some(isBlank), `after ${story}: isDirty`)
}
