import { UNSAVED } from "../../dom/markers.js"
import { before, bookmark, endOf, type Place } from "../../dom/place.js"
import { type Control, isFormControl } from "../../fields/control.js"
import type { ListEditor } from "../../list/editor.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { defaultPlace, placeAfter, placeBefore } from "../../list/placement.js"
import { Baseline } from "../baseline.js"
import { isEdited } from "../dirty.js"
import { arrange } from "../ordering/arranging.js"
import { Positions } from "../ordering/positions.js"
import { Reset } from "../reset.js"
import { Undo } from "../undo.js"
import { Counterparts } from "./counterparts.js"
import { ItemMerge, type Region } from "./item_merge.js"
import { conflictsOf, type Merge } from "./merge.js"
import { looseParts, RecordMerge, type RecordParts } from "./record_merge.js"
import { becomeNew, becomeRecord, bringIn, releaseDistantNodes, takeKeys, takeOut } from "./records.js"
import { renderData } from "./sent_lists.js"
import type { Submission } from "./submission.js"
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
  readonly #baseline: Baseline
  /** The items in the regions, each with its record id. Removed ones are among them. */
  readonly #ids: Map<Item, string>
  readonly #sentItems: Item[]

  /** The ids may have been read earlier, as the morph of the page around the list can reach an id input. */
  constructor(merge: Merge, list: List, sent: List, regions: Region[], knownIds?: Map<Item, string>) {
    this.#merge = merge
    this.#list = list
    this.#sent = sent
    this.#regions = regions
    this.#baseline = list.features.get(Baseline)
    list.features.notify("settle")
    list.catchUp()
    renderData(sent)
    const isCovered = ({ element, bookmarks }: Item): boolean =>
      regions.some(({ live }) => live.contains(bookmarks[0] ?? element))
    const items = [...list.all, ...list.detached].filter(isCovered)
    this.#ids = new Map(items.map((item) => [item, knownIds?.get(item) ?? item.recordId]))
    this.#sentItems = sent.all.filter(({ element }) => regions.some((region) => region.sent.contains(element)))
  }

  run(): void {
    const list = this.#list
    const counterparts = new Counterparts(this.#merge, list, this.#ids, this.#sentItems)
    const isReordered = this.#baseline.isReordered()
    const isRefusal = this.#merge.answered?.isSaved === false
    // A refusal brings the order that was submitted, and so may a submit that was not answered.
    const mayBringOrder = this.#merge.submissions.filter(
      (each) => each.isInDoubt || (isRefusal && each === this.#merge.answered),
    )
    const keepsOrder = (isReordered && !isRefusal) || mayBringOrder.some((each) => each.isOrderOutdated(list))
    const removed = new Set([...counterparts].flatMap(([item, sent]) => (this.#isRemoved(item, sent) ? item : [])))
    const unpaired = list.all.filter((item) => this.#ids.has(item) && !counterparts.has(item))
    const own = new Set(unpaired.filter((item) => this.#isWanted(item)))
    // A new item that was submitted and then removed is kept, so that its record is removed too when it comes.
    for (const item of list.detached) {
      if (counterparts.has(item) || !this.#merge.submissions.some(({ newItems }) => newItems.has(item))) continue
      own.add(item)
      removed.add(item)
    }
    const unsaved = new Set(
      [...counterparts.keys()].filter((item) => this.#staysUnsaved(item, counterparts.get(item)!)),
    )
    for (const item of [...this.#ids.keys(), ...this.#sentItems]) releaseDistantNodes(item)

    list.change((editor) => {
      for (const item of this.#ids.keys()) if (!counterparts.has(item) && !own.has(item)) editor.discard(item)
      // For the length of the merge, every record has its place in the page.
      for (const item of [...counterparts.keys(), ...own]) {
        if (item.state === "detached" || (item.isFlagged && !removed.has(item))) editor.restore(item)
      }
      for (const [item, sent] of counterparts) if (!sent.isNew && sent.recordId) becomeRecord(item, sent)
      const current = list.all.filter((item) => this.#ids.has(item))
      for (const item of own) if (this.#ids.get(item)) becomeNew(editor, list, item)
      takeKeys(editor, list, counterparts, this.#sentItems)
      for (const [item, sent] of counterparts) {
        new ItemMerge(this.#merge, list, item, sent).run((nested, sentList) =>
          mergeWhole(this.#merge, nested, sentList),
        )
      }

      const theirs = this.#bringInRecords(editor, counterparts, current[0])
      const order = weave({ theirs, current, own, removed, keepsOrder })
      arrange(editor, list, order, { passesOthers: true })
      this.#morphRegions(order, own)
      for (const item of removed) if (item.isLive) takeOut(editor, list, item)
      for (const item of theirs) item.element.toggleAttribute(UNSAVED, unsaved.has(item))
      this.#rebase(theirs, isRefusal && (isReordered || keepsOrder))

      const positions = list.features.get(Positions)
      if (keepsOrder) positions.takeCharge()
      else if (own.size + removed.size === 0 && list.all.length === theirs.length) positions.standDown()
      else positions.follow()
      list.invalidate()
      list.catchUp()
    })
    for (const submission of this.#merge.submissions) submission.didMerge(list)
    conflictsOf(this.#merge, list)
  }

  #isRemoved(item: Item, sent: Item): boolean {
    const wasFlaggedInSubmit = this.#merge.answered?.lists.get(this.#list)?.get(item)
    if (wasFlaggedInSubmit !== undefined) return wasFlaggedInSubmit === !item.isLive ? sent.isFlagged : !item.isLive
    return !item.isLive || (sent.isFlagged && !this.#baseline.items.get(item))
  }

  /** Whether an item stays though the server has sent nothing for it. */
  #isWanted(item: Item): boolean {
    const list = this.#list
    // It was submitted as new, or as removed and has come back since.
    const wasSubmitted = ({ newItems, unsavedItems, lists }: Submission): boolean =>
      (newItems.has(item) && unsavedItems.has(item)) || Boolean(lists.get(list)?.get(item))
    return (
      item.isLive &&
      (this.#baseline.isUnsaved(item) || isEdited(list, item) || this.#merge.submissions.some(wasSubmitted))
    )
  }

  /** A refusal sends the person's new and removed items back, and has stored none of that. */
  #staysUnsaved(item: Item, sent: Item): boolean {
    const isRefusal = this.#merge.answered?.isSaved === false
    return isRefusal && (sent.isFlagged || (sent.recordId === "" && this.#baseline.isUnsaved(item)))
  }

  /** Returns the item in the page for each that was sent. */
  #bringInRecords(editor: ListEditor, counterparts: Counterparts, first: Item | undefined): Item[] {
    const list = this.#list
    const itemFor = new Map([...counterparts].map(([item, sent]) => [sent, item]))
    let previous: Item | undefined
    return editor.admitMany(() =>
      this.#sentItems.map((sent) => {
        const place = (): Place =>
          previous ? placeAfter(previous) : first ? placeBefore(first) : this.#emptyPlace(list, "live")
        return (previous = itemFor.get(sent) ?? bringIn(editor, list, sent, place()))
      }),
    )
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
    const places = order.map((item): [Item, Text] => [item, own.has(item) ? spot : (spot = spots.shift()!)])

    for (const { live, sent, isOfChildren } of this.#regions) {
      const [parts, sentParts] = [partsOutsideItems(list, live), partsOutsideItems(this.#sent, sent)]
      const surroundings = new Surroundings(list)
      for (const [item, spot] of places) if (sent.contains(spot)) surroundings.place(item.elements, before(spot))
      for (const spot of new Set(places.map(([, spot]) => spot))) if (sent.contains(spot)) spot.remove()
      const record = new RecordMerge(this.#merge, list, undefined, parts, sentParts)
      record.mergeValues()
      record.dropUnsent(live)
      record.mergeAttributes()
      record.morphAround(surroundings, live, sent, isOfChildren)
    }
  }

  /** From now on, reset and `isDirty` go by what has just been sent. */
  #rebase(theirs: Item[], hasUnsavedOrder: boolean): void {
    const baseline = this.#baseline
    const earlier = [...baseline.items]
    const first = earlier.findIndex(([item]) => this.#ids.has(item))
    const others = earlier.filter(([item]) => !this.#ids.has(item) && item.state !== "gone")
    const sent = theirs.map((item, index): [Item, boolean] => [item, this.#sentItems[index]!.isFlagged])
    const split = first < 0 ? others.length : first
    baseline.items = new Map([...others.slice(0, split), ...sent, ...others.slice(split)])
    baseline.hasUnsavedOrder = hasUnsavedOrder
    this.#list.features.get(Reset).forgetHomes()
    this.#list.features.get(Undo).startAfresh()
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
