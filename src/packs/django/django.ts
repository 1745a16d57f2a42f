import { Convention, type Entry } from "../../conventions/convention.js"
import { formsetPrefixOf } from "../../conventions/detection.js"
import { updateAttribute } from "../../dom/overrides.js"
import { attributeIs } from "../../dom/tree.js"
import { type Control, isHidden } from "../../fields/control.js"
import { inferPrimaryKey } from "./django_primary_key.js"

export class DjangoConvention extends Convention {
  override readonly flagName = "DELETE"
  override readonly orderName = "ORDER"
  override readonly skipsUnchanged = true
  // The key may be any field, and a failed validation renders only what was posted.
  override readonly readsFlaggedFields = true
  override readonly postsParentKey = true
  override readonly sequence = { start: 0, step: 1 }
  readonly #prefix = formsetPrefixOf(this.context.pattern)
  readonly #scope = this.context.scope()
  readonly #counters = new Map<string, Control | null>()
  #idNames: string[] | undefined

  override get idNames(): string[] {
    const { idName, entries, templateValues } = this.context
    const isInitial = (entry: Entry): boolean => entry.isInitial ?? this.#isBelow("INITIAL", entry)
    return (this.#idNames ??= [idName ?? inferPrimaryKey(entries().filter(isInitial), templateValues)])
  }

  override recordIdOf(entry: Entry): string {
    return this.#isInitial(entry) ? super.recordIdOf(entry) : ""
  }

  // Django takes the first INITIAL_FORMS keys for the saved records.
  override inKeyOrder<Item extends Entry>(items: Item[]): Item[] {
    const byKey = (one: Item, other: Item): number => Number(one.names.key) - Number(other.names.key)
    const extra = items.filter((item) => !this.#isInitial(item))
    return [
      ...items.filter((item) => this.#isInitial(item)).sort(byKey),
      ...(this.context.sequence ? super.inKeyOrder(extra) : extra.sort(byKey)),
    ]
  }

  override writeCounters(items: Entry[]): Control[] {
    const counts = { INITIAL: items.filter((item) => this.#isInitial(item)).length, TOTAL: items.length }
    return Object.entries(counts).flatMap(([name, count]) => {
      const counter = this.#counter(name)
      if (counter) updateAttribute(counter, "value", String(count))
      return counter ?? []
    })
  }

  // The management form judges the forms that it has counted. One that comes later is saved if it brings its key.
  #isInitial(entry: Entry): boolean {
    const bringsKey = (): boolean => {
      const control = this.idControlOf(entry)
      return super.recordIdOf(entry) !== "" && (isHidden(control!) || this.idNames[0] === "id")
    }
    return (entry.isInitial ??= this.#isBelow("TOTAL", entry) ? this.#isBelow("INITIAL", entry) : bringsKey())
  }

  #isBelow(counter: string, { names }: Entry): boolean {
    return Number(names.key) < Number(this.#counter(counter)?.value)
  }

  // A stream may replace a management form that stands outside the list, and a morph may make another input of it.
  #counter(kind: string): Control | null {
    const scope = this.#scope
    const name = `${this.#prefix}${kind}_FORMS`
    const known = this.#counters.get(name)
    const isStale = known && (known.name !== name || !Node.prototype.contains.call(scope, known))
    if (known === undefined || isStale) this.#counters.set(name, scope.querySelector(attributeIs("name", name)))
    return this.#counters.get(name)!
  }
}
