import { ATTR, FIELD, FROZEN, LEAVING_SELECTOR, NUMBER, TEMPLATE } from "../page/markers.js"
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
  readonly addControls: HTMLElement[]
  readonly showsNumbers: boolean
  readonly hasEditables: boolean
  readonly hasFrozenFields: boolean
  readonly hasOrderControls: boolean
  readonly #element: HTMLElement
  readonly #identifier: string
  readonly #hasNestedLists: boolean
  /** Not kept when targets come and go with the items. */
  readonly #targets: Map<string, HTMLElement[]> | undefined

  constructor(element: HTMLElement, identifier: string, wrapper: string) {
    this.#element = element
    this.#identifier = identifier
    const templates = findIn<HTMLTemplateElement>([element], `template[${TEMPLATE}]`)
    this.templates = templates.filter((template) => listAround(template) === element)
    this.#hasNestedLists = [element, ...this.templates.map(({ content }) => content)].some((root) =>
      root.querySelector(listSelector),
    )
    this.triggers = triggersOn(this.#inScope(triggerSelector(identifier)), identifier)
    this.addControls = this.triggers.filter(({ action }) => action === "add").map(({ element }) => element)
    const targets = this.addControls.flatMap((control) => this.findTarget(control) ?? [])
    this.roots = [...new Set([element, ...targets.filter((target) => !element.contains(target))])]
    for (const root of this.roots) this.#findWrappers(root, wrapper)
    const wrappers = new Set<Element | null>(this.wrappers)
    this.outerTriggers = this.triggers.filter(({ element }) => !wrappers.has(element.closest(wrapper)))

    const inline = this.addControls.flatMap((control) => control.getAttribute("data-template") ?? [])
    const triggersToCome = triggersOn(this.#toCome(triggerSelector(identifier)), identifier)
    this.hasOrderControls =
      [...this.triggers, ...triggersToCome].some(({ action }) => isOrderAction(action)) ||
      inline.some((html) => html.includes(`${identifier}#move`))
    this.#targets = this.#toCome(`[data-${identifier}-target]`).length > 0 ? undefined : this.#findTargets()

    // No selector looks into templates, or finds an attribute by its prefix. So the markup of what is to come, and of
    // the items at both ends, is searched as text.
    const samples = [...this.templates, this.wrappers[0], this.wrappers.at(-1)]
    const html = [...inline, ...samples.map((sample) => sample?.outerHTML)].join()
    const has = (attribute: string): boolean =>
      html.includes(attribute) || this.roots.some((root) => root.querySelector(`[${attribute}]`))
    this.showsNumbers = has(NUMBER) || html.includes(ATTR)
    this.hasEditables = has(FIELD)
    this.hasFrozenFields = has(FROZEN)
  }

  targets(name: TargetName): HTMLElement[] {
    return (this.#targets ?? this.#findTargets()).get(name) ?? []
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
    const found = findIn([this.#element], selector)
    return this.#hasNestedLists ? found.filter((element) => element.closest(scope) === this.#element) : found
  }

  /** What new items will bring into this list's scope. */
  #toCome(selector: string): HTMLElement[] {
    const found = this.templates.flatMap(({ content }) => findIn(content.children, selector))
    return found.filter((element) => !element.closest(selectorFor(this.#identifier)))
  }

  #findTargets(): Map<string, HTMLElement[]> {
    const attribute = `data-${this.#identifier}-target`
    const targets = new Map<string, HTMLElement[]>()
    for (const target of this.#inScope(`[${attribute}]`)) {
      for (const name of target.getAttribute(attribute)!.split(/\s+/)) {
        if (!targets.get(name)?.push(target)) targets.set(name, [target])
      }
    }
    return targets
  }

  #findWrappers(root: HTMLElement, wrapper: string): void {
    const list = root.closest(listSelector)
    const mayBeOthers = this.#hasNestedLists || root !== this.#element
    let outermost: HTMLElement | undefined
    const leaving = new Set(findIn([root], LEAVING_SELECTOR))
    for (const candidate of findIn([root], wrapper)) {
      if (candidate === root || outermost?.contains(candidate) || (mayBeOthers && listAround(candidate) !== list))
        continue
      outermost = candidate
      if (!leaving.has(candidate)) this.wrappers.push(candidate)
    }
    if (root === this.#element) return
    this.wrappers.sort((one, other) => (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1))
  }
}
