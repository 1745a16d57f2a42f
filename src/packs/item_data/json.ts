import { Misuse } from "../../dom/errors.js"
import { isRecord } from "../../dom/json.js"
import { checkItemCount, MOST_LEVELS } from "../../list/bounds.js"
import type { ItemData } from "../../list/features/hooks.js"
import { decode, entriesOf, recordOf } from "./decoding.js"

/** Gives the entries as objects. Refuses others, and data that is too long or too deep, before any item is built. */
export function checkItemData(entries: unknown[], source: string): ItemData[] {
  const records = entries.map((entry, index) => {
    const record = recordOf(decode(entry))
    if (!record) throw new Misuse(`Entry ${index + 1} of ${source} is no object. Write an item as {"name": "value"}.`)
    return record
  })
  checkSize(records, 0, source)
  return records
}

function checkSize(value: unknown, level: number, source: string, inArray = false): void {
  if (typeof value !== "object" || value === null) return
  const entries = entriesOf(value)
  if (entries?.some(isRecord)) checkItemCount(entries.length, source)
  // The array around items is no level of its own, but an array right inside another is.
  if ((!entries || inArray) && ++level > MOST_LEVELS)
    throw new Misuse(`${source} is nested too deep. Keep it to 32 levels.`)
  for (const inner of entries ?? Object.values(recordOf(value) ?? {}))
    checkSize(inner, level, source, entries !== undefined)
}
