// Runs in the page. Plays steps on a form whose lists take each other's items, and judges the form after each.
import { checkMarkup, same } from "../checks.js"
import { leaveAndRestore, nextTask } from "../player.js"
import { ACTIONS, stepFrom, UNFORESEEN } from "./actions.js"
import { ModelHistory } from "./history.js"
import { controllerOn, controlOf, nodesOf, outlineOf, parentOf, partsOf, readScreen } from "./screen.js"
import { readPost } from "./server.js"

const isIdle = (control) => control.ariaDisabled === "true"
const isRemoved = ({ _destroy, DELETE }) => Boolean(_destroy || DELETE)

function nodeOfData(rows) {
  const toNode = (row) => ({
    ...nodeOfData(row.rows ?? row.rows_attributes ?? []),
    name: row.name,
    kind: row.kind ?? "",
    id: String(row.id || row.Id || "").replace(/^0$/, ""),
  })
  return { children: rows.filter((row) => !isRemoved(row)).map(toNode) }
}

class Game {
  #form
  #recordIds
  /** The record that each item stands for. */
  #ids = new Map()
  #history = new ModelHistory()
  #loaded
  #isFromCache = false

  constructor(form, records) {
    const nodes = nodesOf({ children: records })
    this.#form = form
    this.#recordIds = nodes.flatMap(({ id }) => id ?? []).sort()
    this.#load(nodes.map(({ id }) => id))
  }

  async play({ action, at = 0, to = 0, kind = "" }, turn) {
    if (action === "restore") return this.#restore()
    if (action === "reset") return this.#reset()
    if (action === "undo" || action === "redo") return this.turn(action)

    const [before, root] = [readScreen(), readScreen()]
    const [nodes, holders] = [nodesOf(root).slice(1), nodesOf(root).filter(({ list }) => list)]
    const [node, holder] = [nodes[at % nodes.length], holders[at % holders.length]]
    // An inner list's reset may take the last item of the form.
    if (!node) return
    const scene = { form: this.#form, root, node, parent: parentOf(root, node), holder, at, to, kind, text: `t${turn}` }
    const outcome = ACTIONS[action](scene)
    await this.check(outcome === UNFORESEEN ? undefined : root)
    this.#history.see(readScreen())
    if (action === "the list's reset") this.#forgetHistory()
    else if (action !== "type") this.#history.add(before, readScreen())
  }

  /** Returns whether there was a step. */
  async turn(direction) {
    const before = readScreen()
    const expected = this.#history.turn(direction)
    const hasTurned = controllerOn(before.list)[direction]()
    await this.check(expected ?? before)
    same(hasTurned, expected !== undefined, `whether there was a step to ${direction}`)
    return hasTurned
  }

  get outline() {
    return this.#outlineOf(readScreen())
  }

  async check(expected) {
    // A script may submit the form straight after an action, before Stimulus has connected anything.
    const early = readPost(this.#form.keys)
    await nextTask()
    const [root, post, shown] = [readScreen(), readPost(this.#form.keys), this.outline]
    const controller = controllerOn(root.list)
    const ownId = ({ id }) => id
    if (expected) same(shown, this.#outlineOf(expected), "the screen")
    same(outlineOf(post, ownId), shown, "posted data")
    same(outlineOf(early, ownId), shown, "data that is posted at once")
    same(post.ids.sort(), this.#recordIds, "the records that are posted, kept or deleted")
    same(outlineOf(nodeOfData(controller.toJSON()), ownId), shown, "toJSON")
    if (!this.#isFromCache) same(controller.isDirty, shown !== this.#loaded, "isDirty")
    for (const node of nodesOf(root).slice(1)) this.#checkControls(root, node)
    checkMarkup()
  }

  #checkControls(root, node) {
    const parent = parentOf(root, node)
    const index = parent.children.indexOf(node)
    const idle = { moveUp: !stepFrom(root, node, -1), moveDown: !stepFrom(root, node, 1) }
    if (this.#form.isTree) Object.assign(idle, { indent: index === 0, outdent: parent === root })
    const found = Object.keys(idle).map((action) => [action, isIdle(controlOf(node.element, action))])
    same(Object.fromEntries(found), idle, `the idle controls of "${node.name}"`)
    same(partsOf(node.element, "b")[0].textContent, `${index + 1}`, `the number of "${node.name}"`)
  }

  async #reset() {
    document.forms[0].reset()
    await this.check()
    same(this.outline, this.#loaded, "the screen after a reset")
    this.#forgetHistory()
  }

  async #restore() {
    const [left, ids] = [this.outline, nodesOf(readScreen()).map(({ element }) => this.#ids.get(element))]
    await leaveAndRestore()
    this.#isFromCache = true
    this.#load(ids)
    same(this.outline, left, "the screen after Back")
    await this.check()
  }

  #load(ids) {
    nodesOf(readScreen()).forEach(({ element }, index) => this.#ids.set(element, ids[index]))
    // A removed record may come back by undo.
    for (const item of document.querySelectorAll(".nested-fields")) {
      if (!this.#ids.has(item)) this.#ids.set(item, postedIdOf(item))
    }
    this.#loaded = this.outline
    this.#forgetHistory()
  }

  #forgetHistory() {
    this.#history = new ModelHistory()
    this.#history.see(readScreen())
  }

  #outlineOf(root) {
    return outlineOf(root, ({ element }) => this.#ids.get(element))
  }
}

function postedIdOf(item) {
  const { name } = partsOf(item, ".name")[0]
  const [input] = ["id", "Id"].flatMap((id) => [...document.getElementsByName(name.replace("name", id))])
  return input?.value.replace(/^0$/, "")
}

/** Under `history`, it ends by undoing every step and redoing them all. */
export async function play(form, records, steps) {
  window.errors.length = window.events.length = 0
  document.forms[0].innerHTML = form.html
  await nextTask()
  const game = new Game(form, records)
  const story = []
  try {
    await game.check()
    for (const [turn, step] of steps.entries()) {
      story.push(`${game.outline}\n  ${JSON.stringify(step)}`)
      await game.play(step, turn)
    }
    if (!form.history) return

    const left = game.outline
    let undone = 0
    while (story.push(`${game.outline}\n  undo`) && (await game.turn("undo"))) undone++
    while (undone-- > 0 && story.push(`${game.outline}\n  redo`)) await game.turn("redo")
    same(game.outline, left, "the screen when all is redone")
  } catch (error) {
    throw new Error(`${error.message}\nafter:\n${story.join("\n")}`, { cause: error })
  }
}
