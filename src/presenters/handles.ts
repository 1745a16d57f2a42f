import type { Item } from "../list/item.js"
import type { List } from "../list/list.js"
import { impose } from "../page/overrides.js"
import { messageFor } from "./messages.js"
import { numberAt } from "./numbers.js"

export function handlesOf(item: Item): HTMLElement[] {
  const { sortHandle } = item.list.settings
  return sortHandle ? item.remember("handles", () => item.find(sortHandle)) : []
}

/** Makes each sort handle a named button that the keyboard can reach, for as long as the list is sortable. */
export function updateHandles(list: List, from: number, unseen: Item[]): void {
  const { sortable, sortHandle } = list.settings
  if (!sortHandle) return
  for (const handle of unseen.flatMap(handlesOf)) prepare(handle, sortable)
  for (let index = from; index < list.items.length; index++) {
    const label = sortable && messageFor(list, "handle", numberAt(list, index))
    for (const handle of handlesOf(list.items[index]!))
      impose(handle, "aria-label", !handle.hasAttribute("aria-labelledby") && label)
  }
}

function prepare(handle: HTMLElement, sortable: boolean): void {
  // Otherwise a finger on the handle scrolls the page.
  handle.style.touchAction = sortable ? "none" : ""
  if (handle.localName === "button") return impose(handle, "type", "button")
  impose(handle, "tabindex", sortable && "0")
  impose(handle, "role", sortable && !handle.matches("td,th,tr,li,legend") && "button")
}
