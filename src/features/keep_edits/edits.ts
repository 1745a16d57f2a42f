import { type Control, type ControlState, isHidden, stateOf } from "../../fields/control.js"
import { CustomValue } from "../../fields/custom.js"
import type { Field } from "../../fields/field.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { Baseline } from "../baseline.js"
import { editedFields, isEdited } from "../dirty.js"
import { type Caret, caretIn } from "./caret.js"
import { type Ancestor, ancestorsOf, copyWhole } from "./whole_copy.js"

/** What the person has done to one item. The morph may give its elements to another record, so none is kept here. */
export interface ItemEdits {
  /** It is `gone` after the morph, unless that passed it by. */
  item: Item
  id: string
  /** For an item that loaded with no id: what it showed then, by which it is known again. */
  signature: string | undefined
  isRemoved: boolean
  /** Whether it stays even if the server sends no such item. */
  isWanted: boolean
  /** The edited fields, each with the fingerprint of what had loaded. */
  fields: Map<string, string>
  /** A draft with the person's values. */
  copy: Item | undefined
  caret: Caret | undefined
}

export interface Edits {
  /** In screen order. */
  items: ItemEdits[]
  isReordered: boolean
  ancestors: Ancestor[]
}

export function takeEdits(list: List, saved: Set<Item>): Edits {
  list.features.notify("settle")
  const loaded = list.features.get(Baseline).items
  const present = list.all.filter((item) => loaded.has(item) && item.isLive)
  const isReordered = [...loaded.keys()].filter(({ isLive }) => isLive).some((item, index) => item !== present[index])
  const detached = [...list.detached].filter((item) => loaded.has(item))
  const items = [...list.all, ...detached].filter((item) => !saved.has(item)).map((item) => editsOf(list, item))
  // A morph leaves a chosen file in its input, whichever record that then belongs to. The copies have them.
  for (const { item, copy } of items) {
    for (const input of copy ? item.find<Control>("[type=file]") : []) input.value = ""
  }
  return { items, isReordered, ancestors: ancestorsOf(list) }
}

/** Equal for equal values, in whichever controls they stand. */
export function fingerprint({ holders, isShared }: Field, read: (control: Control) => ControlState = stateOf): string {
  const texts = holders.flatMap((control) => {
    const state = read(control)
    if (typeof state === "boolean") return state ? [isShared ? "" : control.value] : []
    if (state instanceof CustomValue) return state.text
    // A textarea reads its line breaks as LF, and a hidden input as they were sent.
    if (typeof state === "string") return state.replaceAll("\r", "")
    return state.map((entry) => (entry instanceof File ? entry.name : entry.value))
  })
  return JSON.stringify(texts)
}

export function signatureOf(list: List, { fields }: Item): string {
  const shown = [...fields].filter(([name, { holders }]) => !holders.every(isHidden) && name !== list.flagName)
  return JSON.stringify(shown.map(([name, field]) => [name, loadedFingerprint(list, field)]))
}

function loadedFingerprint(list: List, field: Field): string {
  return fingerprint(field, (control) => list.features.get(Baseline).stateOf(control) ?? stateOf(control))
}

function editsOf(list: List, item: Item): ItemEdits {
  const { recordId: id, isLive } = item
  const hasLoaded = list.features.get(Baseline).items.has(item)
  const edited = hasLoaded ? editedFields(list, item) : []
  const isWanted = isLive && (!hasLoaded || isEdited(list, item) || isLeftFromFailedSave(list, item))
  return {
    item,
    id,
    signature: hasLoaded && !id ? signatureOf(list, item) : undefined,
    isRemoved: !isLive,
    isWanted,
    fields: new Map(edited.map((name) => [name, loadedFingerprint(list, item.fields.get(name)!)])),
    copy: isWanted || edited.length > 0 ? copyWhole(item, list).item : undefined,
    caret: caretIn(list, item),
  }
}

// Rails and Django give every record an id. An item without one that the server rendered filled in is the person's.
function isLeftFromFailedSave({ convention, templates }: List, item: Item): boolean {
  if (item.recordId || item.isNew || !(convention.addsFlag || convention.skipsUnchanged)) return false
  return [...item.fields].some(([name, { holders }]) => {
    const [{ type, value }] = holders as [Control]
    const isTyped = /^(text|textarea|email|url|tel|number|date)/.test(type) && name !== convention.orderName
    return isTyped && value !== "" && !templates.valuesOf(name, item.names.key).includes(value)
  })
}
