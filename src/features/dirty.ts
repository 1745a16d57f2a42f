import { ORDERED } from "../dom/markers.js"
import type { Item } from "../list/item.js"
import type { List } from "../list/list.js"
import { Baseline } from "./baseline.js"
import { Positions } from "./ordering/positions.js"

/** Whether the list, at any depth, would post something other than what loaded. */
export function isDirty(list: List): boolean {
  if (!list.isLoaded) return false
  const { items } = list
  const loaded = [...list.features.get(Baseline).items].filter(
    ([{ state }, wasFlagged]) => !wasFlagged && state !== "gone",
  )
  return (
    loaded.length !== items.length || items.some((item, index) => item !== loaded[index]![0] || isEdited(list, item))
  )
}

export function isEdited(list: List, item: Item): boolean {
  return editedFields(list, item).length > 0 || list.listsIn(item).some(isDirty)
}

/** The flag and the positions that we write follow from which items there are, and in what order. */
export function editedFields(list: List, item: Item): string[] {
  const { fields } = item
  const baseline = list.features.get(Baseline)
  const ours = [list.flagName, list.element.hasAttribute(ORDERED) && list.features.get(Positions).fieldName]
  const changed = [...fields].filter(([, field]) => field.controls.length > 0 && baseline.hasFieldChanged(field, item))
  const lost = baseline.lostInputsOf(item).flatMap(({ name }) => item.names.parse(name)?.shortName ?? [])
  const names = new Set([...changed.map(([name]) => name), ...lost])
  return [...names].filter((name) => !ours.includes(name))
}
