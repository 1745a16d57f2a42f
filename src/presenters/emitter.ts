import type { ItemDetail, NestedFormDetails, NestedFormEventName } from "../events.js"
import type { Item } from "../list/item.js"

export type Dispatch = (name: string, detail: object, cancelable: boolean) => Event

export type OwnDetail<Name extends NestedFormEventName> = Omit<NestedFormDetails[Name], keyof ItemDetail>

/** Adds `index` and `fields`. The fields are looked up only if a listener asks for them. */
export function describeItem(detail: object, item: Item, index: number): object {
  return Object.defineProperty(Object.assign(detail, { index }), "fields", {
    enumerable: true,
    get: () => fieldsOf(item),
  })
}

function fieldsOf(item: Item): ItemDetail["fields"] {
  return Object.fromEntries(
    [...item.fields].map(([name, { holders }]) => [name, holders.length > 1 ? holders : holders[0]!]),
  )
}
