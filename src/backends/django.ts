import { type Control, setState } from "../fields/control.js"
import type { Field } from "../fields/field.js"
import { Backend, type Entry } from "./backend.js"

/** The management form of a nested formset stands in the parent item, but is none of its data. */
export const MANAGEMENT_FIELD = /-(TOTAL|INITIAL|M(IN|AX)_NUM)_FORMS$/

// Keys shift as forms come and go, so each item is judged once, by the key it came with.
const initialForms = new WeakMap<Entry, boolean>()

export class DjangoBackend extends Backend {
  override readonly flagName = "DELETE"
  override readonly positionName = "ORDER"
  override readonly alwaysOrdered = true
  readonly #total: Control
  readonly #initial: Control | null
  readonly #inScreenOrder: boolean

  static detect(pattern: string, scope: ParentNode, inScreenOrder: boolean): DjangoBackend | undefined {
    const prefix = /^(.+-)\{index\}-\{name\}$/.exec(pattern)?.[1]
    if (!prefix) return
    const counter = (name: string): Control | null => scope.querySelector(`[name=${JSON.stringify(prefix + name)}]`)
    const total = counter("TOTAL_FORMS")
    return total ? new DjangoBackend(total, counter("INITIAL_FORMS"), inScreenOrder) : undefined
  }

  constructor(total: Control, initial: Control | null, inScreenOrder: boolean) {
    super({ start: 0, step: 1 })
    this.#total = total
    this.#initial = initial
    this.#inScreenOrder = inScreenOrder
  }

  // Django takes the first INITIAL_FORMS keys for the saved records.
  override inKeyOrder<Item extends Entry>(items: Item[]): Item[] {
    const byKey = (one: Item, other: Item): number => Number(one.names.key) - Number(other.names.key)
    const extra = items.filter((item) => !this.#isInitial(item))
    return [
      ...items.filter((item) => this.#isInitial(item)).sort(byKey),
      ...(this.#inScreenOrder ? super.inKeyOrder(extra) : extra.sort(byKey)),
    ]
  }

  // Django skips an extra form that still has the values of `empty_form`, the parent's hidden id among them.
  override isUntouched(field: Field, pristine: () => Field | undefined): boolean {
    return field.isBlank || (field.value !== undefined && String(field.value) === String(pristine()?.value))
  }

  override account(items: Entry[]): void {
    const initialCount = items.filter((item) => this.#isInitial(item)).length
    setState(this.#total, String(items.length))
    if (this.#initial) setState(this.#initial, String(initialCount))
  }

  #isInitial(item: Entry): boolean {
    if (!initialForms.has(item)) {
      const counted = !item.isNew && Number(item.names.key) < Number(this.#initial?.value)
      initialForms.set(item, counted || item.recordId !== "")
    }
    return initialForms.get(item)!
  }
}
