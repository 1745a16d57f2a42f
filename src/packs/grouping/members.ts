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

/** The lists of this one's group in the order of the page, with itself and those in removed items. */
export function membersOf(list: List): List[] {
  const root = list.element.getRootNode() as ParentNode
  const lists = findIn(root.children, list.kind.wiring.listSelector).map((element) => list.listAt(element))
  return lists.filter((other) => areInOneGroup(list, other))
}

/** An item in a removed parent or a disabled fieldset would not be posted as the screen shows it. */
export function takesItems({ element }: List): boolean {
  return element.isConnected && element.closest(`[${REMOVED}],fieldset[disabled]`) === null
}

/** The list in an item that is of the group of this list. */
export function memberIn(list: List, item: Item): List | undefined {
  return list.listsIn(item).find((inner) => areInOneGroup(list, inner))
}
