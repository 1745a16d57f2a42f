import { DISPLAY, OVERRIDDEN } from "../../dom/markers.js"
import { hide, overrideAttribute, unhide } from "../../dom/overrides.js"
import { findIn } from "../../dom/tree.js"
import type { Change } from "../../list/change.js"
import type { List } from "../../list/list.js"
import type { LimitBehavior } from "./limits.js"

// An action on a field, as in `keydown.enter->nested-form#add`, must not take that field out of the form.
const FIELD = "input:not([type=button],[type=submit],[type=reset],[type=image]),select,textarea,[contenteditable]"
const MARKED = `[${OVERRIDDEN}disabled],[${OVERRIDDEN}aria-disabled],[${DISPLAY}]`

/** Shows on the controls of one action whether it can run. Those in all items are visited only when that changes. */
export class ActionControls {
  readonly #list: List
  readonly #action: string
  #behavior: LimitBehavior | undefined
  #isIdle = false

  constructor(list: List, action: string) {
    this.#list = list
    this.#action = action
  }

  /** An idle action has nothing to work on. */
  render(change: Change, behavior: LimitBehavior | undefined, isIdle = false): void {
    const { scan, element } = this.#list
    const hasChanged = behavior !== this.#behavior || isIdle !== this.#isIdle
    const isMarked = behavior !== undefined || isIdle
    this.#behavior = behavior
    this.#isIdle = isIdle
    // Markup from Turbo's cache may carry the marks of another situation.
    const visitsAll = hasChanged || (change.isRescan && (isMarked || findIn([element], MARKED).length > 0))
    // So may an item that was away while the situation changed.
    const unseen = isMarked ? change.touched : change.returned
    const hasWork = visitsAll || unseen.size > 0
    if (!hasWork || !scan.offers(this.#action)) return
    const area = visitsAll ? [element] : [...unseen].flatMap(({ nodes }) => nodes)
    for (const control of scan.controls(this.#action, area)) presentControl(this.#list, control, behavior, isIdle)
  }
}

export function presentControl(list: List, control: HTMLElement, behavior?: LimitBehavior, isIdle = false): void {
  const isNative = control.localName === "button" || control.localName === "input"
  if (control === list.element || control.matches(FIELD) || (!isNative && control.querySelector(FIELD))) return
  const disabled = behavior === "disable"
  if (isNative) overrideAttribute(control, "disabled", disabled)
  else if (disabled || "disabled" in control) Object.assign(control, { disabled })
  // Not `disabled`, which would drop the focus from a control that has just done its work.
  overrideAttribute(control, "aria-disabled", ((disabled && !isNative) || isIdle) && "true")
  if (behavior === "hide") hide(control)
  else unhide(control)
}
