import { hasFocus } from "../../fields/access.js"
import type { Control } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { areAlike, printOf } from "../../fields/prints.js"
import { valueOf } from "../../fields/reading.js"
import { stateOf, type States, statesOf } from "../../fields/state.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { lastNameOf } from "../../names/item_names.js"
import { Baseline } from "../resetting/baseline.js"
import { derivedFieldsOf } from "../resetting/dirty.js"
import { conflictsOf, type Merge } from "./merge.js"
import { StoredValues } from "./stored_values.js"
import type { Submission } from "./submission.js"

const LOCK_FIELD = "lock_version"

/** Each control in the page with the one that the server has sent for it. */
export type ControlPairs = Map<Control, Control>

/** Decides, for the fields of one record, whether the person's value or the server's stays. */
export class FieldMerge {
  readonly #merge: Merge
  readonly #list: List
  readonly #item: Item | undefined
  readonly #baseline: Baseline
  readonly #stored: StoredValues
  #hasConflict = false

  /** Without an item, the fields are the parent record's. */
  constructor(merge: Merge, list: List, item?: Item) {
    this.#merge = merge
    this.#list = list
    this.#item = item
    this.#baseline = list.features.get(Baseline)
    this.#stored = list.page.shared(StoredValues)
  }

  run(fields: Map<string, Field>, sentFields: Map<string, Field>, pairs: ControlPairs): void {
    const derived = derivedFieldsOf(this.#list)
    // The version comes last, as it depends on what became of the others.
    const names = [...fields.keys()].sort((one, other) => Number(isLock(one)) - Number(isLock(other)))
    for (const name of names) {
      const [field, sent] = [fields.get(name)!, sentFields.get(name)]
      if (!sent || field.controls.length === 0) continue
      const states = sentStatesOf(field, sent, pairs)
      if (name === this.#list.flagName) this.#baseline.accept(states)
      else if (name === this.#item?.host.tokenName) this.#takeToken(states)
      else if (derived.includes(name) || this.#isIdentity(name)) this.#take(states)
      else this.#mergeField(name, field, sent, states)
    }
  }

  #mergeField(name: string, field: Field, sent: Field, states: States): void {
    const { answered, submissions } = this.#merge
    const { holder } = field
    const theirs = printOf(sent)
    const refused = answered?.isSaved ? undefined : answered?.fields.get(holder)
    if (refused) return this.#takeRefusal(field, states, theirs, refused.print)

    const bringsSubmitted = ({ isInDoubt, fields }: Submission): boolean =>
      isInDoubt && fields.has(holder) && areAlike(fields.get(holder)!.print, theirs)
    const isChanged = (): boolean => !this.#stored.printsOf(field, this.#list).includes(theirs)
    if (isChanged()) submissions.findLast(bringsSubmitted)?.accept(holder, this.#stored)

    const last = this.#stored.get(holder)
    const isOwnDoing = answered !== undefined || Boolean(last?.isSubmitted && areAlike(last.print, theirs))
    const hasChanged = isChanged()
    // Half a date or a lone minus has no value yet.
    const isHalfTyped = holder instanceof HTMLInputElement && holder.validity.badInput
    const keepsVersion = isLock(name) && this.#hasConflict
    const isEdited = isHalfTyped || keepsVersion || this.#baseline.isEdited(field, this.#item)
    const carried = this.#baseline.carriedEdits.get(holder)
    this.#baseline.carriedEdits.delete(holder)
    this.#stored.set(holder, { print: theirs })
    if (!hasChanged && !carried) return
    if (!isEdited) return isOwnDoing ? this.#takeGently(field, states) : this.#take(states)

    this.#baseline.accept(states)
    // A page that has loaded again no longer knows what it submitted, which the server may have tidied.
    const isTidied = carried && [...carried, printOf(field)].some((print) => areAlike(print, theirs))
    const isClash = hasChanged && !isOwnDoing && !isTidied && theirs !== printOf(field)
    // With its old version, the record is refused as stale, so that Rails still notices.
    if (!isClash || isLock(name) || this.#item?.isLive === false) return
    this.#hasConflict = true
    conflictsOf(this.#merge, this.#list).push({ item: this.#item, name, mine: valueOf(field), theirs: valueOf(sent) })
  }

  /** What was submitted gives way to the answer, but the server has not stored it, so it is still an edit. */
  #takeRefusal(field: Field, states: States, theirs: string, submitted: string): void {
    // No answer can hold the person's file.
    if (valueOf(field) === undefined) return

    this.#baseline.carriedEdits.set(field.holder, this.#stored.printsOf(field, this.#list))
    if (printOf(field) === submitted) this.#takeGently(field, states)
    else this.#baseline.accept(states)
  }

  /** An item that was blank when it was posted comes back without its token. */
  #takeToken(states: States): void {
    if (!this.#item?.token) this.#take(states)
  }

  /** The person may be half way through a value that the server has tidied. */
  #takeGently(field: Field, states: States): void {
    if (!hasFocus(field, this.#list.page.identifiers)) return this.#take(states)

    const [print, stored] = [printOf(field), this.#stored.get(field.holder)]
    this.#baseline.accept(statesOf(field.elements))
    this.#merge.defer(field, () => {
      if (printOf(field) === print && this.#stored.get(field.holder)?.print === stored?.print) this.#take(states)
    })
  }

  #take(states: States): void {
    this.#list.change((editor) => editor.write(this.#item, states, { asDefault: true }))
    // A widget may spell the value in its own way.
    this.#baseline.accept(statesOf(states.map(([control]) => control)))
  }

  #isIdentity(name: string): boolean {
    return Boolean(this.#item?.isRecordId(name) && this.#item.fields.get(name)!.isHidden)
  }
}

export function isLock(name: string): boolean {
  return name.includes(LOCK_FIELD) && lastNameOf(name) === LOCK_FIELD
}

function sentStatesOf(field: Field, sent: Field, pairs: ControlPairs): States {
  if (field.editor) return field.elements.map((element) => [element, stateOf(pairs.get(field.holder) ?? sent.holder)])
  return field.controls.flatMap((control): States => {
    const counterpart = pairs.get(control)
    return counterpart ? [[control, stateOf(counterpart)]] : []
  })
}
