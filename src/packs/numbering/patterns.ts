import { LABEL_SUFFIX } from "../../conventions/symfony.js"
import { ATTR, NUMBER, PREFIX, TEXT } from "../../dom/markers.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { escapeRegExp } from "../../names/text.js"

export const OWN_COUNT_FROM = `${PREFIX}count-from`
export const OWN_COUNT_BY = `${PREFIX}count-by`

/** An element's text, or one of its attributes, that follows the item's number, key or data. */
export interface Pattern {
  element: HTMLElement
  attribute: string | undefined
  pattern: string
  countsItself: boolean
}

/** No selector finds an attribute by its prefix, so with attribute patterns every element has to be looked at. */
export function patternsIn({ scan }: List, item: Item): Pattern[] {
  const selector = scan.mentions(ATTR) || scan.mentions(LABEL_SUFFIX) ? "*" : `[${NUMBER}]`
  return item.remember(selector, () => item.find(selector).flatMap(patternsOn))
}

/** The elements whose text follows the item's fields too. */
export function summariesIn(item: Item): HTMLElement[] {
  return item.remember(TEXT, () => item.find(`[${TEXT}]`))
}

/** Whether the pattern gives this text for some item. */
export function fitsPattern(text: string, pattern: string): boolean {
  const parts = pattern.split(/(\{[^{}]+\})/)
  const source = parts.map((part, index) =>
    index % 2 === 0 ? escapeRegExp(part) : part === "{number}" ? "-?\\d+" : ".*",
  )
  return new RegExp(`^${source.join("")}$`).test(text)
}

function patternsOn(element: HTMLElement): Pattern[] {
  return element
    .getAttributeNames()
    .filter((name) => name === NUMBER || name.startsWith(ATTR))
    .map((name) => {
      const pattern = element.getAttribute(name)!
      const countsItself = element.hasAttribute(OWN_COUNT_FROM) || element.hasAttribute(OWN_COUNT_BY)
      if (name === NUMBER) return { element, countsItself, attribute: undefined, pattern: pattern || "{number}" }
      return { element, countsItself, attribute: name.slice(ATTR.length), pattern }
    })
}
