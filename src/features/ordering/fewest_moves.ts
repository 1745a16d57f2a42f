import type { Place } from "../../dom/place.js"
import type { ListEditor } from "../../list/editor.js"
import type { Item } from "../../list/item.js"
import { placeAfter, placeBefore } from "../../list/placement.js"
import { moveItems } from "./moving.js"

/** Gives the items that are in `order` that order, by moving only those that are not `steady`. */
export function putInOrder(editor: ListEditor, all: Item[], order: Item[], steady = alreadyInOrder(all, order)): void {
  const present = new Set(all)
  const moves: [Item, Place][] = []
  let waiting: Item[] = []
  for (const item of order) {
    if (steady.has(item)) {
      for (const mover of waiting) moves.push([mover, placeBefore(item)])
      waiting = []
    } else if (present.has(item)) {
      waiting.push(item)
    }
  }
  const last = order.findLast((item) => steady.has(item))
  if (last) for (const mover of waiting) moves.push([mover, placeAfter(last)])
  if (moves.length > 0) moveItems(editor, moves)
}

/** The largest set of items that stand in `all` as they do in `order`: a longest increasing subsequence. */
export function alreadyInOrder(all: Item[], order: Item[]): Set<Item> {
  const indexes = new Map(all.map((item, index) => [item, index]))
  const previous = new Map<Item, Item | undefined>()
  /** For each length, the earliest item that ends a run of that length. */
  const ends: Item[] = []
  for (const item of order) {
    const index = indexes.get(item)
    if (index === undefined) continue
    let [low, high] = [0, ends.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (indexes.get(ends[middle]!)! < index) low = middle + 1
      else high = middle
    }
    previous.set(item, ends[low - 1])
    ends[low] = item
  }
  const steady = new Set<Item>()
  for (let item = ends.at(-1); item; item = previous.get(item)) steady.add(item)
  return steady
}
