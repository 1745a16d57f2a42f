import { after, before, type Place } from "../../dom/place.js"
import { remember } from "../../dom/remember.js"
import { findIn, inertCloneOf, inertElement } from "../../dom/tree.js"
import { isInWidget } from "../../fields/widgets/hosts.js"
import type { List } from "../../list/list.js"
import { moveNodes } from "../../list/writing/moving.js"
import { isErrorClass } from "../../list/writing/server_marks.js"
import { Morpher, PERMANENT } from "../../turbo/morpher.js"
import { Pins } from "../../turbo/pins.js"
import { applyAttributeChanges } from "./attributes.js"
import { keylessMarkup, type Sent, SentMarkup } from "./sent_markup.js"

/**
 * Has Turbo morph the markup around some elements, and leave those elements alone. They are fields, widgets, items or
 * lists. It enters only what the server has changed, and keeps what a script has added, changed or taken out.
 */
export class Surroundings {
  readonly #list: List
  readonly #markup: SentMarkup
  readonly #prefix: string
  readonly #pins = new Pins()
  /** Each has a stand-in with the same id in the sent markup, and ends up in that one's place. */
  readonly #islands = new Set<Element>()
  readonly #byStandIn = new Map<Element | undefined, Element>()
  readonly #spared = new Set<Element>()
  readonly #present = new Set<Element>()
  readonly #morphed = new Map<Element, Element>()
  /** By parent, the children that a script has taken out, and that stay out. */
  readonly #takenOut = new Map<Element, Element[]>()
  /** What takes back each change that was made for the morph's sake. */
  readonly #reversals: (() => void)[] = []

  /** The prefix is that of the names of the item that the markup belongs to. */
  constructor(list: List, prefix = "") {
    this.#list = list
    this.#markup = list.page.shared(SentMarkup)
    this.#prefix = prefix
  }

  /** The elements go to this place in the sent markup. */
  place(elements: Element[], { parent, next }: Place): void {
    for (const element of elements.filter((element) => !this.#islands.has(element))) {
      const standIn = inertElement(element.localName)
      this.#islands.add(element)
      this.#byStandIn.set(standIn, element)
      this.#pins.pin(element, standIn)
      parent.insertBefore(standIn, next)
      this.#reversals.push(() => standIn.remove())
    }
  }

  /** The element takes its counterpart's place, with what scripts have put around it and beside it. */
  keep(element: Element, counterpart: Element, root: Element): void {
    const isScripts = (other: Element | null): other is Element =>
      other !== null && !this.#markup.has(other) && !other.matches(PERMANENT)
    let box = element
    for (let outer = box.parentElement; outer && outer !== root; outer = outer.parentElement) {
      if (isScripts(outer) && root.contains(outer)) box = outer
    }
    const run = [box]
    for (let next = box.nextElementSibling; isScripts(next); next = next.nextElementSibling) run.push(next)
    for (let next = box.previousElementSibling; isScripts(next); next = next.previousElementSibling) run.unshift(next)
    this.place(run, before(counterpart))
    this.#withhold(counterpart)
  }

  /** The element stays, though the server has not sent it. */
  spare(element: Element): void {
    this.#spared.add(element)
  }

  /** Returns the elements that the morph has added. */
  morph(root: Element, sent: Element, isOfChildren = false): HTMLElement[] {
    this.#prepare(root, new Set(findIn(sent.children, "[id]").map(({ id }) => id)))
    this.#pins.pin(root, sent)
    try {
      this.#list.page
        .shared(Morpher)
        .morphNodes(root, sent, (element, counterpart) => this.#guide(element, counterpart))
    } finally {
      for (const reverse of this.#reversals.toReversed()) reverse()
      this.#pins.release()
    }
    return this.#settle(isOfChildren ? root : undefined)
  }

  #prepare(parent: Element, sentIds: Set<string>): void {
    for (const element of parent.children) {
      const known = this.#markup.get(element)
      this.#present.add(element)
      if (this.#islands.has(element)) continue
      if (!known && !sentIds.has(element.id)) this.#spared.add(element)
      if (this.#spared.has(element)) {
        this.#pins.pin(element)
        continue
      }
      // An id that a script has given it would keep it from being paired.
      if (known && element.id && !known.twin.id) this.#pins.setId(element, null)
      this.#prepare(element, sentIds)
    }
  }

  #guide(element: Element, sent: Element | undefined): boolean {
    if (this.#islands.has(element) || this.#spared.has(element)) return false
    const island = this.#byStandIn.get(sent)
    if (island) return this.#giveWay(element, island)

    const known = this.#markup.get(element)
    if (!sent) return !this.#mayBeDrawn(element) || [...element.classList].some(isErrorClass)
    // Equality does not look into a template.
    if (known?.twin.isEqualNode(sent) && known.twin.innerHTML === sent.innerHTML) return false

    this.#morphed.set(element, sent)
    if (element instanceof HTMLTemplateElement) {
      // Turbo cannot tell us of elements that are not in the page, and a template holds nothing of the person's.
      element.content.replaceChildren(inertCloneOf((sent as HTMLTemplateElement).content))
      return false
    }
    if (known && !sent.firstElementChild) {
      const isSame = !known.twin.firstElementChild && known.twin.textContent === sent.textContent
      if (isSame || (!sent.hasChildNodes() && this.#mayBeDrawn(element))) return false
    }
    if (known) this.#withholdWhatScriptsTookOut(element, known, sent)
    return true
  }

  /** Turbo's search for a stand-in's element stops at the focus. It then takes one with no id, and would drop the real one. */
  #giveWay(usurper: Element, island: Element): false {
    moveNodes(this.#list, [[[island], before(usurper)]])
    this.#reversals.push(() => usurper.remove())
    return false
  }

  /** Whether a widget that we do not know may have made or changed the element before we first saw it. */
  #mayBeDrawn(element: Element): boolean {
    return Boolean(this.#markup.get(element)?.isCopy) && isInWidget(element, this.#list.page.identifiers)
  }

  #withholdWhatScriptsTookOut(parent: Element, { children }: Sent, sent: Element): void {
    for (const child of children.filter(({ parentNode }) => parentNode !== parent)) {
      const known = this.#markup.get(child)
      if (!known || this.#present.has(child) || this.#list.page.owners.has(child)) continue
      const markup = keylessMarkup(known.twin, known.prefix)
      const counterpart = [...sent.children].find((other) => keylessMarkup(other, this.#prefix) === markup)
      if (!counterpart) continue
      this.#withhold(counterpart)
      remember(this.#takenOut, parent, () => []).push(child)
    }
  }

  #withhold(counterpart: Element): void {
    const { parent, next } = after(counterpart)
    counterpart.remove()
    this.#reversals.push(() => parent.insertBefore(counterpart, next))
  }

  /** Brings the attributes up to date, and remembers what was sent. One element may be told to stay as it is. */
  #settle(unchanged: Element | undefined): HTMLElement[] {
    const added: HTMLElement[] = []
    for (const [element, sent] of this.#morphed) {
      const earlier = this.#markup.get(element)?.twin ?? element
      if (element !== unchanged)
        applyAttributeChanges(element, earlier, sent, { mayBeDrawn: () => this.#mayBeDrawn(element) })
      this.#markup.remember(element, element === unchanged ? earlier : sent, this.#prefix)
      this.#markup.get(element)!.children.push(...(this.#takenOut.get(element) ?? []))
      const isAdded = (child: Element): boolean => !this.#present.has(child) && !this.#morphed.has(child)
      added.push(...([...element.children].filter(isAdded) as HTMLElement[]))
    }
    for (const element of added) this.#markup.copy(element, () => this.#prefix)
    return added
  }
}
