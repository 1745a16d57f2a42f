import { ORDERED } from "../../dom/markers.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { managedNamesOf } from "../../list/reading/blank_items.js"
import { Baseline } from "./baseline.js"

/** Whether the list, at any depth, would post something other than what loaded. */
export function isDirty(list: List): boolean {
  if (!list.isLoaded) return false
  const baseline = list.features.get(Baseline)
  const hasLostItems = list.dismissed.some((item) => baseline.items.get(item) === false)
  const isChanged = (item: Item): boolean => baseline.isUnsaved(item) || (item.isLive && isEdited(list, item))
  return hasLostItems || baseline.isReordered() || list.all.some(isChanged)
}

export function isEdited(list: List, item: Item): boolean {
  return editedFields(list, item).length > 0 || list.listsIn(item).some(isDirty)
}

function editedFields(list: List, item: Item): string[] {
  const { fields } = item
  const baseline = list.features.get(Baseline)
  const ours = derivedFieldsOf(list)
  const changed = [...fields].filter(([, field]) => field.controls.length > 0 && baseline.isEdited(field, item))
  const lost = baseline.lostInputsOf(item).flatMap(({ name }) => item.names.parse(name)?.shortName ?? [])
  const names = new Set([...changed.map(([name]) => name), ...lost])
  return [...names].filter((name) => !ours.includes(name))
}

/** The flag, the tokens and the positions that we write follow from which items there are, and in what order. */
export function derivedFieldsOf(list: List): (string | undefined)[] {
  return list.element.hasAttribute(ORDERED) ? managedNamesOf(list) : [list.flagName, list.tokenName]
}
