import { makeIdsUnique } from "../../dom/ids.js"
import { MADE, REMOVED } from "../../dom/markers.js"
import type { Place } from "../../dom/place.js"
import { setFlag } from "../../fields/flag.js"
import type { Template } from "../../templates/template.js"
import type { Features } from "../features/features.js"
import type { Edit, ItemData } from "../features/hooks.js"
import type { Item, ItemHost } from "../item.js"
import type { Page } from "../page.js"
import type { ListScan } from "../reading/scan.js"
import type { Roster } from "../roster.js"

/** An item that is not in the page yet. */
export interface Draft {
  item: Item
  template: Template
  fragment: DocumentFragment
  /** The page's arrival count at the time. */
  builtAt: number
  /** What it was filled with, the `defaults` value included. */
  data?: ItemData | undefined
}

interface Host extends ItemHost {
  readonly page: Page<unknown>
  readonly features: Features
  readonly scan: ListScan
  prepare(template: Template, data: ItemData | undefined, label: string): Draft
}

/** Adds and removes items, which is all that `Base` does. With any pack, a list has a `ListEditor` instead. */
export class BaseEditor {
  protected readonly list: Host
  protected readonly roster: Roster

  constructor(list: Host, roster: Roster) {
    this.list = list
    this.roster = roster
  }

  /** For a draft that needed more than data, or that listeners had to see first. */
  insert({ item, fragment, builtAt, data }: Omit<Draft, "template">, place: Place): void {
    if (builtAt !== this.list.page.arrivalCount) this.makeRoomFor(item)
    this.note({ kind: "arrival", item, wasFlagged: false })
    item.transition("insert")
    if (data && item.hasFlagSet) for (const step of ["flag", "vanish"] as const) item.transition(step)
    this.admit(item, place)
    place.parent.insertBefore(fragment, place.next)
  }

  /** Sets the flag of an item, which stays in sight until `vanish`. */
  flag(item: Item): void {
    if (item.flags.length === 0) item.addHiddenInput(item.names.nameFor(this.list.flagName)).setAttribute(MADE, "")
    item.flags.forEach(setFlag)
    for (const element of item.elements) element.setAttribute(REMOVED, "flagged")
    item.transition("flag")
    this.roster.retire(item)
    this.touch(item)
  }

  /** Takes an item out of the list. It stays in sight until `vanish`. */
  dismiss(item: Item): void {
    item.transition("dismiss")
    this.roster.leaving.add(item)
    this.roster.delete(item)
  }

  /** Ends removals. A flagged item goes out of sight, and a dismissed one leaves the page. */
  vanish(...items: Item[]): void {
    for (const item of items) {
      item.transition("vanish")
      this.roster.leaving.delete(item)
      if (item.isFlagged) this.touch(item)
    }
    this.takeOut(items.filter(({ state }) => state === "detached"))
  }

  /** Takes an item out for good. */
  discard(item: Item): void {
    if (item.isLive || item.isFlagged) this.roster.delete(item)
    this.roster.detached.delete(item)
    this.roster.leaving.delete(item)
    for (const node of [...item.nodes, ...item.bookmarks.splice(0)]) node.remove()
    item.transition("drop")
  }

  /** Has the features render the item again, or with none given, only what belongs to the list as a whole. */
  touch(item?: Item): void {
    const { change } = this.roster
    if (item) change.touched.add(item)
    else change.isRescan = true
  }

  protected takeOut(items: Item[]): void {
    for (const item of items) this.discard(item)
  }

  protected note(edit: Edit): void {
    this.list.features.notify("noteEdit", edit)
  }

  protected admit(item: Item, place: Place): void {
    this.list.page.arrivalCount++
    this.roster.add(item, place)
    this.roster.change.arrivals.add(item)
    this.touch(item)
  }

  // While the item was out of the page, others may have taken its ids and, in a sequence, its key.
  protected makeRoomFor(item: Item): void {
    const list = this.list
    list.features.service("keys")?.takeNextKey(item)
    makeIdsUnique(item.nodes, list.element.getRootNode())
  }
}
