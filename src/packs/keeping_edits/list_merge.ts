import { UNSAVED } from "../../dom/markers.js"
import { writeAttribute } from "../../dom/overrides.js"
import { before, bookmark, endOf, type Place } from "../../dom/place.js"
import { type Control, isFormControl } from "../../fields/control.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { arrange } from "../../list/writing/arranging.js"
import type { ListEditor } from "../../list/writing/editor.js"
import { defaultPlace, placeAfter, placeBefore } from "../../list/writing/placement.js"
import { Baseline, MOVED } from "../resetting/baseline.js"
import { ItemMerge, type Region } from "./item_merge.js"
import { didMergeList, type Merge } from "./merge.js"
import { MergePlan } from "./merge_plan.js"
import { looseParts, RecordMerge, type RecordParts } from "./record_merge.js"
import { becomeNew, becomeRecord, bringIn, releaseDistantNodes, releaseMarkup, takeKeys, takeOut } from "./records.js"
import { renderData } from "./sent_lists.js"
import { Surroundings } from "./surroundings.js"
import { weave } from "./weaving.js"

/**
 * Merges the items that the server has sent into a list. Every item that stays keeps its elements. It may pass a limit,
 * as nothing that was typed is dropped.
 */
export class ListMerge {
  readonly #merge: Merge
  readonly #list: List
  readonly #sent: List
  readonly #regions: Region[]
  /** The items in the regions, each with its record id. Removed ones are among them. */
  readonly #ids: Map<Item, string>
  readonly #sentItems: Item[]

  /** The ids may have been read earlier, as the morph of the page around the list can reach an id input. */
  constructor(merge: Merge, list: List, sent: List, regions: Region[], knownIds?: Map<Item, string>) {
    this.#merge = merge
    this.#list = list
    this.#sent = sent
    this.#regions = regions
    list.features.service("animation")?.settle()
    list.catchUp()
    renderData(sent)
    const isCovered = ({ element, bookmarks }: Item): boolean =>
      regions.some(({ live }) => live.contains(bookmarks[0] ?? element))
    const items = [...list.all, ...list.detached].filter(isCovered)
    this.#ids = new Map(items.map((item) => [item, knownIds?.get(item) ?? item.recordId]))
    this.#sentItems = sent.all.filter(({ element }) => regions.some((region) => region.sent.contains(element)))
    merge.moved.noteSent(list, this.#sentItems)
  }

  run(): void {
    const list = this.#list
    const plan = new MergePlan(this.#merge, list, this.#ids, this.#sentItems)
    for (const item of [...this.#ids.keys(), ...this.#sentItems]) releaseDistantNodes(item)

    list.change((editor) => {
      this.#settleRecords(editor, plan)
      const current = list.all.filter((item) => this.#ids.has(item))
      takeKeys(editor, list, plan.counterparts, this.#sentItems)
      for (const [item, sent] of plan.counterparts) new ItemMerge(this.#merge, list, item, sent).run(mergeWhole)

      const theirs = this.#bringInRecords(editor, plan, current[0])
      const order = weave({ ...plan, theirs, current })
      arrange(editor, list, order, { passesOthers: true })
      this.#morphRegions(order, plan.own)

      for (const item of plan.removed) if (item.isLive) takeOut(editor, list, item)
      this.#rebase(theirs, plan)
      this.#settlePositions(theirs, plan)
      list.invalidate()
      list.catchUp()
    })
    this.#sentItems.forEach(releaseMarkup)
    didMergeList(this.#merge, list)
  }

  /** Drops the items that the server has deleted, and has every other one stand for the record that it now has. */
  #settleRecords(editor: ListEditor, { counterparts, own, elsewhere, removed }: MergePlan): void {
    for (const [item, id] of this.#ids) {
      const sent = counterparts.get(item)
      if (!sent && !own.has(item)) {
        editor.discard(item)
        continue
      }
      // For the length of the merge, every record has its place in the page.
      const comesBack = item.isFlagged && !removed.has(item)
      if (comesBack || item.state === "detached") editor.restore(item)

      if (!sent && id && !elsewhere.has(item)) becomeNew(editor, this.#list, item, this.#merge.moved)
      else if (sent?.recordId && !sent.isNew) becomeRecord(item, sent)
    }
  }

  /** Returns the item in the page for each that was sent. */
  #bringInRecords(editor: ListEditor, { counterparts, departed }: MergePlan, first: Item | undefined): Item[] {
    const list = this.#list
    const itemFor = new Map([...counterparts].map(([item, sent]) => [sent, item]))
    const theirs: Item[] = []
    const nextPlace = (): Place => {
      const previous = theirs.at(-1)
      if (previous) return placeAfter(previous)
      return first ? placeBefore(first) : this.#emptyPlace(list, "live")
    }
    editor.admitMany(() => {
      for (const sent of this.#sentItems) theirs.push(itemFor.get(sent) ?? bringIn(editor, list, sent, nextPlace()))
    })
    this.#sentItems.forEach((sent, index) => {
      if (!itemFor.has(sent)) this.#merge.moved.didBringIn(theirs[index]!, sent, departed.get(sent))
    })
    return theirs
  }

  /** Where the first item goes in a list that has none. */
  #emptyPlace(list: List, side: "live" | "sent"): Place {
    const [template] = this.#list.templates.all
    const place = template && defaultPlace(list, template)
    const isCovered = this.#regions.some((region) => place && region[side].contains(place.parent as Node))
    return isCovered ? place! : endOf(this.#regions[0]![side])
  }

  /** Morphs all that is not an item. The items take the places of the sent ones, and the person's follow their neighbours. */
  #morphRegions(order: Item[], own: Set<Item>): void {
    const list = this.#list
    const start = this.#sentItems[0] ? placeBefore(this.#sentItems[0]) : this.#emptyPlace(this.#sent, "sent")
    let spot = bookmark(start)
    const spots = this.#sentItems.map((sent) => bookmark(placeBefore(sent)))
    for (const node of this.#sentItems.flatMap(({ nodes }) => nodes)) node.remove()
    const places: [Item, Text][] = []
    for (const item of order) {
      if (!own.has(item)) spot = spots.shift()!
      places.push([item, spot])
    }

    for (const { live, sent, isOfChildren } of this.#regions) {
      const [parts, sentParts] = [partsOutsideItems(list, live), partsOutsideItems(this.#sent, sent)]
      const surroundings = new Surroundings(list)
      for (const [item, spot] of places) if (sent.contains(spot)) surroundings.place(item.elements, before(spot))
      for (const [, spot] of places) if (sent.contains(spot)) spot.remove()
      const record = new RecordMerge(this.#merge, list, undefined, parts, sentParts)
      record.mergeValues()
      record.dropUnsent(live)
      record.mergeAttributes()
      record.morphAround(surroundings, live, sent, isOfChildren)
    }
  }

  /** From now on, reset, undo and `isDirty` go by what has just been sent. */
  #rebase(theirs: Item[], { unsaved, elsewhere, isSentOrderUnsaved }: MergePlan): void {
    const { features } = this.#list
    const baseline = features.get(Baseline)
    const isSettled = (item: Item): boolean => this.#ids.has(item) && !elsewhere.has(item)
    const entries = [...baseline.items].filter(([item]) => !isSettled(item) && item.state !== "gone")
    const firstCovered = [...baseline.items.keys()].findIndex(isSettled)
    const sent = theirs.map((item, index): [Item, boolean] => [item, this.#sentItems[index]!.isFlagged])
    // The items outside the regions keep their places before and after the sent ones.
    const later = firstCovered < 0 ? [] : entries.splice(firstCovered)
    baseline.items = new Map([...entries, ...sent, ...later])
    baseline.hasUnsavedOrder = isSentOrderUnsaved
    for (const item of theirs) {
      const mark = this.#merge.moved.isGuest(item) && item.recordId ? MOVED : ""
      writeAttribute(item.element, UNSAVED, unsaved.has(item) ? mark : null)
    }
    features.notify("didRebase")
  }

  #settlePositions(theirs: Item[], { keepsOrder, removed }: MergePlan): void {
    const positions = this.#list.features.service("positions")
    const isAsSent = removed.size === 0 && this.#list.all.length === theirs.length
    if (keepsOrder) positions?.useOrder()
    else if (isAsSent) positions?.standDown()
    else positions?.follow()
  }
}

export function mergeWhole(merge: Merge, list: List, sent: List): void {
  new ListMerge(merge, list, sent, [{ live: list.element, sent: sent.element }]).run()
}

function partsOutsideItems(list: List, root: HTMLElement): RecordParts {
  const found: Control[] = []
  const search = (parent: Element): void => {
    for (const child of parent.children) {
      if (list.page.owners.has(child)) continue
      if (isFormControl(child)) found.push(child as Control)
      else search(child)
    }
  }
  search(root)
  return looseParts(found, [root])
}
