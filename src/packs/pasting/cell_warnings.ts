import { Announcer } from "../../base/accessibility/announcer.js"
import type { Control } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { faceOf } from "../../fields/widgets/widgets.js"
import type { List } from "../../list/list.js"

interface Refusal {
  field: Field
  message: string
}

interface CellWarning extends Refusal {
  control: Control
  /** The elements by which the person reaches the field. */
  parts: EventTarget[]
}

/** The validity messages on fields whose cells did not fit. Each stays until the person attends to its field. */
export class CellWarnings {
  readonly #list: List
  readonly #byPart = new Map<EventTarget, CellWarning>()
  /** Whether the browser is about to focus a field, to show its message. */
  #isShowing = false
  /** The field that had focus when the window lost it. */
  #left: EventTarget | undefined

  constructor(list: List) {
    this.#list = list
    const attend = (event: Event): void => event.composedPath().forEach((part) => this.withdraw(part))
    list.listen(list.element, "input", attend)
    // A click in the field that has focus already.
    list.listen(list.element, "pointerdown", attend)
    list.listen(list.element, "focusin", (event) => {
      // A screen reader must hear the message before it is withdrawn.
      const [warning] = event.composedPath().flatMap((part) => this.#byPart.get(part) ?? [])
      if (warning) list.features.get(Announcer).say(warning.message)
      if (!this.#isShowing && event.target !== this.#left) attend(event)
    })
    list.listen(list.element, "focusout", ({ target }) => {
      this.#left = target && target === document.activeElement ? target : undefined
    })
    list.listen(list.element, "invalid", () => this.#expectFocus(), true)
  }

  /** The first message is shown at once. An undo withdraws those that still stand, and a redo raises them again. */
  raise(refusals: Refusal[]): void {
    const raised: CellWarning[] = []
    let first: Control | undefined
    for (const { field, message } of refusals) {
      const parts = field.holders.flatMap((holder) => [holder, faceOf(holder)])
      const control = (parts as Control[]).find(({ willValidate }) => willValidate)
      if (!control?.setCustomValidity) continue
      first ??= control
      // The app's own message stays.
      if (control.validity.customError) continue
      control.setCustomValidity(message)
      const warning = { field, control, message, parts }
      for (const part of parts) this.#byPart.set(part, warning)
      raised.push(warning)
    }
    first?.reportValidity()
    this.#list.features.notify("noteEdit", { kind: "other", takeBack: () => this.#takeBack(raised) })
  }

  withdraw(part: EventTarget): void {
    const warning = this.#byPart.get(part)
    if (!warning) return
    const { control, message, parts } = warning
    for (const each of parts) this.#byPart.delete(each)
    // Someone may have put their own message in the place of ours. A disabled control does not tell its message.
    if (control.validationMessage === message || !control.willValidate) control.setCustomValidity("")
  }

  withdrawAll(): void {
    for (const part of this.#byPart.keys()) this.withdraw(part)
  }

  #takeBack(raised: CellWarning[]): void {
    const standing = raised.filter((warning) => this.#byPart.get(warning.control) === warning)
    for (const { control } of standing) this.withdraw(control)
    this.#list.features.notify("noteEdit", { kind: "other", takeBack: () => this.raise(standing) })
  }

  // A stopped submit fires `invalid`, and moves the focus in the same task.
  #expectFocus(): void {
    if (!this.#isShowing) setTimeout(() => (this.#isShowing = false))
    this.#isShowing = true
  }
}
