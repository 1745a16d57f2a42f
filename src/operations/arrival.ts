import type { Item } from "../list/item.js"
import type { MessageName } from "../options.js"
import { focusItem } from "../presenters/focus.js"
import { numberAt } from "../presenters/numbers.js"
import type { View } from "../presenters/view.js"

/** What follows when an item has come in, by add, duplicate or undo. */
export function welcome(view: View, item: Item, message: MessageName, takesFocus: boolean): void {
  view.refresh()
  if (takesFocus) focusItem(item)
  view.announce(message, numberAt(view.list, view.list.indexOf(item)))
}
