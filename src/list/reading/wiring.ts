import type { Identifiers } from "../../dom/identifiers.js"
import { findIn } from "../../dom/tree.js"

/** Reads Stimulus's attributes for one identifier: which elements are its lists, its controls and its targets. */
export class Wiring {
  readonly listSelector: string
  readonly actionAttribute: string
  readonly targetAttribute: string
  readonly #identifier: string

  constructor(identifier: string, identifiers: Identifiers) {
    this.#identifier = identifier
    this.listSelector = identifiers.selectorFor(identifier)
    this.actionAttribute = identifiers.schema.actionAttribute
    this.targetAttribute = identifiers.schema.targetAttributeForScope(identifier)
  }

  /** Matches the elements that may carry the action, or with none given, any action of the identifier. */
  controlSelector(action = ""): string {
    return `[${this.actionAttribute}*="${this.#identifier}#${action}"]`
  }

  targetSelector(name: string): string {
    return `[${this.targetAttribute}~=${name}]`
  }

  carriesAction(element: Element, action: string): boolean {
    const descriptors = element.getAttribute(this.actionAttribute)?.split(/[\s>:]/)
    return descriptors?.includes(`${this.#identifier}#${action}`) ?? false
  }

  /** By Stimulus's rule: only a list of the same identifier hides what is in it. */
  isInScope(element: Element, list: Element): boolean {
    return (element.closest(this.listSelector) ?? list) === list
  }

  /** The elements under the nodes that carry the action for this list. */
  findControls(nodes: Iterable<Node>, list: Element, action: string): HTMLElement[] {
    const isOwn = (element: Element): boolean => this.carriesAction(element, action) && this.isInScope(element, list)
    return findIn(nodes, this.controlSelector(action)).filter(isOwn)
  }
}
