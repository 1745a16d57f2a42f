import { Announcer } from "../../base/accessibility/announcer.js"
import { captionOf, textBesideButtons } from "../../base/accessibility/caption.js"
import { describe } from "../../base/accessibility/item_descriptions.js"
import { messageText } from "../../base/accessibility/messages.js"
import { Limits } from "../../base/limits/limits.js"
import type { Place } from "../../dom/place.js"
import { unfoldAround } from "../../dom/tree.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import type { SortEvents } from "../ordering/moves.js"
import { Positions } from "../ordering/positions.js"
import { takesItems } from "./members.js"
import { checkMovable } from "./obstacles.js"
import { placeIn, transfer } from "./transfer.js"

const MOVED_TO = message("movedTo", "Item moved to {list}, position {number} of {count}.")
const TOP_LEVEL = message("topLevel", "the top level")

/** Moves one item to another list, with the limits, events and announcement of an action. */
export class Transfers extends Feature<SortEvents, "sort"> {
  static messages = [MOVED_TO, TOP_LEVEL]

  /** Returns whether the item moved. Without a place, it goes to the index. */
  move(item: Item, target: List, index: number, place = (): Place => placeIn(target, index)): boolean {
    const { list } = this
    if (!this.#allows(item, target)) return false
    checkMovable(item, list, target)
    const detail = { item: item.element, oldIndex: list.indexOf(item), from: list.element, to: target.element }
    if (!this.emit("before-sort", detail, item) || !this.#allows(item, target)) return false

    list.features.service("animation")?.settle(item)
    for (const each of [list, target]) each.features.get(Positions).useOrder()
    const destination = place()
    unfoldAround(destination.parent as Element)
    transfer(item, target, destination)

    const receiver = target.features.get(Transfers)
    const newIndex = target.indexOf(item)
    this.#announce(target, newIndex)
    receiver.emit("after-sort", { ...detail, newIndex }, item)
    this.#asPartOfStep(() => this.emitChange("sort", item, detail.oldIndex))
    receiver.emitChange("sort", item)
    return true
  }

  // The step must not end with the first `change`, as the listeners of the second may add to it.
  #asPartOfStep(work: () => void): void {
    const undo = this.list.features.service("undo")
    if (undo) undo.run(work)
    else work()
  }

  /** A refusal by a limit is announced. */
  #allows(item: Item, target: List): boolean {
    target.catchUp()
    const isHere = item.host === this.list && item.state === "live"
    if (!isHere || !takesItems(target) || isWithin(item, target)) return false
    return target.features.get(Limits).checkMax() && this.feature(Limits).checkMin(item)
  }

  #announce(target: List, index: number): void {
    const tokens = { list: this.#nameOf(target), number: index + 1, count: target.items.length }
    // A list in an item that has only just come in has no live region yet.
    const speaker = target.isConnected ? target : this.list
    speaker.features.get(Announcer).announce(MOVED_TO, tokens)
  }

  #nameOf(target: List): string {
    const { parent, element } = target
    if (parent) return describe(target.listOf(parent), parent, target.listOf(parent).indexOf(parent))
    const isTopOfTree = element.contains(this.list.element)
    return (!isTopOfTree && labelOf(target)) || messageText(target, TOP_LEVEL)
  }
}

export function isWithin(item: Item, list: List): boolean {
  return item.nodes.some((node) => node.contains(list.element))
}

function labelOf(list: List): string | null | undefined {
  const { element } = list
  const label = document.getElementById(element.getAttribute("aria-labelledby") ?? "") ?? captionOf(list)
  return element.getAttribute("aria-label") ?? (label && textBesideButtons(label))
}
