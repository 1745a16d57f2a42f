import { PREFIX } from "../../dom/markers.js"
import { type Control, type ControlState, setState } from "../../fields/control.js"
import { statesToCopy } from "../../list/field_copy.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"

const FROZEN = `${PREFIX}frozen`

/** Gives each item that has moved the frozen values of the one that had its place. */
export function leaveFrozenValuesInPlace(list: List, earlier: Item[]): void {
  if (!list.scan.hasMarker(FROZEN)) return
  const writes = list.items.flatMap((item, index) =>
    item === earlier[index] ? [] : frozenStates(earlier[index]!, item),
  )
  for (const [control, state] of writes) if (setState(control, state)) list.features.notify("didWrite", control)
}

function frozenStates(formerTenant: Item, tenant: Item): [Control, ControlState][] {
  return [...tenant.fields]
    .filter(([, { elements }]) => elements.some((element) => element.hasAttribute(FROZEN)))
    .flatMap(([name]) => statesToCopy(name, formerTenant, tenant))
}
