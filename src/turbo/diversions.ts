import { attributeIs } from "../dom/tree.js"
import { Pins } from "./pins.js"

/** Keeps a morph that is under way from a part of the page. */
export interface Diversion {
  /** Whether Turbo must leave this element alone. Without a counterpart, it was about to remove it. */
  catches(element: Element, sent: Element | undefined): boolean
  /** Puts right what the morph did without asking. Returns whether the morph got as far as this part. */
  end(): boolean
}

/** Keeps one element as it is, and has it end up where the server has put its counterpart. */
export class SparedElement implements Diversion {
  readonly #live: Element
  readonly #pins = new Pins()
  readonly #id: string
  #wasReached = false

  constructor(live: Element, sent: Element) {
    this.#live = live
    const isPairedAlready = live.id !== "" && live.id === sent.id && holdersOf(live.id).length === 1
    this.#id = isPairedAlready ? live.id : this.#pins.pin(live, sent)
  }

  // A morph that had begun before the two were pinned may pair either with some other element.
  catches(element: Element, sent: Element | undefined): boolean {
    const isLive = element === this.#live
    // By its id, as a stream morphs with a copy of its template.
    const isSent = sent?.getAttribute("id") === this.#id
    if (isLive && sent && !isSent) element.before(document.importNode(sent, true))
    if (isSent && !isLive) element.id = this.#id
    this.#wasReached ||= isLive || isSent
    return isLive || isSent
  }

  end(): boolean {
    const usurper = holdersOf(this.#id).find((holder) => holder !== this.#live)
    usurper?.replaceWith(this.#live)
    this.#pins.release()
    return this.#live.isConnected && (this.#wasReached || usurper !== undefined)
  }
}

/** Keeps all the children of an element as they are. */
export class FrozenChildren implements Diversion {
  readonly #parent: Element
  readonly #children: ChildNode[]

  constructor(parent: Element) {
    this.#parent = parent
    this.#children = [...parent.childNodes]
  }

  catches(element: Element): boolean {
    return element.parentNode === this.#parent
  }

  // A morph fires no event for text, or for what it adds.
  end(): boolean {
    const [parent, kept] = [this.#parent, new Set(this.#children)]
    for (const child of [...parent.childNodes]) if (!kept.has(child)) child.remove()
    let next = parent.firstChild
    for (const child of this.#children) {
      if (child === next) next = child.nextSibling
      else parent.insertBefore(child, next)
    }
    return parent.isConnected
  }
}

function holdersOf(id: string): Element[] {
  return [...document.querySelectorAll(attributeIs("id", id))]
}
