import type { Item } from "../list/item.js"
import { detach, setFlagged } from "../list/membership.js"
import { rekey } from "../list/rekeying.js"
import { freshKey } from "../naming/keys.js"
import { REMOVED } from "../page/markers.js"
import { findIn } from "../page/tree.js"
import { conceal, muteLeaving } from "../presenters/concealment.js"
import type { View } from "../presenters/view.js"

/** Removes an item that is cleared to go. Counts and form data change now, whatever the animation still shows. */
export function takeOut(view: View, item: Item, isDeleted: boolean, moveFocus: () => void): void {
  const { list, animator } = view
  const index = list.items.indexOf(item)
  const flagged = !isDeleted && staysFlagged(item)
  const finish = (): void => void view.emit("after-remove", { wrapper: item.element, flagged }, item, index)

  if (flagged) setFlagged(item, true)
  else list.delist(item)
  if (isDeleted) list.removed = list.removed.filter((other) => other !== item)
  else list.removed.push(item)

  const animated = animator.isOn
  if (animated) {
    if (!flagged) letLinger(item)
    animator.exit(item, () => {
      // Without the marker, a morph has given the element back to the server.
      if (item.element.hasAttribute(REMOVED)) (flagged ? conceal : detach)(item)
      finish()
    })
  } else {
    animator.finish(item)
    if (!flagged) detach(item)
  }

  view.refresh()
  moveFocus()
  view.announce("removed")
  if (!animated) finish()
  view.emitChange("remove", item, index)
}

/** Whether the item is saved, and has a flag to tell the server by or can be given one. */
function staysFlagged(item: Item): boolean {
  // Most new items have neither, which shows without the cost of reading their fields.
  if (findIn(item.nodes, `[name*="id" i],[name*=${JSON.stringify(item.list.flagName)}]`).length === 0) return false
  if (item.recordId === "") return !item.isNew && item.flags.length > 0
  return item.flags.length > 0 || item.list.backend.addsFlag
}

function letLinger(item: Item): void {
  const { list, names } = item
  // The next item takes over its key, and with that its ids and radio groups.
  if (list.backend.sequence && names.format?.keyed) rekey(list, new Map([[item, freshKey()]]))
  list.quietly(() => muteLeaving(item))
}
