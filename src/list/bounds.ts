import { Misuse } from "../dom/errors.js"
import type { Settings } from "./settings.js"
import { count, numberKind } from "./values.js"

export const MIN = count("min", 0)
export const MAX = numberKind("a whole number from 0", /^(\d+(\.0)?|Infinity)$/)("max", Infinity)

export const MOST_ITEMS = 10_000
export const MOST_LEVELS = 32

/** A `min` above `max` is ignored. */
export function minOf(settings: Settings): number {
  return settings.get(MIN) > settings.get(MAX) ? 0 : settings.get(MIN)
}

export function checkItemCount(count: number, source: string): void {
  if (count > MOST_ITEMS)
    throw new Misuse(`${source} would make ${count} items. A list holds at most 10,000, so ask for fewer.`)
}

export function checkDepth(levels: number): void {
  if (levels > MOST_LEVELS) throw new Misuse("A tree has at most 32 levels. Put the item higher up.")
}
