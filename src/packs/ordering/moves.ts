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

interface SortDetail extends ItemDetail {
  item: HTMLElement
  oldIndex: number
  /** In a list with a `group`: the element of the list that the item leaves. */
  from?: HTMLElement
  /** In a list with a `group`: the element of the list that the item goes to. */
  to?: HTMLElement
}

export interface SortEvents {
  "before-sort": SortDetail
  "after-sort": SortDetail & { newIndex: number }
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
    const detail = { item: item.element, oldIndex, ...list.features.service("group")?.ends }
    if (!this.emit("before-sort", detail, item)) return false
    const displaced = list.items[toIndex]
    if (list.indexOf(item) < 0 || !displaced) return false

    const beside = toIndex < list.indexOf(item) ? placeBefore : placeAfter
    this.reorder((editor) => moveItems(editor, [[item, place?.() ?? beside(displaced)]]))
    const newIndex = list.indexOf(item)
    this.feature(Announcer).announce(MOVED, { number: newIndex + 1 })
    this.emit("after-sort", { ...detail, newIndex }, item)
    this.emitChange("sort", item)
    return true
  }

  /** Moves the item one place up (-1) or down (1). At the list's edge, it may go on to another list of the group. */
  moveBy(item: Item, direction: number, control?: HTMLElement): boolean {
    const { list } = this
    this.holdFocus(control)
    const toIndex = list.indexOf(item) + direction
    if (list.items[toIndex]) return this.move(item, toIndex)
    return list.features.service("group")?.passOn(item, direction) ?? false
  }

  /** Safari gives the focus of a clicked button to what is around it, and the keyboard would lose its place. */
  holdFocus(control: HTMLElement | undefined): void {
    if (control && this.value(A11Y) && document.activeElement?.contains(control)) control.focus({ preventScroll: true })
  }

  /** Runs a change of order, leaves frozen values in their places, and has the list use order from now on. */
  reorder(rearrange: (editor: ListEditor) => void): void {
    const { list } = this
    list.change((editor) => {
      const earlier = [...list.items]
      rearrange(editor)
      leaveFrozenValuesInPlace(list, earlier, [...list.items])
      this.feature(Positions).useOrder()
    })
  }

  override render({ isRescan }: Change): void {
    this.markEnds(isRescan)
  }

  /** Disables the controls of the first and the last item that lead nowhere. */
  markEnds(isRescan = false): void {
    const { items, features } = this.list
    const group = features.service("group")
    this.#markEnd("moveUp", group?.continues(-1) ? undefined : items[0], isRescan)
    this.#markEnd("moveDown", group?.continues(1) ? undefined : items.at(-1), isRescan)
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
