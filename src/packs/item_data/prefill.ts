import { Misuse, reporting } from "../../dom/errors.js"
import { RENDERED } from "../../dom/markers.js"
import { checkItemCount, MAX } from "../../list/bounds.js"
import { Feature } from "../../list/features/feature.js"
import type { ItemData } from "../../list/features/hooks.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { valueAttribute } from "../../list/settings.js"
import { count, type Value } from "../../list/values.js"
import { dataHolderOf, type FirstPlace } from "../../list/writing/emptying.js"
import { defaultPlace, placeAfter } from "../../list/writing/placement.js"
import { checkItemData } from "./json.js"
import { keysOfNewItem } from "./normalizing.js"
import { templateFor } from "./template_choice.js"
import { unwrapList } from "./unwrapping.js"

const ITEMS: Value<ItemData[], "items"> = { name: "items", fallback: [] }
const INITIAL = count("initial", 0)

/** Renders `items` and `initial`, once for each HTML that the server sends. It is loading, so it fires no events. */
export class Prefill extends Feature implements Service<"prefill"> {
  static values = [ITEMS, INITIAL]
  static targets = ["data"]
  static service = "prefill" as const

  /** The lists in a clone must not render their original's data. */
  static cleanClone(elements: HTMLElement[], list: List): void {
    const { identifiers } = list.page
    for (const element of elements) {
      element.removeAttribute(RENDERED)
      if (!element.matches(identifiers.selector)) continue
      const identifier = identifiers.of(element)
      element.removeAttribute(valueAttribute(identifier, ITEMS.name))
      const targetAttribute = identifiers.schema.targetAttributeForScope(identifier)
      for (const target of element.querySelectorAll(`[${targetAttribute}~=data]`)) target.remove()
    }
  }

  /** Adds an item for each entry after the list's last, or adds none. Warnings number them after the label. */
  append(entries: (ItemData | undefined)[], label = "", placeFirst?: FirstPlace): void {
    const { list } = this
    const appended: Item[] = []
    list.change((editor) => {
      try {
        for (const data of entries) {
          const template = templateFor(list, data)
          const last = list.all.at(-1)
          const place = last ? placeAfter(last) : (placeFirst?.(template) ?? defaultPlace(list, template))
          appended.push(editor.add(template, data, label + (list.items.length + 1), place).item)
        }
      } catch (error) {
        for (const item of appended) editor.discard(item)
        throw error
      }
    })
  }

  override load(): void {
    const { element, kind, settings } = this.list
    const host = dataHolderOf(this.list)
    const source = host === element ? valueAttribute(kind.identifier, ITEMS.name) : "the data target"
    const json = (host === element ? element.getAttribute(source) : host.textContent)?.trim()
    if (host.hasAttribute(RENDERED) || (!json && !settings.given(ITEMS) && this.value(INITIAL) === 0)) return
    host.setAttribute(RENDERED, "")

    reporting(element, () => {
      const entries = unwrapList(
        json && json !== "null" ? json : this.value(ITEMS),
        () => keysOfNewItem(this.list),
        source,
      )
      if (!entries) throw new Misuse(`${source} is ignored. Use a JSON array of objects.`)
      checkItemCount(this.list.items.length + entries.length, source)
      this.append(checkItemData(entries, source))
    })
    reporting(element, () => {
      const wanted = Math.min(this.value(INITIAL), this.value(MAX))
      checkItemCount(wanted, valueAttribute(kind.identifier, INITIAL.name))
      this.append(Array.from({ length: wanted - this.list.items.length }))
    })
  }
}
