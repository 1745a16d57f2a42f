import type { Item } from "./item.js"

/** The items that go after each item. Those under `undefined` go first. */
export type Followers = Map<Item | undefined, Item[]>

export function withFollowers(order: Iterable<Item>, followers: Followers): Item[] {
  return [undefined, ...order].flatMap((item) => [item ?? [], followers.get(item) ?? []].flat())
}

/** Whether the live items stand in another order than the keys of `earlier`. Items that came or went do not count. */
export function differInOrder(items: Item[], earlier: Map<Item, unknown>): boolean {
  const present = items.filter((item) => earlier.has(item))
  return [...earlier.keys()].filter(({ isLive }) => isLive).some((item, index) => item !== present[index])
}
