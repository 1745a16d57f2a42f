import { TEXT } from "../../dom/markers.js"
import { overrideAttribute } from "../../dom/overrides.js"
import { type Control, isSelect } from "../../fields/control.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { A11Y } from "./announcer.js"
import { messageText, numberAt } from "./messages.js"

const ITEM = message("item", "Item {number}")
const DESCRIPTION = "aria-description"
const TEXT_FIELD = "select,textarea,input:is(:not([type]),[type=text],[type=email],[type=url],[type=tel],[type=search])"
/** A password is a text field while it is revealed, and a card's number always is. */
const SECRET = `[name*="password" i],[autocomplete*=password],[autocomplete*=cc-],[autocomplete*=one-time]`
const LONGEST_TITLE = 60

/**
 * Tells a screen reader which item a control belongs to. Only the item with the focus and its two neighbours are described,
 * so a long list costs no more. The neighbours are, because a description that comes with the focus is spoken twice.
 */
export class ItemDescriptions extends Feature {
  static messages = [ITEM]

  static cleanClone(elements: HTMLElement[]): void {
    for (const element of elements) overrideAttribute(element, DESCRIPTION, false)
  }

  #described: HTMLElement[] = []

  override start(): void {
    const { list } = this
    for (const type of ["focusin", "input"]) list.listen(list.element, type, ({ target }) => this.#followFocus(target))
  }

  override stop(): void {
    this.#describe(new Map())
  }

  // The items may have other numbers or names. An action moves the focus after it renders, so this waits for that.
  override didRender(): void {
    if (this.#described.length > 0) queueMicrotask(() => this.#followFocus(document.activeElement))
  }

  #followFocus(target: EventTarget | null): void {
    const { list } = this
    if (target !== document.activeElement) return
    const focused =
      list.isConnected && this.value(A11Y) && list.element.contains(target as Node) && list.itemAround(target as Node)
    const at = focused ? list.indexOf(focused) : -1
    const texts = new Map<HTMLElement, string>()
    for (const index of at < 0 ? [] : [at - 1, at, at + 1]) {
      const item = list.items[index]
      if (!item) continue
      const text = describe(list, item, index)
      // A title is the description of a control that has no other.
      for (const control of this.#controlsOf(item)) texts.set(control, [text, control.title].filter(Boolean).join(", "))
    }
    this.#describe(texts)
  }

  #controlsOf(item: Item): HTMLElement[] {
    const withAction = item
      .find(this.list.kind.wiring.controlSelector())
      .filter((control) => !control.querySelector("[name]"))
    return [...withAction, ...item.flagBoxes]
  }

  #describe(texts: Map<HTMLElement, string>): void {
    for (const control of this.#described) if (!texts.has(control)) overrideAttribute(control, DESCRIPTION, false)
    for (const [control, text] of texts) overrideAttribute(control, DESCRIPTION, text)
    this.#described = [...texts.keys()]
  }
}

/** What a screen reader calls an item, such as "Item 2, Basics". */
export function describe(list: List, item: Item, index: number): string {
  return [messageText(list, ITEM, { number: numberAt(list, index) }), titleOf(item)].filter(Boolean).join(", ")
}

/** Its summary, or what its first field says. */
function titleOf(item: Item): string {
  const [summary] = item.find(`[${TEXT}]`)
  const text = summary?.textContent ?? firstTextIn(item) ?? ""
  return text.trim().slice(0, LONGEST_TITLE)
}

function firstTextIn(item: Item): string | undefined {
  const field = item.find<Control | HTMLSelectElement>(TEXT_FIELD).find((field) => !field.matches(SECRET))
  if (!field?.value) return
  return isSelect(field) ? field.selectedOptions[0]?.label : field.value
}
