import type { Item } from "../list/item.js"
import { checkItemCount } from "../list/json.js"
import type { View } from "../presenters/view.js"

/** Whether one more item may come in. A refusal is announced. */
export function admitsAnother(view: View): boolean {
  const { items, settings } = view.list
  if (items.length < settings.max) {
    checkItemCount(items.length + 1, "One more")
    return true
  }
  view.announce("limitReached")
  view.emit("limit-reached", { limit: settings.max, current: items.length })
  return false
}

/** Whether the item may go, if all others that wait to be removed go too. A refusal is announced. */
export function sparesAnother(view: View, item: Item): boolean {
  const { items, settings } = view.list
  const leaving = [...view.pending].filter((other) => other !== item && items.includes(other))
  if (items.length - leaving.length > settings.min) return true
  view.announce("minimumReached")
  view.emit("minimum-reached", { minimum: settings.min, current: items.length })
  return false
}
