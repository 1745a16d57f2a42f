import { UNSAVED } from "../../dom/markers.js"
import { remember } from "../../dom/remember.js"
import type { Control } from "../../fields/control.js"
import { isBlankPrint, printOf } from "../../fields/prints.js"
import type { ControlState } from "../../fields/state.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { Baseline } from "../resetting/baseline.js"
import { Likeness } from "./likeness.js"
import type { Merge } from "./merge.js"
import { type Row, RowReader } from "./rows.js"
import { loadedStateOf, StoredValues } from "./stored_values.js"
import type { Submission } from "./submission.js"

/** Finds, for the items in the page, the ones that the server has sent for the same records. */
export class Counterparts extends Map<Item, Item> {
  readonly #list: List
  readonly #unpaired: Set<Item>
  readonly #rows = new RowReader()

  /** `ids` has the record id of each item that may be paired. */
  constructor(merge: Merge, list: List, ids: Map<Item, string>, sent: Item[]) {
    super()
    this.#list = list
    this.#unpaired = new Set(sent)
    const byId = new Map(sent.map((item) => [item.recordId, item]))
    for (const [item, id] of ids) if (id) this.#pair(item, byId.get(id))

    const idless = [...ids].flatMap(([item, id]) => (id ? [] : item))
    const byToken = new Map([...this.#unpaired].map((item) => [item.token, item]))
    for (const item of idless) if (item.token) this.#pair(item, byToken.get(item.token))

    const submissions = merge.submissions.filter((each) => each === merge.answered || !each.isRefused)
    for (const submission of submissions.toReversed()) this.#pairByLikeness(submission, idless)
    this.#pairAsLoaded(idless)
    for (const submission of submissions.toReversed()) this.#pairWithIdless(submission, idless)

    for (const submission of submissions) {
      for (const item of idless.filter((item) => this.has(item))) this.#settle(submission, item)
    }
  }

  #pair(item: Item, sent: Item | undefined): void {
    if (sent && this.#unpaired.delete(sent)) this.set(item, sent)
  }

  #pairByLikeness(submission: Submission, idless: Item[]): void {
    const isSure = submission.isJustAnsweredFor(this.#list)
    // A refusal sends its rows back with no id. It has seldom made a record, so only an equal one will do.
    if (submission.isRefused) this.#pairAlike(submission, idless, this.#unpairedIdless, isSure)
    this.#pairAlike(submission, idless, [...this.#unpaired], isSure && !submission.isRefused)
  }

  #pairAlike(submission: Submission, idless: Item[], candidates: Item[], isSure: boolean): void {
    const rows = this.#rowsOf(submission, idless).filter(({ item, entered }) => !item.token && entered.length > 0)
    if (rows.length === 0) return

    new Likeness(this.#list, candidates, (item, sent) => this.#pair(item, sent)).pair(rows, isSure)
  }

  get #unpairedIdless(): Item[] {
    return [...this.#unpaired].filter(({ recordId }) => !recordId)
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

  /** A sent item with no id is nobody's record, so order may decide. A refusal sends blank items back so. */
  #pairWithIdless(submission: Submission, idless: Item[]): void {
    const candidates = this.#unpairedIdless
    if (candidates.length === 0 || !submission.isJustAnsweredFor(this.#list)) return

    // A blank item has posted no token.
    const rows = this.#rowsOf(submission, idless).filter(({ item, entered }) => !item.token || entered.length === 0)
    // A server may well pass over a blank item, and send a spare one.
    const filled = rows.filter(({ entered }) => entered.length > 0)
    const alike = [rows, filled].find(({ length }) => length === candidates.length)
    alike?.forEach(({ item }, index) => this.#pair(item, candidates[index]))
  }

  /** The submitted items that have no pair yet. */
  #rowsOf(submission: Submission, idless: Item[]): Row[] {
    const waiting = new Set(idless.filter((item) => !this.has(item)))
    const submitted = [...submission.newItems.keys()].filter((item) => waiting.has(item))
    return submitted.map((item) => this.#rows.read(this.#list, item, submission))
  }

  #settle(submission: Submission, item: Item): void {
    const hasRecordCome = submission.newItems.delete(item) && submission.isInDoubt && this.get(item)!.recordId !== ""
    if (hasRecordCome) submission.acceptFirstValues([...item.fields.values()], this.#list.page.shared(StoredValues))
  }
}

/** What an item shows, by which one with no id is known again. */
export function signatureOf({ fields, host }: Item, read?: (control: Control) => ControlState): string {
  const shown = [...fields].filter(([name, { isHidden }]) => !isHidden && name !== host.flagName)
  const prints = shown.map(([name, field]) => [name, printOf(field, read)] as const)
  return JSON.stringify(prints.filter(([, print]) => !isBlankPrint(print)))
}
