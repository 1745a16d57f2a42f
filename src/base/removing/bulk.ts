import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import type { ListEditor } from "../../list/writing/editor.js"
import { Removing } from "./removing.js"

/** Each exit lays the page out, and renders the list as it ends. */
export const MOST_ANIMATED = 50

/** Removes items, given in screen order, from the end. The result fires `after-remove`, once the change has ended. */
export function withdrawAll(list: List, editor: ListEditor, items: Item[], earlier = list.items): () => void {
  const indexes = new Map(earlier.map((item, index) => [item, index]))
  const fromTheEnd = items.toReversed().map((item): [Item, number] => [item, indexes.get(item)!])
  for (const item of items) list.features.service("animation")?.settle(item)
  return list.features.get(Removing).withdraw(editor, fromTheEnd, { animates: items.length <= MOST_ANIMATED })
}
