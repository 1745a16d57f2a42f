import { staysFlagged } from "../../base/removing/flagging.js"
import { LEAVING_SELECTOR } from "../../dom/markers.js"
import { before, bookmark, isBookmark } from "../../dom/place.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { placeBefore } from "../../list/writing/placement.js"
import { groupNameOf, levelsOf, takesItems } from "./members.js"
import { Neighbours } from "./neighbours.js"
import { placeIn, transfer } from "./transfer.js"
import { isWithin } from "./transfers.js"

interface Stray {
  item: Item
  list: List
  spot: Text
  wasFlagged: boolean
}

/**
 * A parent that was never saved posts nothing once it is removed, or an item around it is. The server would then keep
 * the records that were moved into it. They post their deletion from another list of their group, until the parent comes back.
 */
export class Strays extends Feature {
  #strays = new WeakMap<Item, Stray[]>()

  override didRemove(parent: Item): void {
    const hasGroups = this.list.page.shared(Neighbours).lists.size > 0
    if (!hasGroups) return

    const { list } = this
    this.#asNoStep(() => {
      const strays = straysIn(list, parent).flatMap((item) => shelter(item, list.listOf(item), parent) ?? [])
      this.#strays.set(parent, strays)
    })
  }

  override didRender({ returned }: Change): void {
    for (const parent of returned) {
      const strays = this.#strays.get(parent) ?? []
      this.#strays.delete(parent)
      for (const stray of strays) this.#asNoStep(() => bringBack(stray))
    }
  }

  // A reset has taken the records home already.
  override willReset(): void {
    this.#strays = new WeakMap()
  }

  // These moves follow from the parent's removal, and are undone when that is.
  #asNoStep(work: () => void): void {
    const undo = this.list.features.service("undo")
    if (undo) undo.skip(work)
    else work()
  }
}

/** The saved items whose own parent is unsaved, at any depth, as far as they can have come from elsewhere. */
function straysIn(list: List, parent: Item): Item[] {
  const isUnsaved = !parent.recordId && !parent.isFlagged
  return list.listsIn(parent).flatMap((inner) => {
    const mayHoldStrays = isUnsaved && groupNameOf(inner) !== ""
    const own = mayHoldStrays ? inner.all.filter((item) => item.recordId && staysFlagged(item)) : []
    return [...inner.all.flatMap((item) => straysIn(inner, item)), ...own]
  })
}

function shelter(item: Item, list: List, parent: Item): Stray | undefined {
  const others = levelsOf(list)
    .flat()
    .filter((other) => !isWithin(parent, other) && !other.element.closest(LEAVING_SELECTOR))
  // Under a new parent, even a deletion would make the server save that parent.
  const refuge = others.find((other) => takesItems(other) && (other.parent?.recordId ?? true)) ?? others[0]
  if (!refuge) return

  const stray = { item, list, spot: bookmark(placeBefore(item)), wasFlagged: item.isFlagged }
  refuge.change((editor) => {
    transfer(item, refuge, placeIn(refuge, refuge.items.length))
    if (item.isLive) editor.flag(item)
    editor.vanish(item)
  })
  return stray
}

function bringBack({ item, list, spot, wasFlagged }: Stray): void {
  if (item.isFlagged && item.host !== list && isBookmark(spot)) {
    list.change((editor) => {
      transfer(item, list, before(spot))
      if (!wasFlagged) editor.restore(item)
    })
  }
  if (isBookmark(spot)) spot.remove()
}
