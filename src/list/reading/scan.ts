import { PROTOTYPE } from "../../conventions/symfony.js"
import type { Identifiers } from "../../dom/identifiers.js"
import { LEAVING_SELECTOR, TEMPLATE } from "../../dom/markers.js"
import { remember } from "../../dom/remember.js"
import { findIn, isSelector } from "../../dom/tree.js"
import type { Schema } from "../settings.js"
import type { Wiring } from "./wiring.js"

/** One look at what a list's element holds. It is kept until someone else changes something that it has seen. */
export class ListScan {
  /** The list's element, and any `data-target` outside it. */
  readonly roots: HTMLElement[]
  readonly wrappers: HTMLElement[]
  /** One that is borrowed, or was made from a `data-prototype`, is not in the page. */
  readonly templates: HTMLTemplateElement[]
  readonly addControls: HTMLElement[]
  /** What the add controls name in their `data-target`. */
  readonly addTargets: HTMLElement[]
  readonly #element: HTMLElement
  readonly #identifier: string
  readonly #identifiers: Identifiers
  readonly #wrapper: string
  readonly #wiring: Wiring
  readonly #offered = new Map<string, boolean>()
  readonly #mentions = new Map<string, boolean>()
  readonly #markers = new Map<string, boolean>()
  /** False for a target that comes and goes with the items. */
  readonly #targets = new Map<string, HTMLElement[] | false>()
  #entriesParent: HTMLElement | undefined
  #outerControls: HTMLElement[] | undefined
  #sample: string | undefined
  #descriptors: string | undefined

  constructor(element: HTMLElement, { identifier, wiring }: Schema, identifiers: Identifiers, wrapper: string) {
    this.#element = element
    this.#identifier = identifier
    this.#identifiers = identifiers
    this.#wrapper = wrapper
    this.#wiring = wiring
    const templates = findIn<HTMLTemplateElement>([element], `template[${TEMPLATE}]`)
    this.templates = templates.filter((template) => identifiers.listAround(template) === element)
    this.addControls = this.controls("add")
    this.addTargets = this.addControls.flatMap((control) => this.findTarget(control) ?? [])
    this.roots = [...new Set([element, ...this.addTargets.filter((target) => !element.contains(target))])]
    this.wrappers = this.findWrappers()
  }

  /** Takes a template that is not in the page, and the element that its items go in. */
  adoptTemplate({ template, container }: { template: HTMLTemplateElement; container: HTMLElement }): void {
    this.templates.push(template)
    this.#entriesParent = container
  }

  /** Takes over what an earlier look did not find, where nothing but these nodes has come in since. */
  inherit(earlier: ListScan, added: Element[]): void {
    for (const [attribute, isFound] of earlier.#markers) {
      if (!isFound && !added.some(({ outerHTML }) => outerHTML.includes(attribute))) this.#markers.set(attribute, false)
    }
    for (const [action, isFound] of earlier.#offered) {
      if (!isFound && !added.some(({ outerHTML }) => outerHTML.includes(`#${action}`))) this.#offered.set(action, false)
    }
  }

  /** Matches whatever this look would have to be taken again for. */
  get watched(): string {
    const attributes = [TEMPLATE, PROTOTYPE, this.#wiring.targetAttribute, ...this.#markers.keys()]
    return `${this.#wiring.controlSelector()},template,[${attributes.join("],[")}]`
  }

  /** The items' elements as they stand now. */
  findWrappers(): HTMLElement[] {
    const wrappers = this.roots.flatMap((root) => this.#wrappersIn(root))
    if (this.roots.length === 1) return wrappers
    return wrappers.sort((one, other) =>
      one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    )
  }

  targets(name: string): HTMLElement[] {
    const selector = this.#wiring.targetSelector(name)
    const findUnder = (nodes: Node[]): HTMLElement[] =>
      findIn(nodes, selector).filter((target) => this.#wiring.isInScope(target, this.#element))
    const fixed = remember(
      this.#targets,
      name,
      () => findUnder(this.#toCome).length === 0 && findUnder([this.#element]),
    )
    const found = fixed || findUnder([this.#element])
    return name === "container" && found.length === 0 ? this.#impliedContainers() : found
  }

  /** Whether the list, or an item to come, has one of these targets. */
  hasTargets(names: string[]): boolean {
    const selector = names.map((name) => this.#wiring.targetSelector(name)).join()
    return findIn([this.#element, ...this.#toCome], selector).length > 0
  }

  /** The controls of an action under the nodes, as they are now. */
  controls(action: string, nodes: Iterable<Node> = [this.#element]): HTMLElement[] {
    return this.#wiring.findControls(nodes, this.#element, action)
  }

  /** The controls that are in no item: those of one action, or all. */
  outerControls(action?: string): HTMLElement[] {
    this.#outerControls ??= this.#findOuterControls(this.#element, [])
    if (!action) return this.#outerControls
    return this.#outerControls.filter((control) => this.#wiring.carriesAction(control, action))
  }

  /** Whether the list, or an item to come, has a control for the action. */
  offers(action: string): boolean {
    return remember(this.#offered, action, () => {
      if (!this.#allDescriptors.includes(`#${action}`)) return false
      const isInline = (control: Element): boolean =>
        control.getAttribute("data-template")?.includes(`${this.#identifier}#${action}`) ?? false
      const isOffered = (root: Element): boolean => this.controls(action, [root]).length > 0
      return this.#toCome.some(isOffered) || this.addControls.some(isInline) || isOffered(this.#element)
    })
  }

  /** Whether the list, or an item to come, has the attribute. */
  hasMarker(attribute: string): boolean {
    return remember(
      this.#markers,
      attribute,
      () => this.mentions(`${attribute}=`) || this.roots.some((root) => root.querySelector(`[${attribute}]`)),
    )
  }

  /**
   * Whether the markup of the items to come, or of those at both ends, holds the text. No selector looks into
   * templates, or finds an attribute by a part of its name.
   */
  mentions(text: string): boolean {
    this.#sample ??= [
      // As they were written, so an attribute may have no value.
      ...this.addControls.map((control) => control.getAttribute("data-template")?.replace(/[\s>]/g, "=")),
      ...[...this.templates, this.wrappers[0], this.wrappers.at(-1)].map((element) => element?.outerHTML),
    ].join()
    return remember(this.#mentions, text, () => this.#sample!.includes(text))
  }

  /** What a control's `data-target` names: in this list if possible, else in the page. */
  findTarget(control: HTMLElement): HTMLElement | null {
    const element = this.#element
    const selector = control.getAttribute("data-target")
    if (!selector || !isSelector(selector)) return null
    const first = element.querySelector<HTMLElement>(selector)
    if (first && this.#identifiers.listAround(first) === element) return first
    const own = findIn([element], selector).find((match) => match.closest(this.#identifiers.selector) === element)
    return own ?? first ?? (element.getRootNode() as ParentNode).querySelector<HTMLElement>(selector)
  }

  /** One search of the list and its templates, which rules out most actions. */
  get #allDescriptors(): string {
    const { actionAttribute } = this.#wiring
    return (this.#descriptors ??= findIn([this.#element, ...this.#toCome], `[${actionAttribute}]`)
      .map((control) => `${control.getAttribute(actionAttribute)} ${control.getAttribute("data-template")}`)
      .join())
  }

  get #toCome(): Element[] {
    return this.templates.flatMap(({ content }) => [...content.children])
  }

  // An add button that stands among the items says itself where new ones go.
  #impliedContainers(): HTMLElement[] {
    const container = this.#entriesParent
    if (!container) return []
    return this.addControls.some((control) => container.contains(control)) ? [] : [container]
  }

  #findOuterControls(element: Element, found: HTMLElement[]): HTMLElement[] {
    const wiring = this.#wiring
    const isControl = element.hasAttribute(wiring.actionAttribute) && wiring.isInScope(element, this.#element)
    if (isControl) found.push(element as HTMLElement)
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
      if (!child.matches(this.#wrapper)) this.#findOuterControls(child, found)
    }
    return found
  }

  #wrappersIn(root: HTMLElement): HTMLElement[] {
    const identifiers = this.#identifiers
    const list = root.closest(identifiers.selector)
    const mayBeOthers = root !== this.#element || root.querySelector(identifiers.selector) !== null
    const leaving = new Set(findIn([root], LEAVING_SELECTOR))
    let outermost: HTMLElement | undefined
    return findIn([root], this.#wrapper).filter((candidate) => {
      if (candidate === root || outermost?.contains(candidate)) return false
      if (mayBeOthers && identifiers.listAround(candidate) !== list) return false
      outermost = candidate
      return !leaving.has(candidate)
    })
  }
}
