import { UNSAVED } from "../../dom/markers.js"
import { type Control, isNamedControl, nameOf } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { printOf } from "../../fields/prints.js"
import { postedTexts } from "../../fields/posting.js"
import { type States, statesOf } from "../../fields/state.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { differInOrder } from "../../list/orders.js"
import type { Submit } from "../../turbo/submits.js"
import { Baseline } from "../resetting/baseline.js"
import { isEdited } from "../resetting/dirty.js"
import type { StoredValues } from "./stored_values.js"

interface SubmittedField {
  states: States
  print: string
  baseline: Baseline
  /** The baseline of the list in which the field is by now. */
  present(): Baseline
}

/** The items that were ever submitted with no id. All lists share one. */
export class SubmittedItems extends WeakSet<Item> {}

/** What one submit has sent, as far as the server did not have it already. */
export class Submission {
  /** Set when Turbo sends it. */
  submit: Submit | undefined
  /** By the field's first control. */
  readonly fields = new Map<Control, SubmittedField>()
  /** The items of each list in their order, each with whether it was flagged. */
  readonly lists = new Map<List, Map<Item, boolean>>()
  /** The items that had no id, each with the prints of its fields. One leaves when its record has come. */
  readonly newItems = new Map<Item, Map<string, string>>()
  /** Of those, the ones that the person had added or filled in. */
  readonly unsavedItems = new Set<Item>()
  /** The lists that a morph has reached since the submit ended. */
  readonly mergedLists = new Set<List>()
  readonly #listsOfItems = new Map<Item, List>()

  /** `others` are the form's fields outside the list. */
  constructor(list: List, others: Field[]) {
    const baseline = list.features.get(Baseline)
    for (const field of others) if (baseline.isEdited(field)) this.#noteField(field, baseline)
    this.#noteList(list)
  }

  /** Whether the server may have saved it without our knowing. */
  get isInDoubt(): boolean {
    return this.submit?.state === "underway" || this.submit?.state === "unanswered"
  }

  get isSaved(): boolean {
    return this.submit?.state === "saved"
  }

  get isRefused(): boolean {
    return this.submit?.state === "refused"
  }

  /** Whether its outcome is known, and the morph at hand is the first to reach the list since. */
  isJustAnsweredFor(list: List): boolean {
    return !this.isInDoubt && !this.mergedLists.has(list)
  }

  /** Drops the fields that the body lacks, such as a disabled one. They are still edits. */
  begin(submit: Submit): void {
    this.submit = submit
    const names = new Set(submit.body.keys())
    const isMissing = ([control, state]: States[number]): boolean =>
      isNamedControl(control) && !names.has(nameOf(control)) && postedTexts(control, state).length > 0
    for (const [holder, { states }] of this.fields) if (states.some(isMissing)) this.fields.delete(holder)
  }

  /** Undefined for an item that was not in the list at the time. */
  wasFlagged(list: List, item: Item): boolean | undefined {
    return this.lists.get(list)?.get(item)
  }

  /** Whether the person has moved items since. Only the first morph after its end can bring the submitted order. */
  isOrderOutdated(list: List): boolean {
    const submitted = this.lists.get(list)
    if (!submitted || this.mergedLists.has(list)) return false
    return differInOrder(list.items, stayersIn(list, submitted))
  }

  /** Whether the item was submitted in another list than the one that it is in now. */
  hasMovedSince(item: Item): boolean {
    const list = this.#listsOfItems.get(item)
    return list !== undefined && list !== item.host
  }

  didMerge(list: List): void {
    if (this.submit?.state !== "underway") this.mergedLists.add(list)
  }

  /** A later submit has saved all that this one sent. Only its new items may still be waiting for their records. */
  supersede(): void {
    this.fields.clear()
    this.lists.clear()
    this.#listsOfItems.clear()
  }

  /** What was saved is no longer an edit. */
  acceptAll(stored: StoredValues): void {
    for (const holder of [...this.fields.keys()]) this.accept(holder, stored)
    for (const [list, items] of this.lists) {
      const baseline = list.features.get(Baseline)
      // A record that was removed by being left out is deleted now.
      baseline.items = new Map([...items].filter(([{ state }]) => state !== "gone"))
      baseline.hasUnsavedOrder = false
      for (const item of items.keys()) {
        item.element.removeAttribute(UNSAVED)
        item.lostInputs.clear()
        baseline.becomeHomeOf(item)
      }
    }
  }

  /**
   * Of the submits in doubt that sent a new item, any may have made its record. So only the first one's values count as
   * saved, and later ones are edits until the server shows them.
   */
  acceptFirstValues(fields: Field[], stored: StoredValues): void {
    for (const { holder } of fields) {
      const baseline = this.fields.get(holder)?.baseline
      if (baseline && baseline.stateOf(holder) === undefined) this.accept(holder, stored)
    }
  }

  accept(holder: Control, stored: StoredValues): void {
    const { states, print, baseline, present } = this.fields.get(holder)!
    for (const each of new Set([baseline, present()])) {
      each.accept(states)
      each.carriedEdits.delete(holder)
    }
    stored.set(holder, { print, isSubmitted: true })
    this.fields.delete(holder)
  }

  #noteList(list: List): void {
    const baseline = list.features.get(Baseline)
    this.lists.set(list, new Map(list.all.map((item) => [item, item.isFlagged])))
    for (const item of list.all) {
      this.#listsOfItems.set(item, list)
      const fields = [...item.fields]
      const present = (): Baseline => list.listOf(item).features.get(Baseline)
      const isNew = item.isLive && item.recordId === ""
      if (isNew) this.newItems.set(item, new Map(fields.map(([name, field]) => [name, printOf(field)])))
      if (isNew) list.page.shared(SubmittedItems).add(item)
      if (isNew && (baseline.isUnsaved(item) || isEdited(list, item))) this.unsavedItems.add(item)
      for (const [, field] of fields)
        if (isNew || baseline.isEdited(field, item)) this.#noteField(field, baseline, present)
      for (const nested of list.listsIn(item)) this.#noteList(nested)
    }
  }

  #noteField(field: Field, baseline: Baseline, present = (): Baseline => baseline): void {
    this.fields.set(field.holder, { states: statesOf(field.elements), print: printOf(field), baseline, present })
  }
}

/** An item that has left for another list does not change the order of those that stay. */
export function stayersIn(list: List, items: Map<Item, boolean>): Map<Item, boolean> {
  return new Map([...items].filter(([{ host }]) => host === list))
}
