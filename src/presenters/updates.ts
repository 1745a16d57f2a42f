import type { Changes } from "../list/changes.js"
import type { Item } from "../list/item.js"
import type { List } from "../list/list.js"
import { keysToChange } from "./keys.js"
import { numberAt } from "./numbers.js"

/** An item that was there before a change, and whose key or number it changes. */
export interface Update {
  item: Item
  index: number
  /** Whether the number may change. The key always does. */
  allowed: boolean
}

export function findUpdates(list: List, { from, arrivals }: Changes): Update[] {
  const updates: Update[] = []
  if (!list.backend.sequence && !list.survey.showsNumbers) return updates
  const keys = keysToChange(list)
  for (let index = keys.size > 0 ? 0 : from; index < list.items.length; index++) {
    const item = list.items[index]!
    const renumbered = item.number !== undefined && item.number !== numberAt(list, index)
    if (renumbered || (keys.has(item) && !arrivals.includes(item))) updates.push({ item, index, allowed: true })
  }
  return updates
}
