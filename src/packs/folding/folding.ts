import { Announcer } from "../../base/accessibility/announcer.js"
import type { Change } from "../../list/change.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import { InvalidFolds } from "./invalid_folds.js"

const EXPANDED = message("expanded", "All items expanded.")
const COLLAPSED = message("collapsed", "All items collapsed.")

/** Opens and closes the `<details>` of items. */
export class Folding extends Feature {
  static actions = ["expandAll", "collapseAll"]
  static messages = [EXPANDED, COLLAPSED]

  readonly #heard = new Set<Element>()

  setAll(isOpen: boolean): void {
    const focused = document.activeElement
    // From the inside out, so that the focus ends on a summary that stays in sight.
    for (const fold of this.list.items.flatMap(foldsOf).reverse()) {
      const summary = fold.querySelector<HTMLElement>(":scope>summary")
      if (!isOpen && fold.contains(focused) && !summary?.contains(focused)) summary?.focus()
      fold.open = isOpen
    }
    this.feature(Announcer).announce(isOpen ? EXPANDED : COLLAPSED)
  }

  override stop(): void {
    this.#heard.clear()
  }

  override render({ arrivals, returned, isRescan }: Change): void {
    const { scan, isConnected } = this.list
    if (isRescan && isConnected) for (const root of scan.roots) this.#listenAt(root)
    if (arrivals.size === 0 || !Folding.actions.some((action) => scan.offers(action))) return
    for (const item of arrivals) {
      if (returned.has(item) || item.recordId) continue
      const folds = foldsOf(item)
      // A fold inside the item's own, such as "More options", stays as the template has it.
      for (const fold of folds) if (!folds.some((outer) => outer !== fold && outer.contains(fold))) fold.open = true
    }
  }

  #listenAt(root: Element): void {
    const { list } = this
    if (!this.#heard.has(root))
      list.listen(root, "invalid", (event) => list.page.shared(InvalidFolds).reveal(event), true)
    this.#heard.add(root)
  }
}

function foldsOf(item: Item): HTMLDetailsElement[] {
  return item.find<HTMLDetailsElement>("details")
}
