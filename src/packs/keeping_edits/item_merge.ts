import { findIn } from "../../dom/tree.js"
import { type Control, CONTROL_SELECTOR, isFormControl, nameOf } from "../../fields/control.js"
import { statesOf } from "../../fields/state.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { associationOf } from "../../list/reading/association.js"
import { morph } from "../../turbo/morpher.js"
import { Baseline } from "../resetting/baseline.js"
import type { Merge } from "./merge.js"
import { controlsAmong, RecordMerge, type RecordParts } from "./record_merge.js"
import { takeIds } from "./records.js"
import { keylessMarkup, SentMarkup } from "./sent_markup.js"
import { Surroundings } from "./surroundings.js"

/** A part of the page, with what the server has sent for it. */
export interface Region {
  live: HTMLElement
  sent: HTMLElement
  /** Whether only its children were sent. */
  isOfChildren?: boolean
}

/** It is passed in, as a merge of a list needs the merge of an item in its turn. */
type MergeList = (merge: Merge, list: List, sent: List) => void

/** Merges what the server has sent for an item into the item, which has the same key by now. */
export class ItemMerge {
  readonly #merge: Merge
  readonly #list: List
  readonly #item: Item
  readonly #sent: Item
  readonly #markup: SentMarkup

  constructor(merge: Merge, list: List, item: Item, sent: Item) {
    this.#merge = merge
    this.#list = list
    this.#item = item
    this.#sent = sent
    this.#markup = list.page.shared(SentMarkup)
  }

  /** With a part, only that much of the item was sent. */
  run(mergeList: MergeList, part?: Region): void {
    const [list, item, sent] = [this.#list, this.#item, this.#sent]
    const lists = this.#pairLists()
    const regions = part ? [part] : this.#pairNodes()
    // Before the inner lists are merged, which uses their markup up.
    const changed = regions.filter((region) => lists.size > 0 || this.#hasChanged(region))
    for (const [nested, sentList] of lists) {
      if (this.#merge.keepsEdits(nested)) mergeList(this.#merge, nested, sentList)
      else morph(nested.element, sentList.element)
    }
    if (lists.size > 0) for (const each of [item, sent]) each.forget()

    const record = new RecordMerge(this.#merge, list, item, partsOf(item), partsOf(sent))
    if (!item.names.key) takeIds(list, item, record.pairs)
    record.mergeValues()
    for (const { live } of regions) record.dropUnsent(live)
    if (changed.length > 0) record.mergeAttributes()
    for (const { live, sent: sentElement, isOfChildren } of changed) {
      if (record.pairs.has(live as Control)) continue
      const surroundings = new Surroundings(list, item.names.prefix)
      for (const [{ element }, sentList] of lists) {
        if (live.contains(element)) surroundings.keep(element, sentList.element, live)
      }
      record.morphAround(surroundings, live, sentElement, isOfChildren)
    }
    item.forget()
  }

  #pairLists(): Map<List, List> {
    const [lists, sentLists] = [this.#list.listsIn(this.#item), this.#list.listsIn(this.#sent)]
    const pairs = new Map<List, List>()
    for (const [index, nested] of lists.entries()) {
      const association = associationOf(nested, this.#item)
      const namesake = sentLists.find((other) => associationOf(other, this.#sent) === association)
      // An empty list with no template has no names to go by.
      const counterpart = lists.length === sentLists.length ? sentLists[index] : namesake
      if (counterpart) pairs.set(nested, counterpart)
    }
    return pairs
  }

  /** Pairs the wrappers, and the nodes that stand beside them. One with no counterpart comes or goes. */
  #pairNodes(): Region[] {
    const [item, sent] = [this.#item, this.#sent]
    const besideIn = ({ elements, element }: Item): HTMLElement[] => elements.filter((node) => !node.contains(element))
    const unpaired = besideIn(item)
    const regions = [{ live: item.element, sent: sent.element }]
    for (const node of besideIn(sent)) {
      const index = unpaired.findIndex((other) => other.localName === node.localName && nameOf(other) === nameOf(node))
      if (index >= 0) regions.push({ live: unpaired.splice(index, 1)[0]!, sent: node })
      else this.#bringIn(node)
    }
    // A stream for one item may leave its id out.
    const dropped = unpaired.filter((node) => this.#markup.has(node) && !isFormControl(node))
    for (const node of dropped) node.remove()
    item.release((node) => dropped.includes(node as HTMLElement))
    return regions
  }

  #bringIn(node: HTMLElement): void {
    const copy = document.importNode(node, true)
    this.#item.run.at(-1)!.after(copy)
    this.#item.adopt(copy)
    this.#markup.copy(copy, () => this.#item.names.prefix)
    this.#list.features.get(Baseline).accept(statesOf(findIn<Control>([copy], CONTROL_SELECTOR)))
  }

  // The values of inputs are merged in any case, and most often nothing else has changed.
  #hasChanged({ live, sent }: Region): boolean {
    const known = this.#markup.get(live)
    const withoutValues = (markup: string): string =>
      markup.replace(/(<input(?![^>]*type="(?:radio|checkbox|submit|button)")[^>]*?) value="[^"]*"/g, "$1")
    if (!known) return true
    return (
      withoutValues(keylessMarkup(known.twin, known.prefix)) !==
      withoutValues(keylessMarkup(sent, this.#item.names.prefix))
    )
  }
}

function partsOf(item: Item): RecordParts {
  return { fields: item.fields, controls: controlsAmong(item.find<Control>(CONTROL_SELECTOR), item.names) }
}
