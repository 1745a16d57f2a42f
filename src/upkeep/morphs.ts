import { findIn } from "../dom/tree.js"
import { Feature } from "../list/features/feature.js"
import { afterMorphIn } from "../turbo/events.js"

/** A morph does not reconnect, and may give an item's elements to another record. What it touches loads again. */
export class Morphs extends Feature {
  override start(): void {
    afterMorphIn(this.list, this.list.element, (element) => this.#noteMorph(element))
  }

  #noteMorph(target: HTMLElement): void {
    const { list } = this
    const { owners, identifiers } = list.page
    const item = owners.around(target, list.element, ({ host }) => host === list)
    const isOwn = item?.element === target || target.closest(identifiers.selector) === list.element
    // During a change, the morph is our own.
    if (!list.isLoaded || list.isChanging || !isOwn) return
    if (item?.element === target) list.reload(item)
    else if (item) list.invalidate(item)
    else if (this.#holdsItems(target)) list.reload()
    list.rescan()
    queueMicrotask(() => list.catchUp())
  }

  #holdsItems(target: HTMLElement): boolean {
    const { element, settings, scan } = this.list
    const sources = [element, ...scan.targets("container"), ...scan.targets("data")]
    return sources.includes(target) || findIn([target], settings.wrapper).length > 0
  }
}
