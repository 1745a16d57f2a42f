import { warn } from "../../dom/errors.js"
import type { Field } from "../../fields/field.js"
import { fitDatum } from "../../fields/fitting.js"
import type { Fit } from "../../fields/kinds/kind.js"
import { yesOrNo } from "../../fields/yes_and_no.js"
import type { Item } from "../../list/item.js"
import { fieldNamed } from "../../list/named_fields.js"
import type { ListEditor } from "../../list/writing/editor.js"
import { lastNameOf } from "../../names/item_names.js"
import { entriesOf } from "./decoding.js"
import type { ItemKeys } from "./item_keys.js"

/** Writes normalized values into an item, and warns of each that its field cannot hold. */
export function writeValues(editor: ListEditor, keys: ItemKeys, values: Map<string, unknown>, label: string): void {
  const { item } = keys
  for (const [name, value] of values) {
    if (isBlank(value) && outlastsBlank(keys, name)) continue
    // The server may know the item by its token already.
    if (name === item.host.tokenName && item.state !== "draft") continue
    if (keys.isId(name) && !item.fields.has(name)) item.addHiddenInput(item.names.nameFor(name))
    const fit = fitValue(item, name, value)
    if (fit) editor.write(item, fit.states, { asDefault: true })
    if (fit?.isWhole) continue

    const written = typeof value === "bigint" || value instanceof Date ? value : JSON.stringify(value)
    warn(`Item ${label}: the field "${name}" cannot hold ${written}. Send a value that it can show.`, item.element)
  }
}

function isBlank(value: unknown): boolean {
  return typeof value === "string" ? value.trim() === "" : value === null || value === undefined
}

/** A server may refuse a blank id or flag, so the template's `0` or `false` stays. */
function outlastsBlank(keys: ItemKeys, name: string): boolean {
  const { item } = keys
  if (name === item.host.flagName) return item.host.convention.unsetFlagValue !== ""
  return keys.isId(name) && (item.isRecordId(name) || !item.fields.has(name))
}

function fitValue(item: Item, name: string, value: unknown): Fit | undefined {
  const field = fieldNamed(item, name)
  const shared = field ?? item.fields.get(lastNameOf(name))
  if (shared?.isShared) return fitDatum(shared, isChosen(shared, name, value))
  if (!field) return

  // A custom element may want the very collection.
  const isCollection = value instanceof Map || value instanceof Set
  return (isCollection && fitDatum(field, value)) || fitDatum(field, entriesOf(value) ?? value)
}

// Format 1 has, under the group's full name, the key of the chosen item, and a blank for the others.
function isChosen({ holder }: Field, name: string, value: unknown): boolean {
  const isFullName = name !== lastNameOf(name) || name === holder.name
  const isKey = isFullName && typeof value === "string" && value !== "" && value !== "false"
  return isKey || yesOrNo(String(value ?? "")) === true
}
