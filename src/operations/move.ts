import { refreshWidget } from "../adapters/widgets.js"
import { type Control, type ControlState, setState } from "../fields/control.js"
import type { Item } from "../list/item.js"
import { statesToCopy } from "../list/field_copy.js"
import { relocate } from "../list/membership.js"
import { placeAfter, placeBefore } from "../list/placement.js"
import { FROZEN } from "../page/markers.js"
import type { Place } from "../page/place.js"
import { handlesOf } from "../presenters/handles.js"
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

export function moveByKey(view: View, event: KeyboardEvent): void {
  const { list } = view
  const handle = event.target as HTMLElement
  const item = list.settings.sortable && list.itemAround(handle)
  if (!item || !handlesOf(item).includes(handle) || event.altKey || event.ctrlKey || event.metaKey) return
  const index = list.indexOf(item)
  const toIndex = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: list.items.length - 1 }[event.key]
  if (toIndex === undefined || index < 0) return
  event.preventDefault()
  if (move(view, item, toIndex)) handle.scrollIntoView({ block: "nearest" })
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
