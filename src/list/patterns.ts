import { ATTR, NUMBER } from "../page/markers.js"

/** An element's text, or one of its attributes, that follows the item's number, key or data. */
export interface Pattern {
  element: HTMLElement
  attribute: string | undefined
  pattern: string
}

export function patternsOn(element: HTMLElement): Pattern[] {
  return element
    .getAttributeNames()
    .filter((name) => name === NUMBER || name.startsWith(ATTR))
    .map((name) => {
      const pattern = element.getAttribute(name)!
      if (name === NUMBER) return { element, attribute: undefined, pattern: pattern || "{number}" }
      return { element, attribute: name.slice(ATTR.length), pattern }
    })
}
