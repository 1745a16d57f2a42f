import type { Field } from "../fields/field.js"
import { type PartedField, partedFieldsIn } from "../fields/kinds/date_in_parts.js"
import type { Item } from "./item.js"

/** The dates that the item holds in several fields each, by the name of the whole. */
export function partedFieldsOf(item: Item): Map<string, PartedField> {
  return item.remember("parted fields", () => partedFieldsIn(item.fields))
}

/** One of the item's fields, or a date that several of them hold. */
export function fieldNamed(item: Item, name: string): Field | undefined {
  return item.fields.get(name) ?? partedFieldsOf(item).get(name)
}
