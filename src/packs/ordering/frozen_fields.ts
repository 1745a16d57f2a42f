import { PREFIX } from "../../dom/markers.js"
import type { States } from "../../fields/state.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { statesToCopy } from "../../list/writing/field_copy.js"

export const FROZEN = `${PREFIX}frozen`

/** Gives each item that has moved the frozen values of the one that had its place. */
export function leaveFrozenValuesInPlace(list: List, earlier: Item[], later: Item[]): void {
  if (!list.scan.hasMarker(FROZEN)) return
  // All are read before any is written.
  const states = later.map((item, index) => (item === earlier[index] ? [] : frozenStates(earlier[index]!, item)))
  list.change((editor) => later.forEach((item, index) => editor.write(item, states[index]!)))
  // What the person types into such a field from now on belongs to the place too.
  list.features.notify("noteEdit", { kind: "other", takeBack: () => leaveFrozenValuesInPlace(list, later, earlier) })
}

function frozenStates(formerTenant: Item, tenant: Item): States {
  return [...tenant.fields]
    .filter(([, { elements }]) => elements.some((element) => element.hasAttribute(FROZEN)))
    .flatMap(([name]) => statesToCopy(name, formerTenant, tenant))
}
