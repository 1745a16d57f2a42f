import { valueOf } from "../../fields/reading.js"
import type { ItemData } from "../../list/features/hooks.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { associationOf } from "../../list/reading/association.js"

/** The live items as item data. */
export function readItems(list: List): ItemData[] {
  return list.items.map((item) => readItem(list, item))
}

function readItem(list: List, item: Item): ItemData {
  const entries: [string, unknown][] = [...item.fields].map(([name, field]) => [name, valueOf(field)])
  for (const nested of list.listsIn(item)) entries.push([associationOf(nested, item), readItems(nested)])
  return Object.fromEntries(entries.filter(([name, value]) => name && value !== undefined))
}
