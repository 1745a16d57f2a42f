import { REMOVED } from "../../dom/markers.js"
import { before, type Place } from "../../dom/place.js"
import { type Control, isRadio } from "../../fields/control.js"
import { unsetFlag } from "../../fields/flag.js"
import { adoptAsDefault, hasState, setState, stateOf, type States, tickedRivalOf } from "../../fields/state.js"
import type { ItemNames } from "../../names/item_names.js"
import type { Template } from "../../templates/template.js"
import type { ItemData, Overwritten } from "../features/hooks.js"
import type { Item } from "../item.js"
import { BaseEditor, type Draft } from "./base_editor.js"

export type { Draft }

type Earlier = Omit<Overwritten, "item"> & { item: Item | undefined }

/**
 * The ways to change a list. `list.change` hands it out, and has the features render what it has recorded. Undo hears
 * of each edit from here, so no other feature needs to know how to take one back.
 */
export class ListEditor extends BaseEditor {
  #overwritten: Map<Control, Overwritten> | undefined

  /**
   * The one way to write values, in a draft or in the page. Widgets show them, and `record` notes what they replace.
   * With `asDefault`, which a draft always has, they also go into the markup. A control that is in no item is not noted.
   */
  write(item: Item | undefined, states: States, { asDefault = false } = {}): void {
    const { features } = this.list
    const controls = states.map(([control]) => control)
    const isDraft = item?.state === "draft"
    const earlier = isDraft ? [] : this.#statesAtRisk(item, states)
    for (const [control, state] of states) setState(control, state)
    if (isDraft || asDefault) controls.forEach(adoptAsDefault)
    if (isDraft) features.service("valueKeeper")?.didFill(item, controls)

    for (const entry of earlier.filter(differsNow)) {
      if (entry.item && !this.#overwritten?.has(entry.control))
        this.#overwritten?.set(entry.control, entry as Overwritten)
      features.notify("didWrite", entry.control)
    }
  }

  /** Has undo take back what the work writes. Returns what it has overwritten. */
  record(work: () => void): Overwritten[] {
    const overwritten = (this.#overwritten = new Map<Control, Overwritten>())
    try {
      work()
    } finally {
      this.#overwritten = undefined
    }
    const changed = [...overwritten.values()].filter(differsNow)
    this.note({ kind: "write", overwritten: changed })
    return changed
  }

  /** Builds, fills and inserts an item. The label names it in warnings. */
  add(template: Template, data: ItemData | undefined, label: string, place: Place): Draft {
    const draft = this.list.prepare(template, data, label)
    this.insert(draft, place)
    return draft
  }

  /** For work that inserts or restores many items. The list's order is right again only once it has ended. */
  admitMany<Result>(work: () => Result): Result {
    this.roster.defersOrder = true
    try {
      return work()
    } finally {
      this.roster.defersOrder = false
      this.roster.followOrder(this.list.scan.findWrappers())
    }
  }

  /** Brings back a flagged or a detached item. */
  restore(item: Item): void {
    this.note({ kind: "arrival", item, wasFlagged: item.isFlagged })
    this.roster.change.returned.add(item)
    if (item.state === "detached") return this.#reattach(item)
    item.fields.get(this.list.flagName)?.controls.forEach(unsetFlag)
    item.forget()
    item.transition("restore")
    this.roster.delete(item)
    this.admit(item, before(item.element))
  }

  /** Records that `moveNodes` gives these items other places. Only packs have the code that moves them. */
  move(items: Item[], moveNodes: () => void): void {
    this.note({ kind: "move", items })
    for (const item of items) this.list.features.notify("willMove", item)
    moveNodes()
    this.roster.followOrder(this.list.scan.findWrappers())
  }

  /** Records that `moveNodes` takes the item to a place in another editor's list. It stays the same record. */
  transfer(item: Item, target: ListEditor, place: Place, moveNodes: () => void): void {
    this.note({ kind: "transfer", items: [item] })
    this.list.features.notify("willMove", item)
    this.roster.delete(item)
    target.admit(item, place)
    target.roster.change.returned.add(item)
    moveNodes()
    item.host = target.list
    target.list.features.notify("didReceive", item, this.list)
  }

  /** Records that the item has been given other names. Only packs have the code that does so. */
  noteNames(item: Item, names: ItemNames): void {
    item.names = names
    this.roster.change.rekeyed.add(item)
  }

  /** An item's place is kept if a feature may bring it back. */
  protected override takeOut(items: Item[]): void {
    const { features } = this.list
    const kept = new Set(items.filter((item) => features.keeps(item)))
    // All are told before any leaves, so that what measures them lays the page out once.
    for (const item of kept) features.notify("willDetach", item)
    for (const item of items) {
      if (kept.has(item)) this.#detach(item)
      else this.discard(item)
    }
  }

  #statesAtRisk(item: Item | undefined, states: States): Earlier[] {
    // Ticking a radio unticks another, which may be another item's.
    const rivals = states.filter(ticksRadio).flatMap(([radio]) => tickedRivalOf(radio) ?? [])
    return [...new Set([...states.map(([control]) => control), ...rivals])].map((control) => ({
      item: (rivals.includes(control) && this.list.page.owners.around(control)) || item,
      control,
      state: stateOf(control),
    }))
  }

  #detach(item: Item): void {
    this.roster.detached.add(item)
    item.bookmarks = item.nodes.map((node) => {
      const bookmark = document.createTextNode("")
      node.replaceWith(bookmark)
      return bookmark
    })
  }

  #reattach(item: Item): void {
    const { nodes } = item
    const bookmarks = item.bookmarks.splice(0)
    // A scan passes over a leaving item. Its fields are let back into the form when it renders.
    for (const element of item.elements) if (element.hasAttribute(REMOVED)) element.setAttribute(REMOVED, "returning")
    this.makeRoomFor(item)
    this.list.features.service("valueKeeper")?.willReattach(item)
    this.roster.detached.delete(item)
    item.transition("restore")
    this.admit(item, before(bookmarks[nodes.findIndex((node) => node.contains(item.element))]!))
    bookmarks.forEach((bookmark, index) => bookmark.replaceWith(nodes[index]!))
  }
}

export function differsNow({ control, state }: Earlier): boolean {
  return !hasState(control, state)
}

function ticksRadio([control, state]: States[number]): boolean {
  return state === true && isRadio(control)
}
