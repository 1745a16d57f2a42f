import { Misuse } from "../../dom/errors.js"
import { isRecord } from "../../dom/json.js"
import type { ItemData } from "../../list/hooks.js"
import { checkItemCount } from "../limits/bounds.js"

const MOST_LEVELS = 32

/** An array's entries, or those of an object keyed by index, which is how Rails holds nested attributes. */
export function entriesOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value
  if (isRecord(value) && Object.keys(value).every((key) => /^\d+$/.test(key))) return Object.values(value)
}

/** Refuses data that is not objects, or is too long or too deep, before any item is built from it. */
export function checkItemData(entries: unknown[], source: string): ItemData[] {
  checkSize(entries, 0, source)
  return checkRecords(entries, source)
}

export function checkRecords(entries: unknown[], source: string): ItemData[] {
  const index = entries.findIndex((entry) => !isRecord(entry))
  if (index >= 0) throw new Misuse(`Entry ${index + 1} of ${source} is no object. Write an item as {"name": "value"}.`)
  return entries as ItemData[]
}

function checkSize(value: unknown, level: number, source: string, inArray = false): void {
  if (typeof value !== "object" || value === null) return
  const entries = entriesOf(value)
  if (entries?.some(isRecord)) checkItemCount(entries.length, source)
  // The array around items is no level of its own, but an array right inside another is.
  if ((!entries || inArray) && ++level > MOST_LEVELS)
    throw new Misuse(`${source} is nested too deep. Keep it to 32 levels.`)
  for (const inner of Object.values(value)) checkSize(inner, level, source, entries !== undefined)
}
