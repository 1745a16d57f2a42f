import { PREFIX } from "../../dom/markers.js"
import type { States } from "../../fields/state.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import type { ListEditor } from "../../list/writing/editor.js"
import { statesToCopy } from "../../list/writing/field_copy.js"

export const FROZEN = `${PREFIX}frozen`

/** Gives each item that has moved the frozen values of the one that had its place. */
export function leaveFrozenValuesInPlace(editor: ListEditor, list: List, earlier: Item[]): void {
  if (!list.scan.hasMarker(FROZEN)) return
  // All are read before any is written.
  const states = list.items.map((item, index) => (item === earlier[index] ? [] : frozenStates(earlier[index]!, item)))
  list.items.forEach((item, index) => editor.write(item, states[index]!))
}

function frozenStates(formerTenant: Item, tenant: Item): States {
  return [...tenant.fields]
    .filter(([, { elements }]) => elements.some((element) => element.hasAttribute(FROZEN)))
    .flatMap(([name]) => statesToCopy(name, formerTenant, tenant))
}
