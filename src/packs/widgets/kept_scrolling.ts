import { findIn } from "../../dom/tree.js"
import type { Change } from "../../list/change.js"
import { Feature, onlyWhenAsked } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"

/** An element that leaves the page forgets how far it was scrolled. Returns what scrolls each back. */
export function noteScrolling(nodes: Iterable<Node>): () => void {
  const positions = elementsIn(nodes)
    .map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft }))
    .filter(({ top, left }) => top || left)
  return () => {
    for (const { element, top, left } of positions) element.scrollTo({ top, left, behavior: "instant" })
  }
}

function elementsIn(nodes: Iterable<Node>): Element[] {
  return findIn(nodes, "*").flatMap((element) => [element, ...elementsIn(element.shadowRoot?.children ?? [])])
}

/** An item that comes back by undo is scrolled as it was. */
export class KeptScrolling extends Feature {
  static isUsedIn = onlyWhenAsked

  readonly #restorers = new WeakMap<Item, () => void>()

  override willDetach(item: Item): void {
    // Reading a scroll position lays the page out, which a list without undo should not pay for.
    if (this.list.scan.offers("undo")) this.#restorers.set(item, noteScrolling(item.nodes))
  }

  override didRender({ returned }: Change): void {
    for (const item of returned) {
      this.#restorers.get(item)?.()
      this.#restorers.delete(item)
    }
  }
}
