import type { Item } from "../list/item.js"
import { reattach, setFlagged } from "../list/membership.js"
import type { View } from "../presenters/view.js"
import { welcome } from "./arrival.js"
import { admitsAnother } from "./bounds.js"

export function undo(view: View): void {
  const { list, animator } = view
  // Ending an exit fires `after-remove`, whose listeners may undo it themselves.
  const latest = list.removed.at(-1)
  if (!latest || !admitsAnother(view)) return
  animator.finish(latest)
  if (list.removed.at(-1) !== latest || !admitsAnother(view)) return

  bringBack(list.removed.pop()!)
  welcome(view, latest, "restored", true)
  animator.enter([latest])
  view.emit("after-undo", { wrapper: latest.element }, latest)
  view.emitChange("undo", latest)
}

export function bringBack(item: Item): void {
  if (item.flagged) setFlagged(item, false)
  else reattach(item)
}
