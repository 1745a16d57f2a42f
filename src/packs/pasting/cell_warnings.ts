import { Announcer } from "../../base/accessibility/announcer.js"
import type { Control } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { hasState } from "../../fields/state.js"
import { faceOf } from "../../fields/widgets/widgets.js"
import type { Step } from "../../list/features/hooks.js"
import type { List } from "../../list/list.js"

interface CellWarning {
  control: Control
  message: string
  /** The elements by which the person reaches the field. */
  parts: EventTarget[]
  step: Step
}

/** The validity messages on fields whose cells did not fit. Each stays until the person attends to its field. */
export class CellWarnings {
  readonly #byPart = new Map<EventTarget, CellWarning>()
  /** The pastes since the oldest message, which an undo takes back from the end. */
  #steps: Step[] = []
  /** Whether the browser is about to focus a field, to show its message. */
  #isShowing = false
  /** The field that had focus when the window lost it. */
  #left: EventTarget | undefined

  constructor(list: List) {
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

  /** Call it for every paste. The first message is shown at once. */
  raise(step: Step, refusals: { field: Field; message: string }[]): void {
    if (this.#byPart.size === 0) this.#steps = []
    this.#steps.push(step)
    let first: Control | undefined
    for (const { field, message } of refusals) {
      const parts = field.holders.flatMap((holder) => [holder, faceOf(holder)])
      const control = (parts as Control[]).find(({ willValidate }) => willValidate)
      if (!control?.setCustomValidity) continue
      first ??= control
      // The app's own message stays.
      if (control.validity.customError) continue
      control.setCustomValidity(message)
      const warning = { control, message, parts, step }
      for (const part of parts) this.#byPart.set(part, warning)
    }
    first?.reportValidity()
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
    this.#steps = []
  }

  /** An undo has ended, which may have been of another edit than the latest paste. */
  followUndo(): void {
    // A step whose items have all gone was emptied and passed over.
    this.#steps = this.#steps.filter(({ added, overwritten }) => added.length + overwritten.length > 0)
    const step = this.#steps.at(-1)
    if (!step || step.added.some(({ state }) => state !== "gone")) return
    if (!step.overwritten.every(({ control, state }) => hasState(control, state))) return
    this.#steps.pop()
    for (const [part, warning] of this.#byPart) if (warning.step === step) this.withdraw(part)
  }

  // A stopped submit fires `invalid`, and moves the focus in the same task.
  #expectFocus(): void {
    if (!this.#isShowing) setTimeout(() => (this.#isShowing = false))
    this.#isShowing = true
  }
}
