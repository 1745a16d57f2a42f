import { FIELD, HTML, TEXT } from "../dom/markers.js"
import { updateText } from "../dom/overrides.js"
import { type Control, isCheckable, isSelect, stateOf } from "../fields/control.js"
import type { Field } from "../fields/field.js"
import { valueOf } from "../fields/reading.js"
import type { Item } from "../list/item.js"
import { escapeRegExp, fillTokens } from "../names/text.js"
import { madeWith, Numbers } from "./numbers/numbers.js"
import { summariesIn } from "./numbers/patterns.js"
import { ValueFollower } from "./value_follower.js"

/** Browsers refuse a very long regular expression. */
const MAX_SOURCE_LENGTH = 5000

/** Keeps texts at a pattern of the item's values. */
export class Summaries extends ValueFollower {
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
    if (element.querySelector(`[name],[${FIELD}],[data-action]`)) {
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
    const field = item.fields.get(token)
    if (field) return textOf(field, item)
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

/** The field as a person reads it: labels for choices, and names for files. */
function textOf(field: Field, item: Item): string {
  const first = field.holders[0]!
  if (first.hasAttribute(HTML)) return first.textContent
  if (isCheckable(first)) {
    return field.holders.flatMap((control) => (control.checked ? labelOf(control, item) : [])).join(", ")
  }
  if (first.type !== "file" && !isSelect(first)) return [valueOf(field)].flat().join(", ")
  const chosen = [stateOf(first)].flat() as (File | HTMLOptionElement)[]
  return chosen.map((entry) => (entry instanceof File ? entry.name : entry.label)).join(", ")
}

// `control.labels` would search the whole page.
function labelOf(control: Control, item: Item): string {
  const labels = item.find<HTMLLabelElement>("label")
  const label = labels.find((label) => (label.htmlFor ? label.htmlFor === control.id : label.contains(control)))
  // A label that holds a summary would feed it its own text.
  const isPlain = label && !summariesIn(item).some((summary) => label.contains(summary))
  return (isPlain && label.textContent.trim()) || control.value
}
