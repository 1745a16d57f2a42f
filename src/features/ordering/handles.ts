import { overrideAttribute } from "../../dom/overrides.js"
import type { Change } from "../../list/change.js"
import { Feature, message } from "../../list/feature.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { reshaping, selector } from "../../list/values.js"
import { messageText, numberAt } from "../accessibility/messages.js"
import { Moves } from "./moves.js"
import { SORTABLE } from "./positions.js"

export const SORT_HANDLE = reshaping(selector("sortHandle", ""))

const HANDLE = message("handle", "Reorder item {number}")

/** Makes each sort handle a named button that moves its item by keyboard, for as long as the list is sortable. */
export class Handles extends Feature {
  static values = [SORT_HANDLE]
  static messages = [HANDLE]

  static isUsedIn({ settings }: List): boolean {
    return settings.get(SORT_HANDLE) !== ""
  }

  of(item: Item): HTMLElement[] {
    const selector = this.value(SORT_HANDLE)
    return selector ? item.remember("handles", () => item.find(selector)) : []
  }

  override start(): void {
    this.list.listen(this.list.element, "keydown", (event: KeyboardEvent) => this.#moveByKey(event))
  }

  override render(change: Change): void {
    const { list } = this
    if (!this.value(SORT_HANDLE)) return
    const isSortable = this.value(SORTABLE)
    // Many values go into a label: the messages, the counting, the limits.
    change.eachAffected(list.items, change.values.size > 0, (item, index) => {
      const label = isSortable && messageText(list, HANDLE, { number: numberAt(list, index) })
      for (const handle of this.of(item)) {
        if (change.touched.has(item) || change.concerns(SORTABLE)) prepare(handle, isSortable)
        overrideAttribute(handle, "aria-label", !handle.hasAttribute("aria-labelledby") && label)
      }
    })
  }

  #moveByKey(event: KeyboardEvent): void {
    const { list } = this
    list.catchUp()
    const handle = event.target as HTMLElement
    const item = this.value(SORTABLE) && list.itemAround(handle)
    if (!item || !this.of(item).includes(handle) || event.altKey || event.ctrlKey || event.metaKey) return
    const index = list.indexOf(item)
    const toIndex = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: list.items.length - 1 }[event.key]
    if (toIndex === undefined || index < 0) return
    event.preventDefault()
    if (this.feature(Moves).move(item, toIndex)) handle.scrollIntoView({ block: "nearest" })
  }
}

function prepare(handle: HTMLElement, isSortable: boolean): void {
  // Otherwise a finger on the handle scrolls the page.
  handle.style.touchAction = isSortable ? "none" : ""
  if (handle.localName === "button") return overrideAttribute(handle, "type", "button")
  overrideAttribute(handle, "tabindex", isSortable && "0")
  overrideAttribute(handle, "role", isSortable && !handle.matches("td,th,tr,li,legend") && "button")
}
