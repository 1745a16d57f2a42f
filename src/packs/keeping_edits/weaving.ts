import { remember } from "../../dom/remember.js"
import type { Item } from "../../list/item.js"
import { type Followers, withFollowers } from "../../list/orders.js"

interface Strands {
  /** The items for what the server has sent, in its order. */
  theirs: Item[]
  /** The items that were in the page and stay, in the person's order. */
  current: Item[]
  /** Of those, the ones that the server does not have. */
  own: Set<Item>
  removed: Set<Item>
  keepsOrder: boolean
}

/**
 * The server's order, or the person's among the spots of the records that both have. Each of the person's own items then
 * goes after the one that it followed.
 */
export function weave({ theirs, current, own, removed, keepsOrder }: Strands): Item[] {
  const shared = current.filter((item) => !own.has(item))
  const isShared = new Set(shared)
  const queue = shared.values()
  const order = keepsOrder ? theirs.map((item) => (isShared.has(item) ? queue.next().value! : item)) : theirs

  const [shownBefore, shownAfter] = [shared, order.filter((item) => isShared.has(item))].map((items) =>
    lastShownAt(items, removed),
  )
  const followers: Followers = new Map()
  let leader: Item | undefined
  for (const item of current) {
    if (own.has(item)) remember(followers, leader, () => []).push(item)
    // The person does not see a removed item, so it leads only if it stays behind the same one that they do see.
    else if (shownBefore!.get(item) === shownAfter!.get(item)) leader = item
  }
  return withFollowers(order, followers)
}

/** For each item, the last one up to it that is not removed. */
function lastShownAt(items: Item[], removed: Set<Item>): Map<Item, Item | undefined> {
  let shown: Item | undefined
  return new Map(items.map((item) => [item, (shown = removed.has(item) ? shown : item)]))
}
