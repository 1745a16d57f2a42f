import { Misuse } from "../../dom/errors.js"
import { isCustom } from "../../fields/custom.js"
import type { ItemData } from "../../list/features/hooks.js"
import { decode, entriesOf, recordOf } from "./decoding.js"
import type { ItemKeys } from "./item_keys.js"

/** JSON:API and GraphQL keep a record's fields under these, beside other keys. */
const ENVELOPES = ["attributes", "node", "data"]
const MOST_WRAPPERS = 4

/**
 * The entries for a list, out of any wrapper such as `{"data": […], "meta": {…}}`. Undefined if there are none, as for
 * a single item. The keys are those of any one of the list's items, and are asked for only if there may be a wrapper.
 */
export function unwrapList(given: unknown, keysOf: () => ItemKeys, source: string): unknown[] | undefined {
  const value = decode(given)
  if (value === null) return []
  const entries = entriesOf(value)
  const wrapper = recordOf(value)
  if (entries || !wrapper) return entries
  const found = listsIn(wrapper, keysOf(), 0)
  const filled = found.filter(([, inner]) => inner.length > 0)
  if (filled.length > 1) {
    throw new Misuse(`${source} has several lists: ${filled.map(([key]) => key).join(", ")}. Send only one.`)
  }
  return (filled[0] ?? found[0])?.[1]
}

/** One item's data, out of any root key such as `{"contact": {…}}`. Data that fits the item as it is stays as it is. */
export function unwrapEntry(data: ItemData, keys: ItemKeys, depth = 0): ItemData {
  const names = Object.keys(data)
  const root = names.length === 1 ? names[0] : ENVELOPES.find((name) => name in data)
  if (depth > MOST_WRAPPERS || names.some((name) => name !== root && keys.knows(name))) return data
  const [only, second] = root === undefined ? [] : (entriesOf(data[root]) ?? [data[root]])
  const inner = second === undefined ? recordOf(only) : undefined
  if (inner && !takesObject(keys, root!)) {
    const unwrapped = unwrapEntry(inner, keys, depth + 1)
    const beside = Object.entries(data).filter(([name]) => keys.isId(name))
    if (fits(unwrapped, keys)) return { ...Object.fromEntries(beside), ...unwrapped }
  }
  return fits(data, keys) ? data : withoutRootInNames(data, keys)
}

export function fits(data: ItemData, keys: ItemKeys): boolean {
  return Object.keys(data).some((name) => keys.knows(name))
}

function listsIn(wrapper: ItemData, keys: ItemKeys, depth: number): [key: string, entries: unknown[]][] {
  if (depth > MOST_WRAPPERS || fits(wrapper, keys)) return []
  return Object.entries(wrapper).flatMap(([key, value]): [string, unknown[]][] => {
    const inner = recordOf(value)
    const entries = inner && Object.keys(inner).length === 0 ? undefined : entriesOf(value)
    if (!entries) return inner ? listsIn(inner, keys, depth + 1) : []
    // Beside other keys, an array may be one of links or of errors.
    const isItem = (entry: unknown): boolean => fits(unwrapEntry(recordOf(entry) ?? {}, keys), keys)
    return Object.keys(wrapper).length === 1 || entries.length === 0 || entries.some(isItem) ? [[key, entries]] : []
  })
}

// A root key may also be the name of a plain field, as in `{"comment": {"comment": "…"}}`.
function takesObject(keys: ItemKeys, key: string): boolean {
  const { shortName } = keys.parse(key)
  const field = keys.item.fields.get(keys.field(shortName) ?? "")
  return field ? field.holders.some(isCustom) : keys.knows(key)
}

// The `FormData` of a form for one record has its root key in each name: `contact[email]`.
function withoutRootInNames(data: ItemData, keys: ItemKeys): ItemData {
  const rooted = Object.entries(data).flatMap(([name, value]) => {
    const [, root, first, rest] = /^(\w+)\[([^\]]+)\](.*)/.exec(name) ?? []
    return root ? [{ root, entry: [first! + rest, value] as const }] : []
  })
  const inner = Object.fromEntries(rooted.map(({ entry }) => entry))
  return new Set(rooted.map(({ root }) => root)).size === 1 && fits(inner, keys) ? inner : data
}
