import { isBookkeeping } from "../conventions/bookkeeping.js"
import { FIELD } from "../dom/markers.js"
import { type Control, isFormControl, isNamedControl, nameOf } from "../fields/control.js"
import { Field } from "../fields/field.js"
import { type ItemNames, lastNameOf } from "../names/item_names.js"

/** An item's controls and marked elements by their short names. */
export function groupFields(elements: Control[], names: ItemNames, nodes: Node[]): Map<string, Field> {
  const fields = new Map<string, Field>()
  for (const element of elements) {
    const isControl = isNamedControl(element)
    const name = isControl ? names.shortNameOf(nameOf(element)) : element.getAttribute(FIELD)
    if (!name || (isControl && isBookkeeping(element, names)) || isDrawnByField(element, names)) continue
    if (!fields.has(name)) fields.set(name, new Field(nodes))
    fields.get(name)!.add(element)
  }
  for (const [name, field] of [...fields]) {
    const [radio, second] = field.controls
    if (radio?.type !== "radio" || second || !names.format?.keyed || names.parse(nameOf(radio))) continue
    field.isShared = true
    // The group's full name holds the parent's key, which differs in a copy of the parent.
    if (!fields.has(lastNameOf(name))) fields.set(lastNameOf(name), field).delete(name)
  }
  return fields
}

/** A custom field may draw controls inside itself, such as those of a toolbar. They are none of the item's data. */
export function isDrawnByField(control: Control, names: ItemNames): boolean {
  if (names.parse(nameOf(control))) return false
  const outer = control.parentElement?.closest("[name]")
  return Boolean(outer && isFormControl(outer))
}
