import { refreshWidget } from "../adapters/widgets.js"
import { nameOf, optionFor, setState, isSelect } from "../fields/control.js"
import type { Field } from "../fields/field.js"
import type { Changes } from "../list/changes.js"
import type { Item } from "../list/item.js"
import type { List } from "../list/list.js"
import { build } from "../list/membership.js"
import { ORDERED } from "../page/markers.js"

/** Elsewhere a field named `position` may be someone's job title. */
export function usesOrder({ settings, backend, survey, element }: List): boolean {
  return (
    settings.sortable ||
    settings.given.positionField !== undefined ||
    backend.alwaysOrdered ||
    survey.hasOrderControls ||
    element.hasAttribute(ORDERED)
  )
}

export function updatePositions(list: List, { edited, reordered, from }: Changes): void {
  if (!reordered && !usesOrder(list)) return
  const { element, items, settings } = list
  const wasRenumbered = element.hasAttribute(ORDERED)
  if (!edited && !wasRenumbered) return fillBlankPositions(list)
  element.toggleAttribute(ORDERED, true)
  // The first change also renumbers the items before it, whose positions may have loaded with gaps.
  for (let index = wasRenumbered ? from : 0; index < items.length; index++) {
    writePosition(items[index]!, settings.positionStart + index)
  }
}

/** A position alone would make the server save an item that nobody filled in. */
export function blankIdlePositions(list: List, data: FormData): void {
  if (!usesOrder(list)) return
  for (const item of list.items) {
    const control = positionOf(item)?.controls.find((control) => !control.matches(":disabled"))
    // Items with no key share their names, and one cannot be blanked without the others.
    if (control && item.names.key && isUntouched(item)) data.set(nameOf(control), "")
  }
}

// Loading renumbers nothing, but an item from `items` or `initial` needs a position to be saved in its place.
function fillBlankPositions({ items, settings }: List): void {
  items.forEach((item, index) => {
    if (!item.isNew || positionOf(item)?.value !== "") return
    const previous = index > 0 && positionOf(items[index - 1]!)?.value
    const next = previous ? Math.floor(Number(previous)) + 1 : settings.positionStart + index
    if (!Number.isNaN(next)) writePosition(item, next)
  })
}

function positionOf({ fields, list }: Item): Field | undefined {
  return fields.get(list.positionName)
}

function writePosition(item: Item, position: number): void {
  const text = String(position)
  for (const control of positionOf(item)?.controls ?? []) {
    const element: Element = control
    const state = isSelect(element) ? [optionFor(element, text) ?? new Option(text, text)] : text
    if (setState(control, state) && isSelect(element)) refreshWidget(control)
  }
}

function isUntouched(item: Item): boolean {
  const { list } = item
  let pristine: Item | undefined
  const pristineField = (name: string): Field | undefined => {
    const [template] = list.templates.all
    return template?.element ? (pristine ??= build(list, template).item).fields.get(name) : undefined
  }
  const isIgnored = (name: string): boolean => name === list.positionName || name === list.flagName
  return (
    item.recordId === "" &&
    [...item.fields].every(
      ([name, field]) => isIgnored(name) || list.backend.isUntouched(field, () => pristineField(name)),
    ) &&
    item.lists.every(({ items }) => items.every(isUntouched))
  )
}
