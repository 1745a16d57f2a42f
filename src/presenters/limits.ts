import type { Action, Trigger } from "../list/actions.js"
import type { Changes } from "../list/changes.js"
import type { Item } from "../list/item.js"
import type { List } from "../list/list.js"
import { DISPLAY } from "../page/markers.js"
import { hide, impose, show } from "../page/overrides.js"

// An action on a field, as in `keydown.enter->nested-form#add`, must not take that field out of the form.
const FIELD = "input:not([type=button],[type=submit],[type=reset],[type=image]),select,textarea,[contenteditable]"

const BOUNDED: Action[] = ["add", "duplicate", "remove", "undo"]

/** Keeps the controls in step with the bounds. The controls in all items are visited only when a bound is crossed. */
export class Limits {
  readonly #list: List
  readonly #actionsInItems = new Set<Action>()
  #situation: Partial<Record<Action, string>> = {}
  #ends: (Item | undefined)[] = []

  constructor(list: List) {
    this.#list = list
  }

  update({ surveyed, arrivals }: Changes): void {
    const { items, survey } = this.#list
    const situation = this.#assess()
    const crossed = BOUNDED.some(
      (action) => situation[action] !== this.#situation[action] && this.#actionsInItems.has(action),
    )
    const ends = this.#actionsInItems.has("moveUp") || this.#actionsInItems.has("moveDown") ? this.#ends : []
    this.#situation = situation
    this.#ends = [items[0], items.at(-1)]

    if (surveyed) {
      const outer = new Set(survey.outerTriggers)
      for (const trigger of survey.triggers) this.#present(trigger, !outer.has(trigger))
    }
    for (const trigger of survey.outerTriggers) this.#present(trigger, false)
    for (const item of crossed ? items : ends.length > 0 ? [...arrivals, ...ends, ...this.#ends] : arrivals) {
      for (const trigger of item?.triggers ?? []) this.#present(trigger, true)
    }
  }

  /** For each action that cannot run, how its controls show that. */
  #assess(): Partial<Record<Action, string>> {
    const { items, removed, settings } = this.#list
    const atMax = items.length >= settings.max ? settings.limitBehavior : undefined
    const atMin = items.length <= settings.min && settings.min > 0 ? settings.limitBehavior : undefined
    return { add: atMax, duplicate: atMax, remove: atMin, undo: `${atMax} ${removed.length > 0}` }
  }

  #present({ element, action }: Trigger, inItem: boolean): void {
    if (inItem) this.#actionsInItems.add(action)
    if (element.localName === "button") {
      // Enter in a field clicks the form's first submit button, and a button with no type is one.
      if (!element.hasAttribute("type")) element.setAttribute("type", "button")
    } else if (element.matches(FIELD) || element.querySelector(FIELD) || element === this.#list.element) {
      return
    }
    const behavior = this.#situation[action === "undo" ? "add" : action]
    const disabled = behavior === "disable"
    const isNative = element.localName === "button" || element.localName === "input"
    if (isNative) impose(element, "disabled", disabled)
    else if (disabled || "disabled" in element) Object.assign(element, { disabled })
    // Not `disabled`, which would drop the focus from a control that has just done its work.
    impose(element, "aria-disabled", ((disabled && !isNative) || this.#isIdle(element, action)) && "true")
    if (element.hasAttribute(DISPLAY) ? behavior !== "hide" : behavior === "hide" && !element.hidden) {
      if (behavior === "hide") hide(element)
      else show(element)
    }
  }

  #isIdle(element: HTMLElement, action: Action): boolean {
    const { items, removed } = this.#list
    if (action === "undo") return removed.length === 0
    if (action !== "moveUp" && action !== "moveDown") return false
    return this.#list.itemAround(element) === items.at(action === "moveUp" ? 0 : -1)
  }
}
