import type { Item } from "./item.js"
import type { List } from "./list.js"

/** The item that each top-level node belongs to: its wrapper, and the nodes beside it. */
export const owners = new WeakMap<Node, Item>()

/** The nearest item around a node, of the given list or of any. */
export function ownerOf(start: Node, list?: List): Item | undefined {
  // Not past the list: reading any property of a `<form>` costs a visit to all its fields.
  for (let node: Node | null = start; node && node !== list?.element; node = node.parentNode) {
    const item = owners.get(node)
    if (item && (!list || item.list === list)) return item
  }
}
