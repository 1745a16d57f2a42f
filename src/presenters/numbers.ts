import { report } from "../errors.js"
import type { Item } from "../list/item.js"
import { madeWith } from "../list/item_data.js"
import type { List } from "../list/list.js"
import type { Pattern } from "../list/patterns.js"
import { fillTokens } from "../naming/text.js"
import { updateAttribute, updateText } from "../page/overrides.js"

const refused = new WeakSet<Pattern>()

export function numberAt({ settings }: List, index: number): number {
  return settings.countFrom + index * settings.countBy
}

/** Fills the number and attribute patterns of the items from this index on. */
export function updateNumbers(list: List, from: number, keepingNumber: Set<Item>): void {
  for (let index = from; index < list.items.length; index++) {
    const item = list.items[index]!
    showNumber(item, (keepingNumber.has(item) ? item.number : undefined) ?? numberAt(list, index))
  }
}

function showNumber(item: Item, number: number): void {
  item.number = number
  for (const pattern of item.patterns) {
    const { element, attribute } = pattern
    let complete = true
    const value = fillTokens(pattern.pattern, (token) => {
      const datum = token === "number" ? number : token === "key" ? item.names.key : attribute && datumOf(item, token)
      complete &&= datum !== undefined
      return attribute ? (datum ?? "") : datum
    })
    if (!attribute) updateText(element, value)
    // The server knew data for its own items that we do not.
    else if (complete || item.isNew || !element.hasAttribute(attribute)) setSafely(pattern, attribute, value)
  }
}

function datumOf(item: Item, name: string): string | undefined {
  const data = madeWith(item)
  const datum = Object.hasOwn(data, name) ? (data[name] ?? "") : item.fields.get(name)?.value
  return datum === undefined ? undefined : String(datum)
}

function setSafely(pattern: Pattern, attribute: string, value: string): void {
  const { element } = pattern
  // Browsers skip spaces and control characters in an address's scheme.
  const isScript = /^(on|srcdoc$)/.test(attribute) || /^javascript:/i.test(value.replace(/[^!-~]/g, ""))
  if (!isScript && element.localName !== "script") return updateAttribute(element, attribute, value)
  if (!refused.has(pattern))
    report(`${attribute}="${value}" is refused: data must not become script. Use an action.`, element)
  refused.add(pattern)
}
