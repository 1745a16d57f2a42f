import { ATTR, NUMBER } from "../../dom/markers.js"
import type { Item } from "../../list/item.js"

/** An element's text, or one of its attributes, that follows the item's number, key or data. */
export interface Pattern {
  element: HTMLElement
  attribute: string | undefined
  pattern: string
}

export function patternsIn(item: Item): Pattern[] {
  return item.remember("patterns", () => item.find("*").flatMap(patternsOn))
}

function patternsOn(element: HTMLElement): Pattern[] {
  return element
    .getAttributeNames()
    .filter((name) => name === NUMBER || name.startsWith(ATTR))
    .map((name) => {
      const pattern = element.getAttribute(name)!
      if (name === NUMBER) return { element, attribute: undefined, pattern: pattern || "{number}" }
      return { element, attribute: name.slice(ATTR.length), pattern }
    })
}
