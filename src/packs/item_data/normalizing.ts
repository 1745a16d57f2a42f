import { Misuse } from "../../dom/errors.js"
import { remember } from "../../dom/remember.js"
import type { ItemData } from "../../list/features/hooks.js"
import type { List } from "../../list/list.js"
import { recordOf } from "./decoding.js"
import { ItemKeys } from "./item_keys.js"
import { checkItemData } from "./json.js"
import { fits, unwrapEntry, unwrapList } from "./unwrapping.js"

/** One item's data, sorted by where it goes. Making it writes nothing, so it serves a live item as well as a draft. */
export interface NormalData {
  /** The entry without its root key, under the item's own names. Unknown keys are as they were given. */
  data: ItemData
  /** By short name. A record that is nested without a list is spread into its fields. */
  values: Map<string, unknown>
  /** The entries for each nested list that the data mentions. They are normalized when their items are at hand. */
  lists: Map<List, ItemData[]>
  /** The keys, if none of them names anything in the item. */
  strayKeys: string[]
}

/** The label names the item in messages. */
export function normalize(given: ItemData, keys: ItemKeys, label: string): NormalData {
  const entry = unwrapEntry(given, keys)
  const data = new Map<string, unknown>()
  const values = new Map<string, unknown>()
  const lists = new Map<List, ItemData[]>()
  const children = new Map<List, Map<string, ItemData>>()

  for (const [name, value] of underOwnNames(entry, keys, label)) {
    data.set(name, value)
    for (const [list, association] of keys.listsNamed(name)) {
      lists.set(list, entriesFor(list, value, `"${association}" in item ${label}`))
    }
    const [list, parts] = keys.child(name) ?? []
    if (list && parts) {
      const byKey = remember(children, list, () => new Map<string, ItemData>())
      byKey.set(parts.key, { ...byKey.get(parts.key), [parts.shortName]: value })
    } else {
      spread(name, value, keys, values)
    }
  }
  for (const [list, byKey] of children) if (!lists.has(list)) lists.set(list, [...byKey.values()])
  const strayKeys = fits(entry, keys) ? [] : [...data.keys()].filter((name) => !keys.isId(keys.field(name) ?? name))
  return { data: Object.fromEntries(data), values, lists, strayKeys }
}

/** The keys of an item that the list would add. */
export function keysOfNewItem(list: List): ItemKeys {
  return new ItemKeys(list, list.build(list.templates.find()).item)
}

function underOwnNames(entry: ItemData, keys: ItemKeys, label: string): [string, unknown][] {
  const chosen = new Map<string, { key: string; value: unknown; isExact: boolean }>()
  for (const [key, value] of Object.entries(entry)) {
    if (value === undefined) continue
    const { shortName } = keys.parse(key)
    const name = keys.field(shortName) ?? keys.token(shortName) ?? shortName
    const isExact = name === shortName
    const rival = chosen.get(name)
    if (rival?.isExact === isExact && String(rival.value) !== String(value)) {
      throw new Misuse(`Item ${label}: "${rival.key}" and "${key}" are both the field "${name}". Send only one.`)
    }
    if (isExact || !rival) chosen.set(name, { key, value, isExact })
  }
  return [...chosen].map(([name, { value }]) => [name, value])
}

function entriesFor(list: List, value: unknown, source: string): ItemData[] {
  return checkItemData(unwrapList(value, () => keysOfNewItem(list), source) ?? [value], source)
}

function spread(name: string, value: unknown, keys: ItemKeys, values: Map<string, unknown>): void {
  const field = keys.field(name)
  if (field && keys.item.fields.has(field)) return void values.set(field, value)
  const record = Array.isArray(value) ? value : recordOf(value)
  const head = keys.head(name)
  if (!record || !head) {
    // A datum for a whole group of fields is shown if it is a date, and else warned of.
    const isForGroup = head !== undefined && value !== null && value !== ""
    if (field || isForGroup) values.set(field ?? name, value)
    return
  }
  // An exact name comes last, so that it wins over another spelling.
  const inner = Object.entries(record).map(([key, datum]) => [head + key + (head.endsWith("[") ? "]" : ""), datum])
  inner.sort(([one], [other]) => Number(keys.item.fields.has(one)) - Number(keys.item.fields.has(other)))
  for (const [innerName, datum] of inner) if (datum !== undefined) spread(innerName, datum, keys, values)
}
