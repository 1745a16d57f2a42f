import { inertShellOf } from "../../dom/tree.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { rename } from "../../templates/renaming.js"
import { morph } from "../../turbo/morpher.js"
import { Baseline } from "../resetting/baseline.js"
import { ItemMerge, type Region } from "./item_merge.js"
import { mergeWhole } from "./list_merge.js"
import { conflictsOf, type Merge } from "./merge.js"
import { becomeRecord, releaseMarkup } from "./records.js"
import { listAround } from "./sent_lists.js"

/** Merges a morph of one item, or of a part of one. The rest of the list stays as it is, so the item keeps its key. */
export function mergeIntoItem(merge: Merge, list: List, item: Item, region: Region, beside: HTMLElement[]): void {
  const isWhole = region.live === item.element
  const wrapper = isWhole ? region.sent : inertShellOf(item.element, [region.sent])
  const [sent] = listAround(list, [wrapper, ...beside]).all
  if (!sent) return morph(region.live, region.sent)

  if (sent.names.key && sent.names.key !== item.names.key) {
    rename([{ nodes: sent.nodes, names: sent.names, key: item.names.key, slots: list.templates.slots }])
    sent.names = sent.names.withKey(item.names.key)
    for (const nested of list.listsIn(sent)) nested.invalidate()
  }
  if (isWhole && !item.recordId && sent.recordId) adoptRecord(merge, list, item, sent)
  list.change((editor) => {
    const part = isWhole && !region.isOfChildren ? undefined : region
    new ItemMerge(merge, list, item, sent).run(mergeWhole, part)
    editor.touch(item)
    // The position that was sent may not be the item's place on screen.
    list.invalidate()
    list.catchUp()
  })
  releaseMarkup(sent)
  conflictsOf(merge, list)
}

function adoptRecord(merge: Merge, list: List, item: Item, sent: Item): void {
  becomeRecord(item, sent)
  for (const { newItems } of merge.submissions) newItems.delete(item)
  list.features.get(Baseline).items.set(item, false)
}
