import { refreshWidget } from "../adapters/widgets.js"
import { type Control, type ControlState, setState } from "../fields/control.js"
import type { Item } from "../list/item.js"
import { statesToCopy } from "../list/item_copy.js"
import { relocate } from "../list/membership.js"
import { placeAfter, placeBefore } from "../list/placement.js"
import { FROZEN } from "../page/markers.js"
import type { Place } from "../page/place.js"
import type { View } from "../presenters/view.js"

/** Without a place, the item goes beside the one that has the index now. */
export function move(view: View, item: Item, toIndex: number, place?: () => Place): boolean {
  const { list } = view
  const oldIndex = list.items.indexOf(item)
  if (!list.items[toIndex] || (toIndex === oldIndex && !place)) return false
  if (!view.emit("before-sort", { item: item.element, oldIndex }, item)) return false
  const [from, displaced] = [list.items.indexOf(item), list.items[toIndex]]
  if (from < 0 || !displaced) return false

  reorder(view, () => relocate(item, place?.() ?? (toIndex < from ? placeBefore(displaced) : placeAfter(displaced))))
  const newIndex = list.items.indexOf(item)
  view.announce("moved", newIndex + 1)
  view.emit("after-sort", { item: item.element, oldIndex, newIndex }, item)
  view.emitChange("sort", item)
  return true
}

/** Runs a change of order, leaves frozen values in their places, and has the list use order from now on. */
export function reorder(view: View, rearrange: () => void): void {
  const { list } = view
  const earlier = [...list.items]
  rearrange()
  if (list.survey.hasFrozenFields) {
    const writes = list.items.flatMap((item, index) =>
      item === earlier[index] ? [] : frozenStates(earlier[index]!, item),
    )
    list.quietly(() => {
      for (const [control, state] of writes) if (setState(control, state)) refreshWidget(control)
    })
  }
  list.note().reordered = true
  view.refresh()
}

function frozenStates(formerTenant: Item, tenant: Item): [Control, ControlState][] {
  return [...tenant.fields]
    .filter(([, { controls, views }]) => [...controls, ...views].some((element) => element.hasAttribute(FROZEN)))
    .flatMap(([name]) => statesToCopy(name, formerTenant, tenant))
}
