import { isBookkeeping } from "../conventions/bookkeeping.js"
import { FIELD } from "../dom/markers.js"
import { type Control, isNamedControl, nameOf } from "../fields/control.js"
import { Field } from "../fields/field.js"
import { type ItemNames, lastNameOf } from "../names/item_names.js"

/** An item's controls and marked elements by their short names. */
export function groupFields(elements: Control[], names: ItemNames): Map<string, Field> {
  const fields = new Map<string, Field>()
  for (const element of elements) {
    const isControl = isNamedControl(element)
    const name = isControl ? names.shortNameOf(nameOf(element)) : element.getAttribute(FIELD)
    if (!name || (isControl && isBookkeeping(element, names))) continue
    if (!fields.has(name)) fields.set(name, new Field())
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
