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
export function updateHandles(list: List, from: number): void {
  const { sortable, sortHandle } = list.settings
  for (let index = from; sortHandle && index < list.items.length; index++) {
    const item = list.items[index]!
    for (const handle of handlesOf(item)) {
      const label =
        sortable && !handle.hasAttribute("aria-labelledby") && messageFor(list, "handle", numberAt(list, index))
      impose(handle, "aria-label", label)
    }
    item.remember("handles are ready", () => handlesOf(item).forEach((handle) => prepare(handle, sortable)))
  }
}

function prepare(handle: HTMLElement, sortable: boolean): void {
  // Otherwise a finger on the handle scrolls the page.
  handle.style.touchAction = sortable ? "none" : ""
  if (handle.localName === "button") return impose(handle, "type", "button")
  impose(handle, "tabindex", sortable && "0")
  impose(handle, "role", sortable && !handle.matches("td,th,tr,li,legend") && "button")
}
