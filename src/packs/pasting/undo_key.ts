import { isCommandZ } from "../../dom/key_presses.js"
import { takesInput } from "../../fields/access.js"
import type { Control } from "../../fields/control.js"
import type { List } from "../../list/list.js"
import type { Step } from "../undoing/step.js"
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
  follow(paste: () => Step | undefined): void {
    const step = this.#asOwnEdit(paste)
    if (step) this.#pastes.push(step)
  }

  #undoAt(event: KeyboardEvent): void {
    const undo = this.#list.features.get(Undo)
    const latest = this.#pastes.at(-1)
    if (!latest || !isCommandZ(event) || event.shiftKey || undo.latest !== latest) return

    event.preventDefault()
    event.stopPropagation()
    this.#pastes.pop()
    this.#asOwnEdit(() => this.#list.attempt("undo", () => undo.undo(undefined, true)))
  }

  #forget(target: Control): void {
    if (this.#isOwnEdit || this.#pastes.length === 0) return
    // A script may work out a total a moment after the paste.
    const fields = [...(this.#list.itemAround(target)?.fields.values() ?? [])]
    const isComputed = fields.some((field) => field.holder === target && !takesInput(field))
    if (!isComputed) this.#pastes = []
  }

  #asOwnEdit<Result>(edit: () => Result): Result {
    this.#isOwnEdit = true
    try {
      return edit()
    } finally {
      this.#isOwnEdit = false
    }
  }
}
