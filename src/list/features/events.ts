import type { Item } from "../item.js"

/** A control, or an editable element, whose `value` is then undefined. */
type FieldElement = HTMLInputElement | (HTMLElement & { value: string })

/** In the detail of every event that is about one item. */
export interface ItemDetail {
  /** Counts the list's own live items from 0. */
  index: number
  /** By short name. A group of radios or checkboxes is an array. */
  fields: Record<string, FieldElement | FieldElement[]>
}

export interface WrapperDetail extends ItemDetail {
  wrapper: HTMLElement
}

/** Adds `index` and `fields`. The fields are looked up only if a listener asks for them. */
export function describeItem(detail: object, item: Item, index: number): object {
  let fields: ItemDetail["fields"] | undefined
  // The accessors use no `this`, so they also work through the proxies that Alpine and Vue put around a detail.
  const described = {
    index,
    get fields(): ItemDetail["fields"] {
      return (fields ??= fieldsOf(item))
    },
    set fields(replacement) {
      fields = replacement
    },
  }
  return Object.assign(described, detail)
}

function fieldsOf(item: Item): ItemDetail["fields"] {
  return Object.fromEntries(
    [...item.fields].map(([name, { holders }]) => [name, holders.length > 1 ? holders : holders[0]!]),
  )
}
