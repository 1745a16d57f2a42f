import type { Item } from "../item.js"
import type { List } from "../list.js"

/** What the parent calls a nested list: `subtasks_attributes`. */
export function associationOf(list: List, parent: Item): string {
  const pattern = list.format?.pattern ?? ""
  const name = parent.names.shortNameOf(pattern).replace(/(\[\])?(\W|_*)\{.*/, "")
  return name || (list.all[0]?.fields.keys().next().value ?? "")
}
