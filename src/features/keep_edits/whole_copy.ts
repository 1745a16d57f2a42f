import { isHidden, setState, stateOf } from "../../fields/control.js"
import type { Draft } from "../../list/editor.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { buildCopy, type Lineage } from "../duplicate/item_copy.js"

/** An item around a list, with the names that it had at the time. */
export type Ancestor = Pick<Item, "names" | "host">

/** Innermost first. */
export function ancestorsOf(list: List): Ancestor[] {
  const { parent } = list
  return parent ? [{ names: parent.names, host: parent.host }, ...ancestorsOf(list.listOf(parent))] : []
}

/** A copy that takes its source's place, and so has what a duplicate goes without: a typed key, a shared choice. */
export function copyWhole(source: Item, list: List, formerAncestors: Ancestor[] = []): Draft {
  const ancestors = ancestorsOf(list)
  const lineage: Lineage = formerAncestors.map((former, index) => [former, ancestors[index]!])
  const draft = buildCopy(source, list, lineage)
  complete(source, draft.item, list)
  return draft
}

function complete(source: Item, copy: Item, list: List): void {
  for (const [name, { isShared, holders }] of source.fields) {
    const [from, to] = [holders[0]!, copy.fields.get(name)?.holders[0]]
    const isTypedKey = source.isRecordId(name) && !isHidden(from) && (name !== "id" || !source.recordId)
    if (to && (isShared || isTypedKey)) setState(to, stateOf(from))
  }
  const copiedLists = list.listsIn(copy)
  list.listsIn(source).forEach(({ items }, at) => {
    const nested = copiedLists[at]!
    items.forEach((child, index) => complete(child, nested.items[index]!, nested))
  })
}
