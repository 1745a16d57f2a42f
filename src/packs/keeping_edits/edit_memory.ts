import { UNSAVED } from "../../dom/markers.js"
import type { Field } from "../../fields/field.js"
import { areAlike, printOf } from "../../fields/prints.js"
import { choicesOf, valueOf } from "../../fields/reading.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { isEmpty } from "../../list/reading/blank_items.js"
import { Baseline, MOVED } from "../resetting/baseline.js"
import { derivedFieldsOf, isEdited } from "../resetting/dirty.js"
import { signatureOf } from "./counterparts.js"
import { groupOf } from "./group_records.js"
import { identityOf } from "./sent_lists.js"
import { StoredValues } from "./stored_values.js"

/**
 * The person's edits of one list, for when it loads again. From Turbo's cache, and in the page that answers a failed save,
 * they load as if they were the server's. So they are noted beforehand, and known again if they load as they were left.
 */
class EditMemory {
  /** By record and field: the print of the person's value, and those of the server's. */
  readonly #fields = new Map<string, { mine: string; stored: string[] }>()
  readonly #addedItems = new Set<string>()
  readonly #removedIds = new Set<string>()
  readonly #movedIds: Set<string>
  readonly #order: string | undefined

  constructor(list: List, formFields: Map<string, Field>) {
    const baseline = list.features.get(Baseline)
    this.#order = baseline.isReordered() ? orderOf(list) : undefined
    this.#movedIds = new Set(list.all.filter((item) => baseline.isGuest(item)).map(({ recordId }) => recordId))
    for (const item of list.all.filter(
      (item) => baseline.isUnsaved(item) || (!item.recordId && isEdited(list, item)),
    )) {
      if (item.isFlagged) this.#removedIds.add(item.recordId)
      else this.#addedItems.add(signatureOf(item))
    }
    for (const [key, field, item] of keyedFieldsOf(list, formFields)) {
      if (!baseline.isEdited(field, item)) continue
      this.#fields.set(key, { mine: printOf(field), stored: list.page.shared(StoredValues).printsOf(field, list) })
    }
  }

  applyTo(list: List, formFields: Map<string, Field>): void {
    const baseline = list.features.get(Baseline)
    baseline.hasUnsavedOrder = this.#order === orderOf(list)
    for (const item of list.all) {
      const isAdded = !item.recordId && this.#addedItems.has(signatureOf(item))
      if (item.isFlagged ? this.#removedIds.has(item.recordId) : isAdded) item.element.setAttribute(UNSAVED, "")
      if (item.recordId && this.#movedIds.has(item.recordId)) item.element.setAttribute(UNSAVED, MOVED)
    }
    for (const [key, field] of this.#fields.size > 0 ? keyedFieldsOf(list, formFields) : []) {
      const edit = this.#fields.get(key)
      if (edit && areAlike(edit.mine, printOf(field))) baseline.carriedEdits.set(field.holder, edit.stored)
    }
  }
}

/** By the identity of their list, as they outlast the page. */
export class EditMemories {
  readonly #byIdentity = new Map<string | undefined, EditMemory>()

  note(list: List, formFields: Map<string, Field>): void {
    const identity = identityOf(list)
    if (identity) this.#byIdentity.set(identity, new EditMemory(list, formFields))
  }

  forget(list: List): void {
    this.#byIdentity.delete(identityOf(list))
  }

  recall(list: List, formFields: () => Map<string, Field>): void {
    if (this.#byIdentity.size > 0) this.#byIdentity.get(identityOf(list))?.applyTo(list, formFields())
    for (const item of list.all) {
      if (isLeftFromFailedSave(list, item)) item.element.setAttribute(UNSAVED, "")
      if (isRecordInNewParent(list, item)) item.element.setAttribute(UNSAVED, MOVED)
    }
  }
}

function keyedFieldsOf(list: List, formFields: Map<string, Field>): [key: string, Field, Item?][] {
  const derived = derivedFieldsOf(list)
  const ofItems = list.all.flatMap((item) => {
    const identity = item.recordId || item.token
    const fields = identity ? [...item.fields].filter(([name]) => !derived.includes(name)) : []
    return fields.map(([name, field]): [string, Field, Item] => [`${identity} ${name}`, field, item])
  })
  return [...formFields, ...ofItems]
}

// Without the flagged, whose positions are not posted.
function orderOf({ items }: List): string {
  return items.flatMap(({ recordId }) => recordId || []).join()
}

function isRecordInNewParent(list: List, item: Item): boolean {
  return Boolean(groupOf(list)) && hasIdsThroughout(list) && item.recordId !== "" && list.parent?.recordId === ""
}

function hasIdsThroughout({ convention }: List): boolean {
  return convention.addsFlag || convention.skipsUnchanged
}

// Rails and Django give every record an id. An item without one that the server rendered filled in is the person's.
function isLeftFromFailedSave(list: List, item: Item): boolean {
  const { convention, templates } = list
  if (!hasIdsThroughout(list) || item.isNew || item.recordId) return false
  if (convention.skipsUnchanged && isEmpty(list, item)) return false
  return [...item.fields].some(([name, field]) => {
    const { value } = field.holder
    const isTyped = !choicesOf(field) && typeof valueOf(field) === "string" && !field.isHidden
    return (
      isTyped &&
      name !== convention.orderName &&
      value !== "" &&
      !templates.valuesOf(name, item.names.key).includes(value)
    )
  })
}
