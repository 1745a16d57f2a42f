import { isBookkeeping, keyInValue } from "../../conventions/bookkeeping.js"
import { remember } from "../../dom/remember.js"
import { findIn } from "../../dom/tree.js"
import { type Control, isHidden, isNamedControl, nameOf } from "../../fields/control.js"
import type { NameFormat } from "../../names/name_format.js"
import type { Item, ItemHost } from "../item.js"
import type { Settings } from "../settings.js"
import type { ListScan } from "./scan.js"

interface Host extends ItemHost {
  readonly scope: ParentNode
  readonly scan: ListScan
  readonly settings: Settings
}

/** Finds what belongs to the items outside their wrappers: Rails' id inputs, the second row of an item that takes two. */
export class OutsideNodes {
  readonly #list: Host
  /** For each pattern of names, the controls that are in no item, by the key in their name. */
  readonly #byPattern = new Map<string, Map<string, Control[]>>()
  #strays: Control[] | undefined

  constructor(list: Host) {
    this.#list = list
  }

  /** The controls in the list's scope that were in none of its items when it was scanned. */
  get strays(): Control[] {
    return (this.#strays ??= this.#controlsOutsideItems(this.#list.scope, []))
  }

  claimFor(item: Item): void {
    for (const { element } of this.#list.templates.all) if (element) this.#claimLookalikes(item, element)
    const { format, key } = this.strays.length > 0 ? item.names : { format: undefined, key: "" }
    for (const control of (format && this.#straysByKey(format).get(key)) ?? []) {
      if (this.#list.page.owners.around(control, this.#list.element, ({ host }) => host === this.#list)) continue
      // Without a prefix of the item's own, the name might as well be another list's or the parent's.
      if (format!.prefixed || this.#followsItem(control, item)) item.adopt(this.#largestPartOf(item, control))
    }
  }

  /** The items that may own a node which is in no wrapper: those that stand next to it, or to something around it. */
  neighboursOf(start: Node): Item[] {
    const neighbours: Item[] = []
    for (let node: Node | null = start; node && node !== this.#list.element; node = node.parentNode) {
      for (const side of ["previousSibling", "nextSibling"] as const) {
        let sibling = node[side]
        while (sibling && !this.#ownItemAt(sibling)) sibling = sibling[side]
        if (sibling) neighbours.push(this.#ownItemAt(sibling)!)
      }
    }
    return neighbours
  }

  #ownItemAt(node: Node): Item | undefined {
    const item = this.#list.page.owners.get(node)
    return item?.host === this.#list ? item : undefined
  }

  // The template tells what to expect beside the wrapper.
  #claimLookalikes(item: Item, model: Element): void {
    if (model.parentElement) return
    for (const side of ["previousElementSibling", "nextElementSibling"] as const) {
      let sibling = item.element[side]
      for (let expected = model[side]; expected && sibling; expected = expected[side]) {
        const isAlike = expected.tagName === sibling.tagName && expected.className === sibling.className
        if (!isAlike || this.#list.page.owners.has(sibling) || !holdsOnlyFieldsOf(item, sibling)) break
        item.adopt(sibling)
        sibling = sibling[side]
      }
    }
  }

  #straysByKey(format: NameFormat): Map<string, Control[]> {
    return remember(this.#byPattern, format.pattern, () => {
      const byKey = new Map<string, Control[]>()
      for (const control of this.strays) {
        const key = keyInValue(control, format) ?? format.parse(nameOf(control))?.key
        if (key !== undefined && !byKey.get(key)?.push(control)) byKey.set(key, [control])
      }
      return byKey
    })
  }

  #controlsOutsideItems(parent: ParentNode, found: Control[]): Control[] {
    // Reading any property of a form makes the browser index all its controls first. A walker reads none.
    const first = document.createTreeWalker(parent, NodeFilter.SHOW_ELEMENT).firstChild() as Element | null
    for (let child = first; child; child = child.nextElementSibling) {
      if (this.#ownItemAt(child)) continue
      if (isNamedControl(child)) found.push(child as Control)
      else this.#controlsOutsideItems(child, found)
    }
    return found
  }

  #followsItem(control: Control, item: Item): boolean {
    const previous = control.previousElementSibling
    return isHidden(control) && previous !== null && this.#ownItemAt(previous) === item
  }

  // A row or a box beside the wrapper goes with the item whole, if it holds nothing of anyone else's.
  #largestPartOf(item: Item, control: Control): HTMLElement {
    const { settings, scan } = this.#list
    let part: HTMLElement | null = control
    while (part && part.parentNode !== item.element.parentNode) part = part.parentElement
    if (!part || part === control || part.querySelector(`template,${settings.wrapper}`)) return control
    const neighbours = [part.previousElementSibling, part.nextElementSibling]
    const isAdjacent = neighbours.some((node) => node && this.#ownItemAt(node) === item)
    const holdsAddControl = scan.addControls.some((add) => part.contains(add))
    return isAdjacent && !holdsAddControl && holdsOnlyFieldsOf(item, part) ? part : control
  }
}

function holdsOnlyFieldsOf({ names }: Item, element: Element): boolean {
  return findIn<Control>([element], "[name]").every(
    (control) =>
      !isNamedControl(control) ||
      names.parse(nameOf(control)) ||
      isBookkeeping(control, names) ||
      control.type === "radio",
  )
}
