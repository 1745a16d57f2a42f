import { PROTOTYPE, withPlainNames } from "../../conventions/symfony.js"
import { NEW } from "../../dom/markers.js"
import { findIn, isElement, walk } from "../../dom/tree.js"
import { Feature } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { ListScan } from "../../list/reading/scan.js"
import { markLabels } from "./labels.js"
import { Prototype } from "./prototype.js"

/** Reads Symfony's `data-prototype` as the template of a list that has no other. */
export class Prototypes extends Feature implements Service<"prototypes"> {
  static service = "prototypes" as const

  adapt(content: DocumentFragment, placeholder: string): void {
    markLabels(content, placeholder)
    walk(content, (node) => {
      const html = isElement(node) && node.getAttribute(PROTOTYPE)
      if (html) node.setAttribute(PROTOTYPE, withPlainNames(html))
    })
  }

  find(scan: ListScan): { template: HTMLTemplateElement; container: HTMLElement } | undefined {
    const hasInlineTemplate = scan.addControls.some((control) => control.hasAttribute("data-template"))
    if (scan.templates.length > 0 || hasInlineTemplate) return
    const usable = this.#usableIn(scan)
    const prototype = usable.length > 1 ? usable.find(({ holder }) => this.#isNamedByList(holder, scan)) : usable[0]
    return prototype && { template: prototype.template, container: this.#containerFor(prototype, scan) }
  }

  #usableIn(scan: ListScan): Prototype[] {
    const { settings, kind } = this.list
    const rendered = scan.wrappers.find((wrapper) => !wrapper.hasAttribute(NEW))
    const isComplete = (prototype: Prototype): boolean =>
      !rendered || prototype.isAsCompleteAs(rendered, settings.wrapper, kind.wiring.actionAttribute)
    return findIn(scan.roots, `[${PROTOTYPE}]`)
      .filter((holder) => this.#isOwn(holder, scan))
      .map((holder) => new Prototype(holder, scan.addControls))
      .filter(({ prefix }) => prefix !== undefined)
      .filter(isComplete)
  }

  // A prototype inside an item is that of an inner collection.
  #isOwn(holder: HTMLElement, { roots, wrappers }: ListScan): boolean {
    if (roots.includes(holder)) return true
    const { element, page } = this.list
    const isInThisList = holder.closest(page.identifiers.selector) === element
    return isInThisList && !wrappers.some((wrapper) => wrapper.contains(holder))
  }

  /** Among several prototypes, the list's is the one on its element or its container. */
  #isNamedByList(holder: HTMLElement, { addTargets }: ListScan): boolean {
    const { element, kind } = this.list
    return holder === element || holder.matches(kind.wiring.targetSelector("container")) || addTargets.includes(holder)
  }

  /** Symfony's markup has no container target. New entries join the others, or go in the element with the prototype. */
  #containerFor({ holder, canHoldItems }: Prototype, { wrappers }: ListScan): HTMLElement {
    return wrappers[0]?.parentElement ?? (canHoldItems ? holder : this.list.element)
  }
}
