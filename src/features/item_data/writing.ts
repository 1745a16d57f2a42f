import { warn } from "../../dom/errors.js"
import { isCustom } from "../../fields/custom.js"
import type { Field } from "../../fields/field.js"
import { writeValue } from "../../fields/writing.js"
import { lastNameOf } from "../../names/item_names.js"
import { writeDateParts } from "./date_parts.js"
import { entriesOf } from "./decoding.js"
import type { ItemKeys } from "./item_keys.js"

/** Writes normalized values into an item, and warns of each that its field cannot hold. */
export function writeValues(keys: ItemKeys, values: Map<string, unknown>, label: string): void {
  for (const [name, value] of values) {
    if (write(keys, name, value)) continue
    const written = typeof value === "bigint" || value instanceof Date ? value : JSON.stringify(value)
    warn(`Item ${label}: the field "${name}" cannot hold ${written}. Send a value that it can show.`, keys.item.element)
  }
}

function write(keys: ItemKeys, name: string, value: unknown): boolean {
  const { item } = keys
  if (keys.isId(name) && !item.fields.has(name)) {
    if ((value ?? "") === "") return true
    item.addHiddenInput(item.names.nameFor(name))
  }
  const field = item.fields.get(name)
  const shared = field ?? item.fields.get(lastNameOf(name))
  if (shared?.isShared) return choose(shared, name, value)
  if (!field) return writeDateParts(item, name, value)
  // A custom element may want the very collection.
  const isOwnKind = (value instanceof Map || value instanceof Set) && field.holders.some(isCustom)
  return writeValue(field, isOwnKind ? value : (entriesOf(value) ?? value))
}

// Format 1 has, under the group's full name, the key of the chosen item, and a blank for the others.
function choose(field: Field, name: string, value: unknown): boolean {
  const radio = field.controls[0]!
  const text = String(value ?? "")
  const isKey =
    typeof value === "string" && (name !== lastNameOf(name) || name === radio.name) && /^(?!false$)./.test(text)
  return writeValue(field, isKey || /^(true|t|1|yes|y|on)$/i.test(text) ? radio.value : null)
}
