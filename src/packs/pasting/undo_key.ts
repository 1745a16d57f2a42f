import { takesInput } from "../../fields/access.js"
import type { Control } from "../../fields/control.js"
import type { Step } from "../../list/features/hooks.js"
import type { List } from "../../list/list.js"
import { Undo } from "../undoing/undo.js"

/** Has Ctrl+Z or Cmd+Z take back the latest pastes. After any other edit, the keys are the browser's again. */
export class UndoKey {
  readonly #list: List
  #pastes: Step[] = []
  #isOwnEdit = false

  constructor(list: List) {
    this.#list = list
    for (const type of ["beforeinput", "input", `${list.kind.identifier}:change`]) {
      list.listen(list.element, type, ({ target }) => this.#forget(target as Control))
    }
    // On the way down, so that an editor does not undo a step of its own as well.
    list.listen(list.element, "keydown", (event: KeyboardEvent) => this.#undoAt(event), true)
  }

  /** The events that the paste itself fires are no other edit. */
  follow(step: Step, paste: () => void): void {
    this.#asOwnEdit(paste)
    if (this.#list.features.get(Undo).isLatest(step)) this.#pastes.push(step)
  }

  #undoAt(event: KeyboardEvent): void {
    const undo = this.#list.features.get(Undo)
    const latest = this.#pastes.at(-1)
    if (!latest || !isUndoKey(event) || !undo.isLatest(latest)) return

    event.preventDefault()
    event.stopPropagation()
    this.#pastes.pop()
    this.#asOwnEdit(() => this.#list.attempt("undo", () => undo.undo()))
  }

  #forget(target: Control): void {
    if (this.#isOwnEdit || this.#pastes.length === 0) return
    // A script may work out a total a moment after the paste.
    const fields = [...(this.#list.itemAround(target)?.fields.values() ?? [])]
    const isComputed = fields.some((field) => field.holder === target && !takesInput(field))
    if (!isComputed) this.#pastes = []
  }

  #asOwnEdit(edit: () => void): void {
    this.#isOwnEdit = true
    try {
      edit()
    } finally {
      this.#isOwnEdit = false
    }
  }
}

function isUndoKey({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean {
  // A keyboard without Latin letters has its shortcuts where the Latin ones would be.
  const isZ = /^[ -~]$/.test(key) ? key.toLowerCase() === "z" : code === "KeyZ"
  return isZ && (ctrlKey || metaKey) && !shiftKey && !altKey
}
