import { UNSAVED } from "../../dom/markers.js"
import { remember } from "../../dom/remember.js"
import { type Control, isHidden } from "../../fields/control.js"
import { areAlike, isBlankPrint, printOf } from "../../fields/prints.js"
import { valueOf } from "../../fields/reading.js"
import type { ControlState } from "../../fields/state.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { managedNamesOf } from "../../list/reading/blank_items.js"
import { Baseline } from "../resetting/baseline.js"
import type { Merge } from "./merge.js"
import { loadedStateOf, StoredValues } from "./stored_values.js"
import type { Submission } from "./submission.js"

/** Finds, for the items in the page, the ones that the server has sent for the same records. */
export class Counterparts extends Map<Item, Item> {
  readonly #list: List
  readonly #unpaired: Set<Item>

  /** `ids` has the record id of each item that may be paired. */
  constructor(merge: Merge, list: List, ids: Map<Item, string>, sent: Item[]) {
    super()
    this.#list = list
    this.#unpaired = new Set(sent)
    const byId = new Map(sent.map((item) => [item.recordId, item]))
    for (const [item, id] of ids) if (id) this.#pair(item, byId.get(id))

    const idless = [...ids].flatMap(([item, id]) => (id ? [] : item))
    const submissions = merge.submissions.filter((each) => each === merge.answered || each.submit?.state !== "refused")
    for (const submission of submissions.toReversed()) this.#pairByValues(submission, idless)
    this.#pairAsLoaded(idless)
    for (const submission of submissions.toReversed()) this.#pairByOrder(submission, idless)

    for (const submission of submissions) {
      for (const item of idless.filter((item) => this.has(item))) this.#settle(submission, item)
    }
  }

  #pair(item: Item, sent: Item | undefined): void {
    if (sent && this.#unpaired.delete(sent)) this.set(item, sent)
  }

  #pairByValues(submission: Submission, idless: Item[]): void {
    const isRefusal = submission.submit?.state === "refused"
    for (const item of this.#waitingIn(submission, idless)) {
      const isEqual = (sent: Item): boolean => this.#compare(submission, item, sent).every(Boolean)
      // A blank item equals too much, but a refusal sends it back.
      if (isRefusal || this.#enteredIn(submission, item).length > 0) this.#pair(item, [...this.#unpaired].find(isEqual))
    }
  }

  /** An item that the server rendered with no id, such as a spare blank one, is known again by what it showed. */
  #pairAsLoaded(idless: Item[]): void {
    const baseline = this.#list.features.get(Baseline)
    const loaded = idless.filter(
      (item) => !this.has(item) && baseline.items.has(item) && !item.element.hasAttribute(UNSAVED),
    )
    const bySignature = new Map<string, Item[]>()
    for (const sent of loaded.length > 0 ? this.#unpaired : []) {
      if (!sent.recordId) remember(bySignature, signatureOf(sent), () => []).push(sent)
    }
    for (const item of loaded) {
      this.#pair(item, bySignature.get(signatureOf(item, (control) => loadedStateOf(control, baseline)))?.shift())
    }
  }

  #pairByOrder(submission: Submission, idless: Item[]): void {
    if (submission.mergedLists.has(this.#list) && !submission.isInDoubt) return
    const waiting = this.#waitingIn(submission, idless)
    // A server may well pass over a blank item, and send a spare one.
    const filled = waiting.filter((item) => this.#enteredIn(submission, item).length > 0)
    const records = [...this.#unpaired].filter(({ recordId }) => recordId)
    const candidates = records.length > 0 && submission.submit?.state !== "refused" ? records : [...this.#unpaired]
    const items = [waiting, filled].find(({ length }) => length === candidates.length) ?? []
    for (const [index, item] of items.entries()) {
      // Without an answer, the new record may as well be a colleague's, and the person's item would be lost.
      const isLikely = !submission.isInDoubt || this.#compare(submission, item, candidates[index]!, true).some(Boolean)
      if (isLikely) this.#pair(item, candidates[index])
    }
  }

  #waitingIn({ newItems }: Submission, idless: Item[]): Item[] {
    const isHere = new Set(idless)
    return [...newItems.keys()].filter((item) => isHere.has(item) && !this.has(item))
  }

  /** The short names of the submitted values that the template does not give. */
  #enteredIn({ newItems }: Submission, item: Item): string[] {
    const { templates } = this.#list
    const pristine = item.remember(
      "pristine",
      () => templates.all[0]?.element && this.#list.build(templates.all[0]).item,
    )
    const isDefault = (name: string, print: string): boolean => {
      const field = pristine?.fields.get(name)
      return isBlankPrint(print) || (field !== undefined && printOf(field) === print)
    }
    const ignored = managedNamesOf(this.#list)
    return [...newItems.get(item)!].flatMap(([name, print]) =>
      ignored.includes(name) || isDefault(name, print) ? [] : name,
    )
  }

  /** For each value that was submitted and that people see, whether the sent item has it too. */
  #compare(submission: Submission, item: Item, sent: Item, onlyEntered = false): boolean[] {
    const entered = this.#enteredIn(submission, item)
    const ignored = managedNamesOf(this.#list)
    return [...submission.newItems.get(item)!].flatMap(([name, print]) => {
      const field = sent.fields.get(name)
      if (!field || valueOf(field) === undefined || ignored.includes(name)) return []
      const counts = entered.includes(name) || (!onlyEntered && !field.holders.every(isHidden))
      return counts ? areAlike(print, printOf(field)) : []
    })
  }

  /** The record has come, so a submit that was in doubt did save this item. */
  #settle(submission: Submission, item: Item): void {
    const isSaved = submission.newItems.delete(item) && submission.isInDoubt && this.get(item)!.recordId !== ""
    for (const { holder } of isSaved ? item.fields.values() : []) {
      if (submission.fields.has(holder)) submission.accept(holder, this.#list.page.shared(StoredValues))
    }
  }
}

/** What an item shows, by which one with no id is known again. */
export function signatureOf({ fields, host }: Item, read?: (control: Control) => ControlState): string {
  const shown = [...fields].filter(([name, { holders }]) => !holders.every(isHidden) && name !== host.flagName)
  const prints = shown.map(([name, field]) => [name, printOf(field, read)] as const)
  return JSON.stringify(prints.filter(([, print]) => !isBlankPrint(print)))
}
