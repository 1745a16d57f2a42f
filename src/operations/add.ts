import type { Item } from "../list/item.js"
import { buildFromData } from "../list/item_data.js"
import { checkItemCount } from "../list/json.js"
import { insert } from "../list/membership.js"
import { placeAfter } from "../list/placement.js"
import type { Template } from "../list/template.js"
import type { ItemData } from "../options.js"
import { countBefore, type Place } from "../page/place.js"
import type { View } from "../presenters/view.js"
import { welcome } from "./arrival.js"
import { admitsAnother } from "./bounds.js"

export interface Addition {
  template: Template
  /** Asked again after `before-add`, whose listeners may change the list. */
  place(): Place
  count: number
  data: ItemData | undefined
  takesFocus: boolean
}

export function add(view: View, { template, place, count, data, takesFocus }: Addition): Item[] {
  const { list } = view
  checkItemCount(Math.min(list.items.length + count, list.settings.max), `Adding ${count}`)
  const added: Item[] = []
  const nextPlace = (): Place => {
    const previous = added.at(-1)
    return previous && list.all.includes(previous) ? placeAfter(previous) : place()
  }

  for (let turn = 0; turn < count && admitsAnother(view); turn++) {
    const index = countBefore(list.items, nextPlace())
    const draft = buildFromData(list, template, data, String(index + 1))
    const { item } = draft
    if (!view.emit("before-add", { wrapper: item.element }, item, index)) continue
    if (!admitsAnother(view)) break
    insert(draft, nextPlace())
    added.push(item)
    welcome(view, item, "added", takesFocus && added.length === 1)
    view.emit("after-add", { wrapper: item.element }, item)
  }

  view.animator.enter(added)
  if (added.length > 0) view.emitChange("add", added.length === 1 ? added[0] : undefined)
  return added
}
