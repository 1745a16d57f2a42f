import { Misuse } from "../dom/errors.js"
import type { Identifiers } from "../dom/identifiers.js"
import { areFree, makeIdsUnique } from "../dom/ids.js"
import { NEW } from "../dom/markers.js"
import { findIn, isFiller } from "../dom/tree.js"
import { type Control, namedControlsIn, nameOf } from "../fields/control.js"
import { formatsAround } from "../names/format_inference.js"
import type { NameFormat } from "../names/name_format.js"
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
  /** Lets a pack alter the copy of a template that is about to be studied. */
  adapt(content: DocumentFragment, placeholder: string): void
  /** Lets a missing pack be named as the reason why a list has no template. */
  willLackTemplate(): void
}

/** A new item's markup. The fragment holds the nodes, and the white space between them. */
export interface Markup {
  element: HTMLElement
  nodes: ChildNode[]
  fragment: DocumentFragment
}

interface Study {
  content: DocumentFragment
  names: string[]
  element: HTMLElement | null
}

/** The markup of an item, studied once so that each new item costs a clone and a few writes. */
export class Template {
  readonly placeholder: string
  readonly formats: NameFormat[]
  readonly #source: DocumentFragment
  readonly #options: TemplateOptions
  #studied: Study | undefined
  #values: Map<string, string> | undefined
  #slots: Slot[] | undefined
  #idParts: string[][] | undefined

  /** Only the formats are read now. Most lists inside items never make an item. */
  constructor(source: DocumentFragment, placeholder: string, options: TemplateOptions) {
    const { naming } = options
    const inferred = formatsAround(placeholder, namedControlsIn(source.children).map(nameOf))
    this.placeholder = placeholder
    this.formats = naming ? [naming.format, ...inferred.filter(({ keyed }) => keyed)] : inferred
    this.#source = source
    this.#options = options
  }

  /** The names of the item's own fields, but for those that carry the key in their value. */
  get names(): string[] {
    return this.#study.names
  }

  /** The item within the markup. Null when the template is empty. */
  get element(): HTMLElement | null {
    return this.#study.element
  }

  get slots(): Slot[] {
    return (this.#slots ??= findSlots(this.#content, this.placeholder, this.formats))
  }

  /** What the markup gives an input of this name. */
  defaultOf(name: string): string | undefined {
    this.#values ??= new Map(
      findIn<Control>(this.#source.children, "input[name]").map((input) => [input.name, input.defaultValue]),
    )
    return this.#values.get(name)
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

  get #content(): DocumentFragment {
    return this.#study.content
  }

  get #study(): Study {
    return (this.#studied ??= study(this.#source, this.placeholder, this.#options))
  }

  // Spelling the ids out is several times cheaper than reading them back from the elements.
  #idsFor(key: string): string[] {
    this.#idParts ??= findIn(this.#content.children, "[id]").map(
      (holder) => this.slots.find(({ node, attribute }) => node === holder && attribute === "id")?.parts ?? [holder.id],
    )
    return this.#idParts.map((parts) => parts.join(key))
  }
}

function study(source: DocumentFragment, placeholder: string, options: TemplateOptions): Study {
  const content = source.cloneNode(true) as DocumentFragment
  options.naming?.qualify(content, placeholder)
  options.adapt(content, placeholder)
  // Focus is ours to give: loading and methods must not move it.
  for (const element of content.querySelectorAll("[autofocus]")) element.removeAttribute("autofocus")

  const hasKeyOnlyInValue = (control: Element): boolean =>
    !nameOf(control).includes(placeholder) && Boolean(control.getAttribute("value")?.includes(placeholder))
  const own = namedControlsIn(content.children).filter((control) => !options.identifiers.listAround(control))
  const names = own.filter((control) => !hasKeyOnlyInValue(control)).map(nameOf)
  const element = findItem(content, options)
  element?.setAttribute(NEW, "")
  return { content, names, element }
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
