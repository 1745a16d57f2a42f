import { countBefore, type Place } from "../dom/place.js"
import { Change } from "./change.js"
import type { Item } from "./item.js"

/** Which items a list has, and in what order. Whatever changes that is noted for the next render. */
export class Roster {
  /** In screen order, flagged ones included. */
  all: Item[] = []
  live: Item[] = []
  /** Out of the page, and able to come back. */
  readonly detached = new Set<Item>()
  /** Out of the list, and still in sight. */
  readonly leaving = new Set<Item>()
  change = new Change()
  /** While set, arrivals go at the end, and `followOrder` must follow. Searching the page for each is slow. */
  defersOrder = false

  /** Counts an item that is about to go in that place. */
  add(item: Item, place: Place): void {
    const index = this.defersOrder ? this.all.length : countBefore(this.all, place)
    const liveIndex = this.#liveIndexAt(index, place)
    this.all.splice(index, 0, item)
    if (item.isLive) this.live.splice(liveIndex, 0, item)
    this.change.noteMove(liveIndex)
  }

  delete(item: Item): void {
    const index = this.all.lastIndexOf(item)
    if (index >= 0) this.all.splice(index, 1)
    this.retire(item)
  }

  /** Stops counting the item as live. The search starts at the end, where a removal of many starts. */
  retire(item: Item): void {
    const liveIndex = this.live.lastIndexOf(item)
    if (liveIndex >= 0) this.live.splice(liveIndex, 1)
    this.change.noteMove(liveIndex >= 0 ? liveIndex : Infinity)
    this.change.hasDepartures = true
  }

  /** Takes the order from the page, after moves. */
  followOrder(elements: Element[]): void {
    const itemOf = new Map<Element, Item>(this.all.map((item) => [item.element, item]))
    this.replace(elements.flatMap((element) => itemOf.get(element) ?? []))
    this.change.hasDepartures = true
  }

  /** Takes these for the items, in the states that they have now. */
  replace(all: Item[]): void {
    const earlier = this.live
    this.all = all
    this.live = all.filter(({ isLive }) => isLive)
    const firstOther = this.live.findIndex((item, index) => item !== earlier[index])
    if (firstOther >= 0) this.change.noteMove(firstOther)
    else if (this.live.length < earlier.length) this.change.noteMove(this.live.length)
  }

  #liveIndexAt(index: number, place: Place): number {
    if (index === this.all.length) return this.live.length
    const hasFlaggedItems = this.all.length > this.live.length
    return hasFlaggedItems ? countBefore(this.live, place) : index
  }
}
