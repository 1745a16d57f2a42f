import { ATTR, FROZEN, LEAVING_SELECTOR, NUMBER, TEMPLATE } from "../page/markers.js"
import { findIn, isSelector } from "../page/tree.js"
import { isOrderAction, type Trigger, triggerSelector, triggersOn } from "./actions.js"
import { listAround, listSelector, selectorFor } from "./identifiers.js"

export type TargetName = "container" | "count" | "empty" | "data"

/** One look at what a list's element holds. It is kept until someone else changes the list. */
export class Survey {
  /** The list's element, and any `data-target` outside it. */
  readonly roots: HTMLElement[]
  readonly wrappers: HTMLElement[] = []
  readonly templates: HTMLTemplateElement[]
  readonly triggers: Trigger[]
  /** The triggers that are in no item. */
  readonly outerTriggers: Trigger[]
  readonly showsNumbers: boolean
  readonly hasEditables: boolean
  readonly hasFrozenFields: boolean
  readonly hasOrderControls: boolean
  readonly #element: HTMLElement
  readonly #identifier: string
  readonly #targets: HTMLElement[]

  constructor(element: HTMLElement, identifier: string, wrapper: string) {
    this.#element = element
    this.#identifier = identifier
    this.#targets = this.#inScope(`[data-${identifier}-target]`)
    this.templates = findIn<HTMLTemplateElement>([element], `template[${TEMPLATE}]`).filter(
      (template) => listAround(template) === element,
    )
    this.triggers = this.#inScope(triggerSelector(identifier)).flatMap((control) => triggersOn(control, identifier))
    const targets = this.addControls.flatMap((control) => this.findTarget(control) ?? [])
    this.roots = [...new Set([element, ...targets.filter((target) => !element.contains(target))])]
    for (const root of this.roots) this.#findWrappers(root, wrapper)
    const wrappers = new Set<Element | null>(this.wrappers)
    this.outerTriggers = this.triggers.filter(({ element }) => !wrappers.has(element.closest(wrapper)))

    // No selector finds an attribute by its prefix, or looks into templates.
    const html = this.roots.map(({ innerHTML }) => innerHTML).join()
    this.showsNumbers = html.includes(NUMBER) || html.includes(ATTR)
    this.hasEditables = html.includes("contenteditable")
    this.hasFrozenFields = html.includes(FROZEN)
    const toCome = this.templates.flatMap(({ content }) => findIn(content.children, triggerSelector(identifier)))
    const triggersToCome = toCome
      .filter((control) => !control.closest(selectorFor(identifier)))
      .flatMap((control) => triggersOn(control, identifier))
    this.hasOrderControls = [...this.triggers, ...triggersToCome].some(({ action }) => isOrderAction(action))
  }

  get addControls(): HTMLElement[] {
    return this.triggers.filter(({ action }) => action === "add").map(({ element }) => element)
  }

  targets(name: TargetName): HTMLElement[] {
    return this.#targets.filter((target) => target.matches(`[data-${this.#identifier}-target~=${name}]`))
  }

  /** What a control's `data-target` names: in this list if possible, else in the page. */
  findTarget(control: HTMLElement): HTMLElement | null {
    const selector = control.getAttribute("data-target")
    if (!selector || !isSelector(selector)) return null
    const first = this.#element.querySelector<HTMLElement>(selector)
    if (first && listAround(first) === this.#element) return first
    const own = findIn([this.#element], selector).find((match) => match.closest(listSelector) === this.#element)
    return own ?? first ?? (this.#element.getRootNode() as ParentNode).querySelector<HTMLElement>(selector)
  }

  // By Stimulus's rule: only a list of the same identifier hides what is in it.
  #inScope(selector: string): HTMLElement[] {
    const scope = selectorFor(this.#identifier)
    return findIn([this.#element], selector).filter((found) => found.closest(scope) === this.#element)
  }

  #findWrappers(root: HTMLElement, wrapper: string): void {
    const list = root.closest(listSelector)
    let outermost: HTMLElement | undefined
    for (const candidate of findIn([root], wrapper)) {
      if (candidate === root || outermost?.contains(candidate) || listAround(candidate) !== list) continue
      outermost = candidate
      if (!candidate.matches(LEAVING_SELECTOR)) this.wrappers.push(candidate)
    }
    if (root === this.#element) return
    this.wrappers.sort((one, other) => (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1))
  }
}
