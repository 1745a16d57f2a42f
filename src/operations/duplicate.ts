import type { Item } from "../list/item.js"
import { buildCopy } from "../list/item_copy.js"
import { insert } from "../list/membership.js"
import { placeAfter } from "../list/placement.js"
import type { View } from "../presenters/view.js"
import { welcome } from "./arrival.js"
import { admitsAnother } from "./bounds.js"

export function duplicate(view: View, source: Item, takesFocus: boolean): Item | null {
  if (!admitsAnother(view) || !view.emit("before-duplicate", { source: source.element }, source)) return null
  if (!view.list.items.includes(source) || !admitsAnother(view)) return null
  const draft = buildCopy(source)
  const clone = draft.item
  insert(draft, placeAfter(source))
  welcome(view, clone, "duplicated", takesFocus)
  view.animator.enter([clone])
  view.emit("after-duplicate", { source: source.element, clone: clone.element }, clone)
  view.emitChange("duplicate", clone)
  return clone
}
