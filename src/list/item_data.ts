import { warn } from "../errors.js"
import { writeValue } from "../fields/writing.js"
import type { ItemData } from "../options.js"
import { MADE_WITH } from "../page/markers.js"
import { type Item, namesRecordId } from "./item.js"
import { checkRecords, entriesOf, isRecord, parseJSON } from "./json.js"
import type { List } from "./list.js"
import { build, type Draft, insert } from "./membership.js"
import { placeAfter } from "./placement.js"
import { emptyOut } from "./refill.js"
import type { Template } from "./template.js"

export function readData(item: Item): ItemData {
  const entries: [string, unknown][] = [...item.fields].map(([name, { value }]) => [name, value])
  for (const list of item.lists) entries.push([associationOf(list, item), list.items.map(readData)])
  return Object.fromEntries(entries.filter(([name, value]) => name && value !== undefined))
}

/** The label says which item a warning is about: "2", or "2.1" for its first child. */
export function buildFromData(list: List, template: Template, data: ItemData | undefined, label: string): Draft {
  const draft = build(list, template)
  if (!data) return draft
  const { item } = draft
  const entries = Object.entries(data).map(([name, value]): [string, unknown] => [shortNameIn(item, name), value])
  for (const nested of item.lists) fillNested(item, nested, entries, label)
  for (const [name, value] of entries) writeDatum(item, name, value, label)
  rememberMadeWith(item, Object.fromEntries(entries))
  item.flagged = item.hasFlagSet
  return draft
}

export function madeWith(item: Item): ItemData {
  const data = parseJSON(item.element.getAttribute(MADE_WITH) ?? "{}")
  return isRecord(data) ? data : {}
}

/** Attribute patterns are filled again when the number changes, also after a restore, so the page keeps their data. */
export function rememberMadeWith(item: Item, data: ItemData): void {
  if (!item.list.survey.showsNumbers) return
  const patterns = item.patterns.map(({ pattern }) => pattern).join()
  const used = Object.entries(data).filter(([name]) => patterns.includes(`{${name}}`))
  if (used.length > 0) item.element.setAttribute(MADE_WITH, JSON.stringify(Object.fromEntries(used)))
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

function fillNested(parent: Item, list: List, entries: [string, unknown][], label: string): void {
  const association = associationOf(list, parent)
  const plain = (name: string): string => name.replace(/_attributes$/, "")
  const given = entries.find(([name, value]) => plain(name) === plain(association) && value !== undefined)?.[1]
  const children = given === undefined ? gatherFullNames(parent, list, entries) : (entriesOf(given ?? []) ?? [given])
  if (!children) return

  const records = checkRecords(children, `"${association}" in item ${label}`)
  const placeFirst = emptyOut(list)
  records.forEach((data, index) => {
    const template = list.templates.find()
    const previous = list.all.at(-1)
    insert(
      buildFromData(list, template, data, `${label}.${index + 1}`),
      previous ? placeAfter(previous) : placeFirst(template),
    )
  })
}

function gatherFullNames(parent: Item, list: List, entries: [string, unknown][]): ItemData[] | undefined {
  const children = new Map<string, ItemData>()
  for (const [name, value] of entries) {
    const parts = list.format?.parse(parent.names.nameFor(name))
    if (parts?.key) children.set(parts.key, { ...children.get(parts.key), [parts.shortName]: value })
  }
  return children.size > 0 ? [...children.values()] : undefined
}

/** What the parent calls a nested list: `subtasks_attributes`. */
function associationOf(list: List, parent: Item): string {
  const pattern = list.format?.pattern ?? ""
  const name = parent.names.shortNameOf(pattern).replace(/(\[\])?(\W|_*)\{.*/, "")
  return name || (list.all[0]?.fields.keys().next().value ?? "")
}
