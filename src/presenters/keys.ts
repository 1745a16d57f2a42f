import { type Control, isNamedControl } from "../fields/control.js"
import type { Item } from "../list/item.js"
import type { List } from "../list/list.js"
import { qualifyNames } from "../naming/bare_names.js"
import { makeIdsUnique } from "../naming/ids.js"
import { ItemNames } from "../naming/item_names.js"
import { freshKey } from "../naming/keys.js"

/** The items whose keys are out of sequence, each with its right key. */
export function keysToChange({ backend, all }: List): Map<Item, string> {
  const keys = new Map<Item, string>()
  if (!backend.sequence) return keys
  backend.inKeyOrder(all.filter(({ names }) => names.format?.keyed)).forEach((item, index) => {
    const key = backend.keyAt(index)
    if (key !== item.names.key) keys.set(item, key)
  })
  return keys
}

/** With a name pattern, the server may render its items with bare names too. */
export function qualifyBareItems(list: List): void {
  const { pattern } = list.settings.namePattern ? list.templates : { pattern: undefined }
  if (!pattern) return
  for (const item of list.all.filter(({ names }) => !names.format?.keyed)) {
    const key = freshKey()
    qualifyNames(item.find<Control>("[name]").filter(isNamedControl), item.nodes, pattern, key)
    makeIdsUnique(item.nodes, list.element.getRootNode())
    item.names = new ItemNames([pattern], key)
    item.forget()
    for (const nested of item.lists) nested.invalidate()
  }
}
