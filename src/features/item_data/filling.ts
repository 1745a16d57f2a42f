import { NESTED_RECORD_ID } from "../../conventions/rails.js"
import { warn } from "../../dom/errors.js"
import { isRecord, parseJSON } from "../../dom/json.js"
import type { Field } from "../../fields/field.js"
import { writeValue } from "../../fields/writing.js"
import type { ItemData } from "../../list/hooks.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { lastNameOf } from "../../names/item_names.js"
import { Feature } from "../feature.js"
import { Numbers } from "../numbers/numbers.js"
import { associationOf } from "./association.js"
import { checkItemData, checkRecords, entriesOf } from "./json.js"
import { Prefill } from "./prefill.js"

type Entries = [name: string, value: unknown][]

/** Writes item data into a new item, and into the lists nested in it. */
export class Filling extends Feature {
  override readData(data: unknown, isText: boolean): ItemData {
    const source = isText ? "the data param" : "the data of addItem"
    return checkItemData([isText ? parseJSON(String(data)) : data], source)[0]!
  }

  /** The label says which item a warning is about: "2", or "2.1" for its first child. */
  override fill(item: Item, data: ItemData, label: string): void {
    const entries: Entries = Object.entries(data).map(([name, value]) => [shortNameIn(item, name), value])
    for (const nested of this.list.listsIn(item)) fillNested(item, nested, entries, label)
    for (const [name, value] of entries) writeDatum(item, name, value, label)
    this.feature(Numbers).rememberData(item, Object.fromEntries(entries))
  }
}

// A full name is taken with whatever key it has.
function shortNameIn({ names }: Item, name: string): string {
  const parts = names.formats.map((format) => format.parse(name.replace(/NEW_\w+|__prefix__/, "0"))).find(Boolean)
  return parts?.shortName ?? name.replace(/\[\]$/, "")
}

function writeDatum(item: Item, name: string, value: unknown, label: string): void {
  if (value === undefined) return
  const namesRecordId = item.host.convention.idNames.includes(name) || NESTED_RECORD_ID.test(name)
  if (namesRecordId && !item.fields.has(name) && (value ?? "") !== "") item.addHiddenInput(item.names.nameFor(name))
  const field = item.fields.get(name)
  const shared = field ?? item.fields.get(lastNameOf(name))
  if (shared?.isShared) {
    choose(shared, name, value)
  } else if (field) {
    if (writeValue(field, isRecord(value) ? (entriesOf(value) ?? value) : value)) return
    const written = typeof value === "bigint" ? value : JSON.stringify(value)
    warn(`Item ${label}: the field "${name}" cannot hold ${written}. Send a value that it can show.`, item.element)
  } else if (typeof value === "object" && value) {
    // An object fills the fields of a record that is nested without a list: `address_attributes[street]`.
    const fieldNames = [...item.fields.keys()]
    const head = [`${name}[`, `${name}_attributes[`, `${name}.`].find((head) =>
      fieldNames.some((other) => other.startsWith(head)),
    )
    if (!head) return
    for (const [key, inner] of Object.entries(value))
      writeDatum(item, head + key + (head.endsWith("[") ? "]" : ""), inner, label)
  }
}

// Format 1 has, under the group's full name, the key of the chosen item, and a blank for the others.
function choose(field: Field, name: string, value: unknown): void {
  const radio = field.controls[0]!
  const text = String(value ?? "")
  const isKey =
    typeof value === "string" && (name !== lastNameOf(name) || name === radio.name) && /^(?!false$)./.test(text)
  writeValue(field, isKey || /^(true|t|1|yes|y|on)$/i.test(text) ? radio.value : null)
}

function fillNested(parent: Item, list: List, entries: Entries, label: string): void {
  const association = associationOf(list, parent)
  const plain = (name: string): string => name.replace(/_attributes$/, "")
  const given = entries.find(([name, value]) => plain(name) === plain(association) && value !== undefined)?.[1]
  const children = given === undefined ? gatherFullNames(parent, list, entries) : (entriesOf(given ?? []) ?? [given])
  if (!children) return

  const records = checkRecords(children, `"${association}" in item ${label}`)
  const prefill = list.features.get(Prefill)
  prefill.append(records, `${label}.`, prefill.emptyOut())
}

function gatherFullNames(parent: Item, list: List, entries: Entries): ItemData[] | undefined {
  const children = new Map<string, ItemData>()
  for (const [name, value] of entries) {
    const parts = list.format?.parse(parent.names.nameFor(name))
    if (parts?.key) children.set(parts.key, { ...children.get(parts.key), [parts.shortName]: value })
  }
  return children.size > 0 ? [...children.values()] : undefined
}
