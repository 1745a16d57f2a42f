import { isCommandZ, isForInputMethod } from "../../dom/key_presses.js"
import type { List } from "../../list/list.js"
import type { Direction } from "./timeline.js"
import { TypedFields } from "./typed_fields.js"

/** Has Ctrl+Z and Shift+Ctrl+Z, or Cmd on a Mac, undo and redo steps, except where the browser has typing to undo. */
export class HistoryKeys {
  readonly #typed: TypedFields
  readonly #turn: (direction: Direction) => boolean

  /** `turn` returns whether there was a step. */
  constructor(list: List, turn: (direction: Direction) => boolean) {
    this.#typed = list.page.shared(TypedFields)
    this.#turn = turn
    // All are heard on the way down, so that an editor does not undo a step of its own as well.
    list.listen(list.element, "keydown", (event: KeyboardEvent) => this.#followKey(event), true)
    for (const type of ["focusin", "beforeinput"]) {
      list.listen(list.element, type, (event) => this.#typed.willEdit(fieldOf(event)), true)
    }
    list.listen(list.element, "input", (event: InputEvent) => this.#typed.didEdit(event.inputType), true)
  }

  #followKey(event: KeyboardEvent): void {
    if (!isCommandZ(event) || isForInputMethod(event)) return
    const direction = event.shiftKey ? "redo" : "undo"
    if (this.#typed.browserCan(direction, fieldOf(event))) return

    const hasTurned = this.#turn(direction)
    if (hasTurned) this.#typed.endRedoing()
    // With no step left, a key that is held would go on to undo what was typed in other fields.
    if (!hasTurned && !event.repeat) return
    event.preventDefault()
    event.stopPropagation()
  }
}

function fieldOf(event: Event): HTMLElement {
  return event.composedPath()[0] as HTMLElement
}
