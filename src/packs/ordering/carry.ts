import { Announcer } from "../../base/accessibility/announcer.js"
import { writeAttribute } from "../../dom/overrides.js"
import { message, type Message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { Moves } from "./moves.js"

const PICKED_UP = message(
  "pickedUp",
  "Picked up at position {number} of {count}. Space puts it down, and Escape puts it back.",
)
const DROPPED = message("dropped", "Put down at position {number} of {count}.")
export const CARRY_MESSAGES = [PICKED_UP, DROPPED]

/** A person carries one item at a time, and may take it from one list to another. */
export class Hand {
  carry: Carry | undefined
}

/**
 * An item that the person has picked up by its handle, with the keyboard.
 *
 * On a button, a screen reader keeps the arrow keys for its own cursor. It passes them on only when the focus moves to
 * a widget, so the item itself becomes a toolbar and takes the focus until it is put down.
 *
 * The role `application` would not do. Orca remembers an element's role for as long as Chromium keeps its accessible
 * object, and Chromium makes a new one only for a role with other abilities, as a toolbar has.
 */
export class Carry {
  readonly item: Item
  readonly handle: HTMLElement
  readonly #startList: List
  readonly #startIndex: number
  readonly #endStep: ((hasChanged: boolean) => void) | undefined
  readonly #attributesBefore: [string, string | null][]

  constructor(list: List, item: Item, handle: HTMLElement) {
    this.item = item
    this.handle = handle
    this.#startList = list
    this.#startIndex = list.indexOf(item)
    this.#endStep = list.features.service("history")?.hold()

    const { element } = item
    // An item that is its own handle has the name already, and that follows its number.
    const name = handle !== element && { "aria-label": handle.getAttribute("aria-label") }
    const attributes = { role: "toolbar", tabindex: "-1", ...name }
    this.#attributesBefore = Object.keys(attributes).map((name) => [name, element.getAttribute(name)])
    for (const [name, value] of Object.entries(attributes)) writeAttribute(element, name, value)
    element.focus({ preventScroll: true })
    this.#announce(PICKED_UP)
    list.features.service("tree")?.explainArrows(item)
  }

  /** An item with `display: contents` cannot take the focus, which then stays on the handle. */
  get hasFocus(): boolean {
    return [this.item.element, this.handle].includes(document.activeElement as HTMLElement)
  }

  /** Returns whether the item moved. */
  moveBack(): boolean {
    const [start, { features }] = [this.#startList, this.#list]
    if (this.#list === start)
      return features.get(Moves).move(this.item, Math.min(this.#startIndex, start.items.length - 1))
    return features.service("group")!.moveTo(this.item, start.element, Math.min(this.#startIndex, start.items.length))
  }

  putDown(): void {
    this.#endStep?.(this.#startList.indexOf(this.item) !== this.#startIndex)
    if (this.hasFocus) this.handle.focus()
    for (const [name, value] of this.#attributesBefore) writeAttribute(this.item.element, name, value)
    if (this.item.isLive) this.#announce(DROPPED)
  }

  get #list(): List {
    return this.#startList.listOf(this.item)
  }

  #announce(text: Message): void {
    this.#list.features.get(Announcer).announce(text, { number: this.#list.indexOf(this.item) + 1 })
  }
}
