import { type Change, eachAffected } from "../list/change.js"
import type { WrapperDetail } from "../list/features/events.js"
import { Feature } from "../list/features/feature.js"
import type { Item } from "../list/item.js"
import type { List } from "../list/list.js"
import { Keys } from "./keys.js"

export interface UpdateEvents {
  "before-update": WrapperDetail
  "after-update": WrapperDetail
}

type Update = [item: Item, index: number]

/** Tells listeners of each item that was there before a change, and whose key or number it changes. */
export class Updates extends Feature<UpdateEvents> {
  static isUsedIn({ convention, features }: List): boolean {
    return convention.sequence !== undefined || features.service("numbers") !== undefined
  }

  #allowed: Update[] = []

  override willRender(change: Change): void {
    if (!this.list.isConnected) return
    const allowed: Update[] = []
    for (const [item, index] of this.#updatesIn(change)) {
      if (this.emit("before-update", { wrapper: item.element }, item, index)) allowed.push([item, index])
      // The key changes all the same.
      else this.list.features.service("numbers")?.hold(item)
    }
    this.#allowed = allowed
  }

  override didRender(): void {
    for (const [item, index] of this.#allowed.splice(0))
      this.emit("after-update", { wrapper: item.element }, item, index)
  }

  #updatesIn(change: Change): Update[] {
    const { items, features } = this.list
    const numbers = features.service("numbers")
    const keys = this.feature(Keys).corrections
    const updates: Update[] = []
    const isRecounted = numbers?.isRecounting(change) ?? false
    eachAffected(change, items, keys.size > 0 || change.isFresh || isRecounted, (item, index) => {
      if (change.arrivals.has(item)) return
      if (isRecounted || keys.has(item) || numbers?.isOutdated(item, index)) updates.push([item, index])
    })
    return updates
  }
}
