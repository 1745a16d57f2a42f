import { twinNameOf } from "../../conventions/bookkeeping.js"
import { attributeIs } from "../../dom/tree.js"
import type { Control } from "../../fields/control.js"
import type { Item } from "../item.js"

/** The `initial-` input with which Django compares a field. */
export function twinOf(item: Item, name: string): Control | undefined {
  return item.find<Control>(attributeIs("name", twinNameOf(name, item.names)))[0]
}
