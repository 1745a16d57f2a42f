import { type Control, CONTROL_SELECTOR, type ControlState, holdsState, stateOf } from "../fields/control.js"
import { before, bookmark } from "../page/place.js"
import { findIn } from "../page/tree.js"
import type { Item } from "./item.js"

/** How an item was when it loaded, for `reset`. */
export interface Baseline {
  flagged: boolean
  /** Where the item stood, from its first move on. Items that never move keep their order by themselves. */
  home?: Text
}

export const baselines = new WeakMap<Item, Baseline>()
export const loadedStates = new WeakMap<Control, ControlState>()

/** Records the items, and the values under the nodes, as loaded. */
export function recordBaseline(items: Item[], nodes: Node[]): void {
  for (const item of items) baselines.set(item, { flagged: item.flagged })
  for (const control of findIn<Control>(nodes, CONTROL_SELECTOR))
    if (holdsState(control)) loadedStates.set(control, stateOf(control))
}

export function rememberHome(item: Item): void {
  const baseline = baselines.get(item)
  if (baseline) baseline.home ??= bookmark(before(item.run[0]!))
}
