import type { Change } from "../list/change.js"
import type { WrapperDetail } from "../list/events.js"
import type { Item } from "../list/item.js"
import { Focus } from "./accessibility/focus.js"
import { Feature, message } from "./feature.js"
import { ActionControls } from "./limits/action_controls.js"
import { Limits } from "./limits/limits.js"

const RESTORED = message("restored", "Item {number} restored.")
const MOST_STEPS = 1000

export interface UndoEvents {
  "after-undo": WrapperDetail
}

/** Brings back removed items, the latest first. */
export class Undo extends Feature<UndoEvents, "undo"> {
  static actions = ["undo"]
  static messages = [RESTORED]

  readonly #controls = new ActionControls(this.list, "undo")
  #removed: Item[] = []

  undo(): void {
    const { list } = this
    const limits = this.feature(Limits)
    const item = this.#removed.at(-1)
    if (!item || !limits.checkMax()) return
    // Ending an exit fires `after-remove`, whose listeners may undo it themselves.
    list.features.notify("settle", item)
    if (this.#removed.at(-1) !== item || !limits.checkMax()) return

    this.#removed.pop()
    list.change((editor) => editor.restore(item))
    this.feature(Focus).afterInsert(item, RESTORED, true)
    list.features.notify("enter", [item])
    this.emit("after-undo", { wrapper: item.element }, item)
    this.emitChange("undo", item)
  }

  override didRemove(item: Item): void {
    this.#removed.push(item)
  }

  override keeps(item: Item): true | undefined {
    return this.#removed.lastIndexOf(item) >= 0 || undefined
  }

  /** What is left to undo is what the page itself shows as removed. */
  override didReset(): void {
    this.#removed = this.list.all.filter(({ isFlagged }) => isFlagged)
  }

  override render(change: Change): void {
    this.#followStates(change)
    for (const item of this.#removed.splice(0, this.#removed.length - MOST_STEPS)) this.#letGo(item)
    this.#controls.render(change, this.feature(Limits).atMax, this.#removed.length === 0)
  }

  // Items may come flagged from the server, and others may bring one back or take its place away.
  #followStates({ touched, isRescan }: Change): void {
    const isStale = (item: Item): boolean => item.isLive || item.state === "gone"
    if (isRescan || [...touched].some((item) => isStale(item) && this.keeps(item))) {
      this.#removed = this.#removed.filter((item) => !isStale(item))
    }
    for (const item of touched) if (item.isFlagged && !this.keeps(item)) this.#removed.push(item)
  }

  #letGo(item: Item): void {
    const { list } = this
    if (item.state === "detached" && !list.features.ask("keeps", item)) list.change((editor) => editor.discard(item))
  }
}
