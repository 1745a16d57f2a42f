import { Misuse, reporting } from "../errors.js"
import type { Item } from "../list/item.js"
import { buildFromData } from "../list/item_data.js"
import { defaultsFor } from "../list/identifiers.js"
import { checkItemCount, checkItemData, entriesOf, parseJSON } from "../list/json.js"
import type { List } from "../list/list.js"
import { discard, insert } from "../list/membership.js"
import { defaultPlace, placeAfter } from "../list/placement.js"
import { prefillHost } from "../list/refill.js"
import { valueAttribute } from "../list/settings.js"
import type { ItemData } from "../options.js"
import { RENDERED } from "../page/markers.js"

/** Renders `items` and `initial`, once for each HTML that the server sends. It is loading, so it fires no events. */
export function prefill(list: List): void {
  const host = prefillHost(list)
  const { element, settings } = list
  const source = host === element ? valueAttribute(list.identifier, "items") : "the data target"
  const json = (host === element ? element.getAttribute(source) : host.textContent)?.trim()
  const defaults = defaultsFor(list.identifier).items
  if (host.hasAttribute(RENDERED) || (!json && !defaults && settings.initial === 0)) return
  host.setAttribute(RENDERED, "")

  reporting(element, () => {
    const entries = json && json !== "null" ? entriesOf(parseJSON(json)) : (defaults ?? [])
    if (!entries) throw new Misuse(`${source} is ignored. Use a JSON array of objects.`)
    checkItemCount(list.items.length + entries.length, source)
    render(list, checkItemData(entries, source))
  })
  reporting(element, () => {
    const wanted = Math.min(settings.initial, settings.max)
    checkItemCount(wanted, valueAttribute(list.identifier, "initial"))
    render(list, Array.from({ length: wanted - list.items.length }))
  })
  list.note().edited = false
}

function render(list: List, entries: (ItemData | undefined)[]): void {
  const rendered: Item[] = []
  try {
    for (const data of entries) {
      const template = list.templates.find()
      const last = list.all.at(-1)
      const place = last ? placeAfter(last) : defaultPlace(list, template)
      const draft = buildFromData(list, template, data, String(list.items.length + 1))
      insert(draft, place)
      rendered.push(draft.item)
    }
  } catch (error) {
    rendered.forEach(discard)
    throw error
  }
}
