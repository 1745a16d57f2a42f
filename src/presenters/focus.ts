import type { Action } from "../list/actions.js"
import type { Item } from "../list/item.js"
import type { List } from "../list/list.js"
import { impose } from "../page/overrides.js"
import { findIn } from "../page/tree.js"

const FIELDS =
  ":is(input:not([type=hidden]),select,textarea,[contenteditable]):not([readonly],[tabindex='-1'],[type=button])"

export function focusItem({ list: { settings }, nodes, element }: Item): void {
  if (!settings.a11y) return
  const selectors = [settings.focus, FIELDS, "input,button,a[href],[tabindex]"].filter(Boolean)
  focusFirst(
    selectors.flatMap((selector) => findIn(nodes, selector)),
    element,
  )
}

/** The index is the one that the removed item had. */
export function focusAfterRemoval(list: List, index: number): void {
  if (!list.settings.a11y) return
  const controls = (action: Action, triggers = list.survey.outerTriggers): HTMLElement[] =>
    triggers.filter((trigger) => trigger.action === action).map(({ element }) => element)
  const neighbours = [index, index - 1].flatMap((at) => controls("remove", list.items[at]?.triggers ?? []))
  focusFirst([...neighbours, ...controls("add")], list.element)
}

// Only the browser knows for sure what can take focus, so each is tried.
function focusFirst(candidates: HTMLElement[], lastResort: HTMLElement): void {
  for (const candidate of candidates) {
    if (candidate.matches("[aria-disabled=true]")) continue
    candidate.focus()
    if (candidate.contains(document.activeElement)) return
  }
  impose(lastResort, "tabindex", "-1")
  lastResort.focus()
}
