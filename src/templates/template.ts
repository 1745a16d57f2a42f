import { Misuse } from "../dom/errors.js"
import type { Identifiers } from "../dom/identifiers.js"
import { areFree, makeIdsUnique } from "../dom/ids.js"
import { NEW } from "../dom/markers.js"
import { findIn, isFiller } from "../dom/tree.js"
import { isNamedControl, nameOf } from "../fields/control.js"
import { formatsAround } from "../names/format_inference.js"
import type { NameFormat } from "../names/name_format.js"
import { markLabels } from "./label_placeholder.js"
import { fillSlots, findSlots, type Slot } from "./placeholder.js"

const ITEM_MARK = `[${NEW}]`

/** A format that the list dictates, and the way to give it to markup with bare names. */
export interface Naming {
  format: NameFormat
  qualify(content: DocumentFragment, placeholder: string): void
}

export interface TemplateOptions {
  identifiers: Identifiers
  /** The selector of an item. */
  wrapper: string
  /** What makes an unmarked item match that selector. */
  wrapperClasses: string[]
  naming: Naming | undefined
}

/** A new item's markup. The fragment holds the nodes, and the white space between them. */
export interface Markup {
  element: HTMLElement
  nodes: ChildNode[]
  fragment: DocumentFragment
}

/** The markup of an item, studied once so that each new item costs a clone and a few writes. */
export class Template {
  readonly placeholder: string
  readonly formats: NameFormat[]
  /** The names of the item's own fields, but for those that carry the key in their value. */
  readonly names: string[]
  /** The item within the markup. Null when the template is empty. */
  readonly element: HTMLElement | null
  readonly #content: DocumentFragment
  #slots: Slot[] | undefined
  #idParts: string[][] | undefined

  constructor(source: DocumentFragment, placeholder: string, options: TemplateOptions) {
    const { naming } = options
    const content = source.cloneNode(true) as DocumentFragment
    const inferred = formatsAround(placeholder, findIn(content.children, "[name]").filter(isNamedControl).map(nameOf))
    naming?.qualify(content, placeholder)
    markLabels(content, placeholder)
    // Focus is ours to give: loading and methods must not move it.
    for (const element of content.querySelectorAll("[autofocus]")) element.removeAttribute("autofocus")
    this.placeholder = placeholder
    this.formats = naming ? [naming.format, ...inferred.filter(({ keyed }) => keyed)] : inferred
    this.names = findIn(content.children, "[name]")
      .filter(isNamedControl)
      .filter((control) => !options.identifiers.listAround(control))
      .filter(
        (control) => nameOf(control).includes(placeholder) || !control.getAttribute("value")?.includes(placeholder),
      )
      .map(nameOf)
    this.element = findItem(content, options)
    this.element?.setAttribute(NEW, "")
    this.#content = content
  }

  get slots(): Slot[] {
    return (this.#slots ??= findSlots(this.#content, this.placeholder, this.formats))
  }

  find(selector: string): HTMLElement[] {
    return findIn(this.#content.children, selector)
  }

  /** The ids are unique in the root and the page. */
  render(key: string, root: Node): Markup {
    if (!this.element) throw new Misuse(`The template for ${this.placeholder} is empty. Put an item's fields in it.`)
    // The key goes in before the cloning, so no image or custom element ever meets the placeholder.
    fillSlots(this.slots, key)
    const fragment = document.importNode(this.#content, true)
    const nodes: ChildNode[] = []
    for (let node = fragment.firstChild; node; node = node.nextSibling) if (!isFiller(node)) nodes.push(node)
    if (!areFree(this.#idsFor(key), root)) makeIdsUnique(nodes, root)
    return { element: fragment.querySelector(ITEM_MARK)!, nodes, fragment }
  }

  // Spelling the ids out is several times cheaper than reading them back from the elements.
  #idsFor(key: string): string[] {
    this.#idParts ??= findIn(this.#content.children, "[id]").map(
      (holder) => this.slots.find(({ node, attribute }) => node === holder && attribute === "id")?.parts ?? [holder.id],
    )
    return this.#idParts.map((parts) => parts.join(key))
  }
}

// A selector such as `tbody > tr` matches only once the item is in the page.
function findItem(
  content: DocumentFragment,
  { identifiers, wrapper, wrapperClasses }: TemplateOptions,
): HTMLElement | null {
  const marked = findIn(content.children, wrapper).find((element) => !identifiers.listAround(element))
  if (marked) return marked
  const first = content.querySelector<HTMLElement>(":not([type=hidden],script,style,template)")
  if (wrapperClasses.length > 0) first?.classList.add(...wrapperClasses)
  return first
}
