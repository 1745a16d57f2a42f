import { updateAttribute } from "../dom/overrides.js"
import type { Control } from "../fields/control.js"
import { Convention, type Entry } from "./convention.js"

/** The management form of a nested formset stands in the parent item, but is none of its data. */
export const MANAGEMENT_FIELD = /-(TOTAL|INITIAL|M(IN|AX)_NUM)_FORMS$/

export class DjangoConvention extends Convention {
  override readonly flagName = "DELETE"
  override readonly orderName = "ORDER"
  override readonly skipsUnchanged = true
  readonly #total: Control
  readonly #initial: Control | null
  readonly #inScreenOrder: boolean

  static detect(pattern: string, scope: ParentNode, inScreenOrder: boolean): DjangoConvention | undefined {
    const prefix = /^(.+-)\{index\}-\{name\}$/.exec(pattern)?.[1]
    if (!prefix) return
    const counter = (name: string): Control | null => scope.querySelector(`[name=${JSON.stringify(prefix + name)}]`)
    const total = counter("TOTAL_FORMS")
    return total ? new DjangoConvention(total, counter("INITIAL_FORMS"), inScreenOrder) : undefined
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

  override account(items: Entry[]): void {
    const initialCount = items.filter((item) => this.#isInitial(item)).length
    updateAttribute(this.#total, "value", String(items.length))
    if (this.#initial) updateAttribute(this.#initial, "value", String(initialCount))
  }

  #isInitial(item: Entry): boolean {
    item.isInitial ??= (!item.isNew && Number(item.names.key) < Number(this.#initial?.value)) || item.recordId !== ""
    return item.isInitial
  }
}
