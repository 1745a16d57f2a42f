import { type Control, isHidden } from "../../fields/control.js"
import { type ControlState, setState, stateOf } from "../../fields/state.js"
import type { Draft } from "../../list/editor.js"
import { statesToCopy } from "../../list/field_copy.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { buildCopy } from "../duplicate/item_copy.js"
import type { Lineage } from "../duplicate/lineage.js"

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

/**
 * As `statesToCopy`, which leaves out a radio that has its source's name. Here one of the two is out of the page, so they
 * are not one group, and in a sequence of keys their names may be equal by chance.
 */
export function wholeStates(name: string, source: Item, target: Item): [Control, ControlState][] {
  const [from, to] = [source.fields.get(name), target.fields.get(name)]
  if (!from || !to) return []
  if (to.isShared) return [[to.controls[0]!, from.controls[0]!.checked]]
  const twins = to.controls.filter(
    ({ type, name }) => type === "radio" && from.controls.some((own) => own.name === name),
  )
  const isChosen = ({ value }: Control): boolean => from.controls.some((own) => own.checked && own.value === value)
  return [...statesToCopy(name, source, target), ...twins.map((radio): [Control, boolean] => [radio, isChosen(radio)])]
}

function complete(source: Item, copy: Item, list: List): void {
  for (const [name, { isShared, holders }] of source.fields) {
    const [from, to] = [holders[0]!, copy.fields.get(name)?.holders[0]]
    const isTypedKey = source.isRecordId(name) && !isHidden(from) && (name !== "id" || !source.recordId)
    if (to && isTypedKey) setState(to, stateOf(from))
    if (!isShared && !holders.some(({ type }) => type === "radio")) continue
    for (const [control, state] of wholeStates(name, source, copy)) setState(control, state)
  }
  const copiedLists = list.listsIn(copy)
  list.listsIn(source).forEach(({ items }, at) => {
    const nested = copiedLists[at]!
    items.forEach((child, index) => complete(child, nested.items[index]!, nested))
  })
}
