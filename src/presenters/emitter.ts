import type { ItemDetail, NestedFormDetails, NestedFormEventName } from "../events.js"
import type { Item } from "../list/item.js"

export type Dispatch = (name: string, detail: object, cancelable: boolean) => Event

export type OwnDetail<Name extends NestedFormEventName> = Omit<NestedFormDetails[Name], keyof ItemDetail>

const subjects = new WeakMap<object, Item>()

// One getter for all details: a closure for each would put every detail on the engine's slow path.
const FIELDS: PropertyDescriptor = {
  enumerable: true,
  get(this: object) {
    return fieldsOf(subjects.get(this)!)
  },
}

/** Adds `index` and `fields`. The fields are looked up only if a listener asks for them. */
export function describeItem(detail: object, item: Item, index: number): void {
  subjects.set(detail, item)
  Object.defineProperty(Object.assign(detail, { index }), "fields", FIELDS)
}

function fieldsOf(item: Item): ItemDetail["fields"] {
  return Object.fromEntries(
    [...item.fields].map(([name, { holders }]) => [name, holders.length > 1 ? holders : holders[0]!]),
  )
}
