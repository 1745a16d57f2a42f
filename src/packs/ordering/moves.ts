import { A11Y, Announcer } from "../../base/accessibility/announcer.js"
import { presentControl } from "../../base/limits/action_controls.js"
import { OVERRIDDEN } from "../../dom/markers.js"
import type { Place } from "../../dom/place.js"
import type { Change } from "../../list/change.js"
import type { ItemDetail } from "../../list/features/events.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import type { ListEditor } from "../../list/writing/editor.js"
import { moveItems } from "../../list/writing/moving.js"
import { placeAfter, placeBefore } from "../../list/writing/placement.js"
import { FROZEN, leaveFrozenValuesInPlace } from "./frozen_fields.js"
import { Positions } from "./positions.js"

const MARKED_IDLE = `[${OVERRIDDEN}aria-disabled]`
const MOVED = message("moved", "Item moved to position {number} of {count}.")

export interface SortEvents {
  "before-sort": ItemDetail & { item: HTMLElement; oldIndex: number }
  "after-sort": ItemDetail & { item: HTMLElement; oldIndex: number; newIndex: number }
}

/** Moves one item, for the move controls, the keyboard, a drop and `moveItem`. */
export class Moves extends Feature<SortEvents, "sort"> {
  static actions = ["moveUp", "moveDown"]
  static markers = [FROZEN]
  static messages = [MOVED]

  static isUsedIn({ scan }: List): boolean {
    return Moves.actions.some((action) => scan.offers(action))
  }

  /** For each action, its controls that have nowhere to move their item. */
  readonly #idleControls = new Map<string, HTMLElement[]>()

  /** Without a place, the item goes beside the one that has the index now. */
  move(item: Item, toIndex: number, place?: () => Place): boolean {
    const { list } = this
    const oldIndex = list.indexOf(item)
    if (oldIndex < 0 || !list.items[toIndex] || (toIndex === oldIndex && !place)) return false
    if (!this.emit("before-sort", { item: item.element, oldIndex }, item)) return false
    const displaced = list.items[toIndex]
    if (!item.isLive || !displaced) return false

    const beside = toIndex < list.indexOf(item) ? placeBefore : placeAfter
    this.reorder((editor) => moveItems(editor, [[item, place?.() ?? beside(displaced)]]))
    const newIndex = list.indexOf(item)
    this.feature(Announcer).announce(MOVED, { number: newIndex + 1 })
    this.emit("after-sort", { item: item.element, oldIndex, newIndex }, item)
    this.emitChange("sort", item)
    return true
  }

  moveBy(item: Item, places: number, control: HTMLElement | undefined): boolean {
    // Safari gives the focus of a clicked button to what is around it, and the keyboard would lose its place.
    if (control && this.value(A11Y) && document.activeElement?.contains(control)) control.focus({ preventScroll: true })
    return this.move(item, this.list.indexOf(item) + places)
  }

  /** Runs a change of order, leaves frozen values in their places, and has the list use order from now on. */
  reorder(rearrange: (editor: ListEditor) => void): void {
    const { list } = this
    list.change((editor) => {
      const earlier = [...list.items]
      rearrange(editor)
      leaveFrozenValuesInPlace(editor, list, earlier)
      this.feature(Positions).useOrder()
    })
  }

  override render({ isRescan }: Change): void {
    const { items } = this.list
    this.#markEnd("moveUp", items[0], isRescan)
    this.#markEnd("moveDown", items.at(-1), isRescan)
  }

  #markEnd(action: string, end: Item | undefined, isRescan: boolean): void {
    const { list } = this
    const { scan } = list
    if (!scan.offers(action)) return
    const idle = end ? scan.controls(action, end.nodes) : []
    // Markup from Turbo's cache may have the marks on other items.
    const cached = isRescan ? scan.controls(action, list.element.querySelectorAll(MARKED_IDLE)) : []
    for (const control of [...(this.#idleControls.get(action) ?? []), ...cached, ...idle]) {
      presentControl(list, control, undefined, idle.includes(control))
    }
    this.#idleControls.set(action, idle)
  }
}
