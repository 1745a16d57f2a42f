import type { Place } from "../../dom/place.js"
import { isFiller } from "../../dom/tree.js"
import type { Item } from "../item.js"
import type { List } from "../list.js"
import type { ListEditor } from "./editor.js"
import { moveItems } from "./moving.js"
import { placeAfter, placeBefore } from "./placement.js"
import { alreadyInOrder } from "./subsequence.js"

/**
 * Gives these items this order, with the fewest moves. Between them they keep the spots that they have, so headings stay
 * where they are and different parents keep their shares. With `passesOthers`, the list's other items do not count as
 * such landmarks.
 */
export function arrange(editor: ListEditor, list: List, wanted: Item[], { passesOthers = false } = {}): void {
  const present = new Set(list.all)
  const order = wanted.filter((item) => present.has(item))
  const members = new Set(order)
  const current = list.all.filter((item) => members.has(item))
  if (current.every((item, index) => item === order[index])) return

  const moves: [Item, Place][] = []
  for (const stretch of stretchesOf(current, passesOthers ? present : members)) {
    const share = order.splice(0, stretch.length)
    const steady = alreadyInOrder(stretch, passingNoFocus(stretch, share))
    const waiting: Item[] = []
    for (const item of share) {
      if (!steady.has(item)) waiting.push(item)
      else for (const mover of waiting.splice(0)) moves.push([mover, placeBefore(item)])
    }
    for (const mover of waiting) moves.push([mover, placeAfter(stretch.at(-1)!)])
  }
  moveItems(editor, moves)
}

/** Leaves out those that pass the item with the focus, so that they move and it does not. A move may lose the caret. */
function passingNoFocus(current: Item[], order: Item[]): Item[] {
  const focused = order.find(({ element }) => element.contains(document.activeElement))
  if (!focused || !current.includes(focused)) return order
  const [earlier, place] = [new Set(current.slice(0, current.indexOf(focused))), order.indexOf(focused)]
  return order.filter((item, index) => earlier.has(item) === index < place)
}

/** Splits the items wherever an element stands between two of them that belongs to none of the `passable` ones. */
function stretchesOf(items: Item[], passable: Set<Item>): Item[][] {
  const stretches: Item[][] = []
  for (const item of items) {
    const previous = stretches.at(-1)?.at(-1)
    if (previous && follows(item, previous, passable)) stretches.at(-1)!.push(item)
    else stretches.push([item])
  }
  return stretches
}

function follows(item: Item, previous: Item, passable: Set<Item>): boolean {
  const { owners } = item.host.page
  const [first] = item.run
  for (let node = previous.run.at(-1)!.nextSibling; node; node = node.nextSibling) {
    if (node === first) return true
    if (!isFiller(node) && !passable.has(owners.get(node)!)) return false
  }
  return false
}
