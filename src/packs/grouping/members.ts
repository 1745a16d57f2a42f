import { REMOVED } from "../../dom/markers.js"
import { findIn } from "../../dom/tree.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { textKind } from "../../list/values.js"

export const GROUP = textKind("a name", /./)("group", "")

export function groupNameOf({ settings }: List): string {
  return settings.get(GROUP)
}

/** Lists under two identifiers could not run the actions of each other's items. */
export function areInOneGroup(one: List, other: List): boolean {
  const name = groupNameOf(one)
  return name !== "" && name === groupNameOf(other) && one.kind === other.kind && one.form === other.form
}

/** The lists of this one's group at each depth, in the order of the page, with itself and those in removed items. */
export function levelsOf(list: List): List[][] {
  if (!groupNameOf(list)) return [[list]]
  const { page, element: own } = list
  const levels: List[][] = []
  // A tree has a list in every node, so asking each for its depth, or reading each again, would be slow.
  const around: Element[] = []
  for (const element of findIn((own.getRootNode() as ParentNode).children, page.identifiers.selector)) {
    while (around.at(-1)?.contains(element) === false) around.pop()
    const known = page.listOf(element)
    const other = known.isConnected ? known : list.listAt(element)
    if (areInOneGroup(list, other)) (levels[around.length] ??= []).push(other)
    around.push(element)
  }
  return Object.values(levels)
}

/** An item in a removed parent or a disabled fieldset would not be posted as the screen shows it. */
export function takesItems({ element }: List): boolean {
  return element.isConnected && element.closest(`[${REMOVED}],fieldset[disabled]`) === null
}

/** The list in an item that is of the group of this list. */
export function memberIn(list: List, item: Item): List | undefined {
  return list.listsIn(item).find((inner) => areInOneGroup(list, inner))
}
