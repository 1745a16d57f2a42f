import type { Item } from "./item.js"

/** What has happened to a list since its derived things were last brought up to date. */
export class Changes {
  /** The first live index whose item may be another than before. */
  from = Infinity
  /** The items that came in, or came back. */
  readonly arrivals: Item[] = []
  /** Whether the list was read anew from the page, so that nothing about it can be taken as done. */
  surveyed = false
  /** Whether items came, went or moved, other than by loading. */
  edited = false
  /** Whether items were moved on purpose, which shows that the list uses order. */
  reordered = false

  touch(index: number): void {
    this.from = Math.min(this.from, index)
    this.edited = true
  }
}
