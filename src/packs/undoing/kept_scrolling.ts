import { noteScrolling } from "../../dom/scrolling.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { isUnderHistory } from "./undo.js"

/** An item that comes back by undo is scrolled as it was. */
export class KeptScrolling extends Feature {
  // Reading a scroll position lays the page out, which a list without undo should not pay for.
  static isUsedIn(list: List): boolean {
    return list.scan.offers("undo") || isUnderHistory(list)
  }

  readonly #restorers = new WeakMap<Item, () => void>()

  override willDetach(item: Item): void {
    this.#restorers.set(item, noteScrolling(item.nodes))
  }

  override didRender({ returned }: Change): void {
    for (const item of returned) {
      this.#restorers.get(item)?.()
      this.#restorers.delete(item)
    }
  }
}
