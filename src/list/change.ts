import type { Item } from "./item.js"
import type { Value } from "./values.js"

/** What has happened to a list since its features last rendered. */
export class Change {
  /** The first live index whose item may be another than before. */
  firstMoved = Infinity
  /** The items that we put in, or brought back. */
  readonly arrivals = new Set<Item>()
  /** Of those, the ones that came back, or came from another list. */
  readonly returned = new Set<Item>()
  /** The arrivals, and the items that were flagged, first seen or altered. Nothing about them can be taken as done. */
  readonly touched = new Set<Item>()
  readonly rekeyed = new Set<Item>()
  readonly values = new Set<Value>()
  /** Whether items came, went or moved. */
  isEdit = false
  /** Whether an item went, so that a sequence of keys may have a gap. */
  hasDepartures = false
  /** Whether the list's element was looked at again, so that its controls and targets may be new ones. */
  isRescan = false
  /** Whether all was read anew. Every item is then touched. */
  isFresh = false

  /** Whether this is one insertion of many. Only the new item renders now, and those that it shifts render at the end. */
  isPartial = false

  get isEmpty(): boolean {
    return !this.isEdit && !this.isRescan && this.touched.size + this.values.size + this.rekeyed.size === 0
  }

  /** Whether nothing happened but that new items came in. */
  get isInsertion(): boolean {
    return !this.hasDepartures && this.returned.size === 0 && this.values.size === 0 && this.arrivals.size > 0
  }

  /** Takes over what a partial render has left to do. */
  absorb({ firstMoved, arrivals }: Change): void {
    this.noteMove(firstMoved)
    for (const item of arrivals) if (item.isLive) this.arrivals.add(item)
  }

  noteMove(index: number): void {
    this.firstMoved = Math.min(this.firstMoved, index)
    this.isEdit = true
  }

  /** Whether one of the values changed, or may have. */
  concerns(...values: Value[]): boolean {
    return this.isFresh || values.some((value) => this.values.has(value))
  }
}

/** Visits the live items that moved, were touched or got another key. With `visitsAll`, it visits them all. */
export function eachAffected(
  change: Change,
  items: Item[],
  visitsAll: boolean,
  visit: (item: Item, index: number) => void,
): void {
  const { touched, rekeyed } = change
  const first = visitsAll ? 0 : Math.min(change.firstMoved, items.length)
  const moved = items.slice(first, change.isPartial && !visitsAll ? first + 1 : undefined)
  // Most often the touched items are among the moved ones, and the rest of the list need not be searched.
  const hasOthers = rekeyed.size > 0 || touched.size > moved.filter((item) => touched.has(item)).length
  for (let index = 0; hasOthers && index < first; index++) {
    if (touched.has(items[index]!) || rekeyed.has(items[index]!)) visit(items[index]!, index)
  }
  moved.forEach((item, offset) => visit(item, first + offset))
}
