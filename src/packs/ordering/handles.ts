import { messageText, numberAt } from "../../base/accessibility/messages.js"
import { ignoreHeldKey } from "../../dom/key_presses.js"
import { isOverridden, overrideAttribute } from "../../dom/overrides.js"
import { type Change, eachAffected } from "../../list/change.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { reshaping, selector } from "../../list/values.js"
import { beforeCaching } from "../../turbo/events.js"
import { beforeMorphIn } from "../../turbo/morpher.js"
import { Carry, CARRY_MESSAGES, Hand } from "./carry.js"
import { Moves } from "./moves.js"
import { SORTABLE } from "./positions.js"

export const SORT_HANDLE = reshaping(selector("sortHandle", ""))

const HANDLE = message("handle", "Reorder item {number}")
const HANDLE_HINT = message("handleHint", "Press Space to pick the item up, then use the up and down arrow keys.")
/** These have a use of their own for Space and Enter. */
const ACTS_ITSELF = "summary,a[href],input"

/** Makes each sort handle a named button that moves its item by keyboard, for as long as the list is sortable. */
export class Handles extends Feature {
  static values = [SORT_HANDLE]
  static messages = [HANDLE, HANDLE_HINT, ...CARRY_MESSAGES]

  static isUsedIn({ settings }: List): boolean {
    return settings.get(SORT_HANDLE) !== ""
  }

  readonly #hand = this.list.page.shared(Hand)

  of(item: Item): HTMLElement[] {
    const selector = this.value(SORT_HANDLE)
    return selector ? item.remember("handles", () => item.find(selector)) : []
  }

  override start(): void {
    const { list } = this
    list.listen(list.element, "keydown", (event: KeyboardEvent) => this.#followKey(event))
    list.listen(list.element, "click", (event: MouseEvent) => this.#followClick(event))
    // A move takes the focus away for a moment in some browsers.
    list.listen(
      list.element,
      "focusout",
      () => this.#carry && queueMicrotask(() => this.#carry?.hasFocus || this.stop()),
    )
    beforeCaching(list, () => this.stop())
    beforeMorphIn(list, list.element, (element, sent) => this.#keepFocusThrough(element, sent))
  }

  override stop(): void {
    const carry = this.#carry
    if (!carry) return
    this.#hand.carry = undefined
    carry.putDown()
  }

  override render(change: Change): void {
    const { list } = this
    if (!this.value(SORT_HANDLE)) return
    const isSortable = this.value(SORTABLE)
    const hint = isSortable && messageText(list, HANDLE_HINT)
    if (!isSortable || !this.#carry?.item.isLive) this.stop()
    // Many values go into a label: the messages, the counting, the limits.
    eachAffected(change, list.items, change.values.size > 0, (item, index) => {
      const label = isSortable && messageText(list, HANDLE, { number: numberAt(list, index) })
      for (const handle of this.of(item)) {
        if (change.touched.has(item) || change.values.size > 0) prepare(handle, hint)
        overrideAttribute(handle, "aria-label", !handle.hasAttribute("aria-labelledby") && label)
      }
    })
  }

  get #carry(): Carry | undefined {
    const { carry } = this.#hand
    return carry?.item.host === this.list ? carry : undefined
  }

  #followKey(event: KeyboardEvent): void {
    const target = event.target as HTMLElement
    const carry = this.#carry?.hasFocus ? this.#carry : undefined
    const item = carry?.item ?? this.#itemWithHandle(target)
    if (!item || event.altKey || event.ctrlKey || event.metaKey) return

    const isEscape = carry !== undefined && event.key === "Escape"
    const hasMoved = this.list.attempt("move", () => (isEscape ? carry.moveBack() : this.#moveFor(event.key, item)))
    // A real button turns Space and Enter into a click.
    const isPress = /^( |Enter)$/.test(event.key) && !target.matches(`button,${ACTS_ITSELF}`)
    if (hasMoved === undefined && !isPress) return

    if (hasMoved) (carry?.handle ?? target).scrollIntoView({ block: "nearest" })
    if (isEscape) this.list.listOf(item).features.get(Handles).stop()
    if (isPress && !event.repeat) this.#toggleCarry(item, target, event)
    event.preventDefault()
    // Or Escape would also close a dialog that a script has opened, and an outer list would move the item again.
    if (carry || item.host !== this.list) event.stopPropagation()
  }

  /** Returns whether the item moved, or undefined for a key that moves nothing. */
  #moveFor(key: string, item: Item): boolean | undefined {
    const moves = this.feature(Moves)
    switch (key) {
      case "ArrowUp":
        return moves.moveBy(item, -1)
      case "ArrowDown":
        return moves.moveBy(item, 1)
      case "Home":
        return moves.move(item, 0)
      case "End":
        return moves.move(item, this.list.items.length - 1)
      case "ArrowLeft":
      case "ArrowRight":
        return this.list.features.service("tree")?.followArrow(item, key)
    }
  }

  // A screen reader may send a click in place of the key. It has no pointer, and so no count.
  #followClick(event: MouseEvent): void {
    const handle = event.target as HTMLElement
    const item = event.detail === 0 && !handle.matches(ACTS_ITSELF) && this.#itemWithHandle(handle)
    if (!item) return
    // Or a summary around the handle would fold the item.
    event.preventDefault()
    this.#toggleCarry(item, handle, event)
  }

  // A morph takes away each `tabindex` that the server did not send, and the focus with it.
  #keepFocusThrough(target: Element, sent: Element | undefined): void {
    if (target === this.#carry?.item.element) this.stop()
    const focused = document.activeElement as HTMLElement
    const wouldLoseFocus = target === focused && isOverridden(focused, "tabindex")
    if (wouldLoseFocus && sent) overrideAttribute(sent, "tabindex", String(focused.tabIndex))
  }

  #itemWithHandle(handle: HTMLElement): Item | undefined {
    const { list } = this
    list.catchUp()
    const item = this.value(SORTABLE) ? list.itemAround(handle) : undefined
    return item?.isLive && this.of(item).includes(handle) ? item : undefined
  }

  #toggleCarry(item: Item, handle: HTMLElement, press: Event): void {
    ignoreHeldKey(press)
    const wasCarried = this.#carry?.item === item
    this.#hand.carry?.putDown()
    this.#hand.carry = wasCarried ? undefined : new Carry(this.list, item, handle)
  }
}

/** A list that is not sortable has no hint. */
function prepare(handle: HTMLElement, hint: string | false): void {
  const isSortable = hint !== false
  overrideAttribute(handle, "aria-description", !handle.matches(ACTS_ITSELF) && hint)
  // Otherwise a finger on the handle scrolls the page.
  handle.style.touchAction = isSortable ? "none" : ""
  overrideAttribute(handle, "role", isSortable && !handle.matches("button,td,th,tr,li,legend") && "button")
  if (handle.localName === "button") overrideAttribute(handle, "type", "button")
  else overrideAttribute(handle, "tabindex", isSortable && "0")
}
