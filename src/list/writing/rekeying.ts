import { rename, type Renaming } from "../../templates/renaming.js"
import type { Item } from "../item.js"
import type { List } from "../list.js"
import type { ListEditor } from "./editor.js"

/** What an item's names start with: now, and from now on. */
export type NewPrefix = Pick<Renaming, "names" | "key" | "format">

/** Gives items other keys, and with them everything that has their key in its name. */
export function rekey(editor: ListEditor, list: List, keys: Map<Item, string>): void {
  renameItems(
    list,
    [...keys].map(([item, key]) => [item, { names: item.names, key }]),
  )
  for (const [item, key] of keys) editor.noteNames(item, item.names.withKey(key))
}

/** Rewrites the markup of items at every depth. The lists in them read their names again. */
export function renameItems(list: List, prefixes: [Item, NewPrefix][]): void {
  const { slots } = list.templates
  const holdsId = (element: Element): boolean => list.features.service("widgets")?.holdsId(element) ?? false
  const renamings: Renaming[] = []
  const outOfPage: Renaming[] = []
  const nestedLists: List[] = []
  for (const [item, prefix] of prefixes) {
    const renaming = { ...prefix, nodes: item.nodes, slots, holdsId }
    renamings.push(renaming)
    for (const nested of listsUnder(list, item)) {
      nestedLists.push(nested)
      // These may come back, and must then post under this parent, not under the next holder of its key.
      for (const { nodes } of nested.detached) outOfPage.push({ ...renaming, nodes })
    }
  }
  rename(renamings, list.element.getRootNode())
  rename(outOfPage)

  for (const nested of nestedLists) {
    for (const item of nested.detached) item.names = undefined
    nested.invalidate()
  }
}

/** At every depth, in removed items too. */
export function listsUnder(list: List, item: Item): List[] {
  return list
    .listsIn(item)
    .flatMap((nested) => [nested, ...[...nested.all, ...nested.detached].flatMap((child) => listsUnder(nested, child))])
}
