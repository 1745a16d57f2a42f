import { warn } from "../../dom/errors.js"
import { isRecord, parseJSON } from "../../dom/json.js"
import { writeValue } from "../../fields/writing.js"
import type { ItemData } from "../../list/hooks.js"
import { type Item, namesRecordId } from "../../list/item.js"
import type { List } from "../../list/list.js"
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
  if (!item.fields.has(name) && namesRecordId(name) && (value ?? "") !== "")
    item.addHiddenInput(item.names.nameFor(name))
  const field = item.fields.get(name)
  if (field) {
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
