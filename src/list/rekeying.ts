import { rename, type Renaming } from "../naming/renaming.js"
import type { Item } from "./item.js"
import type { List } from "./list.js"

/** Gives items other keys, and with them everything that has their key in its name. */
export function rekey(list: List, keys: Map<Item, string>): void {
  const { slots } = list.templates
  const renamings: Renaming[] = []
  const outOfPage: Renaming[] = []
  const nestedLists: List[] = []
  for (const [item, key] of keys) {
    const renaming = { nodes: item.nodes, names: item.names, key, slots }
    renamings.push(renaming)
    for (const nested of listsUnder(item)) {
      nestedLists.push(nested)
      // Undo may bring these back, and they must then post under this parent, not under the next holder of its key.
      for (const { nodes, bookmarks } of nested.removed) if (bookmarks) outOfPage.push({ ...renaming, nodes })
    }
  }

  list.quietly(() => rename(renamings, list.element.getRootNode()))
  rename(outOfPage)
  for (const [item, key] of keys) item.names = item.names.withKey(key)
  for (const nested of nestedLists) {
    for (const item of nested.removed) item.names = undefined
    nested.invalidate()
  }
}

/** At every depth, in removed items too. */
function listsUnder(item: Item): List[] {
  return item.lists.flatMap((list) => [list, ...[...new Set([...list.all, ...list.removed])].flatMap(listsUnder)])
}
