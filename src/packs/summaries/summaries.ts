import { FIELD, TEXT } from "../../dom/markers.js"
import { updateText } from "../../dom/overrides.js"
import { shownTextOf } from "../../fields/reading.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { fieldNamed } from "../../list/named_fields.js"
import { escapeRegExp, fillTokens } from "../../names/text.js"
import { ValueFollower } from "../../upkeep/value_follower.js"
import { madeWith, Numbers } from "../numbering/numbers.js"
import { summariesIn } from "../numbering/patterns.js"

/** Browsers refuse a very long regular expression. */
const MAX_SOURCE_LENGTH = 5000

/** Keeps texts at a pattern of the item's values. */
export class Summaries extends ValueFollower {
  static markers = [TEXT]

  static isUsedIn({ scan }: List): boolean {
    return scan.hasMarker(TEXT)
  }

  /** Their texts are ours, and no longer the server's. */
  readonly #shown = new WeakSet<Item>()

  protected get isUsed(): boolean {
    return this.list.scan.hasMarker(TEXT)
  }

  protected follow(items: Item[]): void {
    for (const item of items.filter(({ isLive }) => isLive)) {
      for (const element of summariesIn(item)) this.#show(item, element)
      this.#shown.add(item)
    }
  }

  #show(item: Item, element: HTMLElement): void {
    const pattern = element.getAttribute(TEXT)
    if (!pattern) return
    if (element.querySelector(`[name],[${FIELD}],[${this.list.kind.wiring.actionAttribute}]`)) {
      const advice = "Put it on an element of its own, such as a <span>."
      return this.list.reportOnce(`${TEXT}="${pattern}" would wipe out a field or a button. ${advice}`, element)
    }
    if (!item.isNew && !this.#shown.has(item)) this.#learnFromServer(item, element, pattern)
    const text = fillTokens(pattern, (token) => this.#textFor(token, item, element) ?? "")
    updateText(element, text)
  }

  #textFor(token: string, item: Item, element: HTMLElement): string | undefined {
    if (token === "number") return String(this.feature(Numbers).shownOn(element, item))
    if (token === "key") return item.names.key
    const field = fieldNamed(item, token)
    if (field) return shownTextOf(field)
    const data = madeWith(item)
    return Object.hasOwn(data, token) ? String(data[token] ?? "") : undefined
  }

  /** The server knew data for its own items that we do not, and the text that it printed holds them. */
  #learnFromServer(item: Item, element: HTMLElement, pattern: string): void {
    const unknown: string[] = []
    const parts = pattern.split(/\{([^{}]+)\}/).map((part, index) => {
      const text = index % 2 === 0 ? part : this.#textFor(part, item, element)
      if (text === undefined) unknown.push(part)
      return text === undefined ? "(.*?)" : escapeRegExp(text).replace(/\s+/g, "\\s*")
    })
    const source = `^${parts.join("")}$`
    if (unknown.length === 0 || source.length > MAX_SOURCE_LENGTH) return
    const found = new RegExp(source, "s").exec(element.textContent.trim())
    const entries = unknown.map((name, index) => [name, found?.[index + 1]?.trim()] as const)
    const learnt = Object.fromEntries(entries.filter(([, text]) => text))
    this.feature(Numbers).rememberData(item, { ...madeWith(item), ...learnt })
  }
}
