import { Misuse } from "../errors.js"
import { type Control, isNamedControl, nameOf } from "../fields/control.js"
import { qualifyNames } from "../naming/bare_names.js"
import { formatsAround } from "../naming/format_inference.js"
import { areFree, makeIdsUnique } from "../naming/ids.js"
import type { NameFormat } from "../naming/name_format.js"
import { fillSlots, findSlots, type Slot } from "../naming/placeholder.js"
import { NEW } from "../page/markers.js"
import { findIn, isFiller } from "../page/tree.js"
import { listAround } from "./identifiers.js"
import type { Settings } from "./settings.js"

const ITEM_MARK = `[${NEW}]`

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
  /** The item within the markup. Null when the template is empty. */
  readonly element: HTMLElement | null
  readonly #content: DocumentFragment
  #slots: Slot[] | undefined
  #idParts: string[][] | undefined

  constructor(source: DocumentFragment, placeholder: string, settings: Settings, pattern?: NameFormat) {
    const content = source.cloneNode(true) as DocumentFragment
    const controls = findIn<Control>(content.children, "[name]").filter(isNamedControl)
    const inferred = formatsAround(placeholder, controls.map(nameOf))
    if (pattern) {
      const bare = controls.filter((control) => !nameOf(control).includes(placeholder) && !listAround(control))
      qualifyNames(bare, [...content.children], pattern, placeholder)
    }
    // Focus is ours to give: loading and methods must not move it.
    for (const element of content.querySelectorAll("[autofocus]")) element.removeAttribute("autofocus")
    this.placeholder = placeholder
    this.formats = pattern ? [pattern, ...inferred.filter(({ keyed }) => keyed)] : inferred
    this.element = findItem(content, settings)
    this.element?.setAttribute(NEW, "")
    this.#content = content
  }

  get slots(): Slot[] {
    return (this.#slots ??= findSlots(this.#content, this.placeholder, this.formats))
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
function findItem(content: DocumentFragment, { wrapper, wrapperSelector, wrapperClass }: Settings): HTMLElement | null {
  const marked = findIn(content.children, wrapper).find((element) => !listAround(element))
  if (marked) return marked
  const first = content.querySelector<HTMLElement>(":not([type=hidden],script,style,template)")
  if (!wrapperSelector) first?.classList.add(...wrapperClass.split(/\s+/))
  return first
}
