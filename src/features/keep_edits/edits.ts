import type { Control } from "../../fields/control.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { Baseline } from "../baseline.js"
import { isEdited } from "../dirty.js"
import { type Caret, caretIn } from "./caret.js"
import type { EditMemory } from "./edit_memory.js"
import { loadedSignature } from "./fingerprints.js"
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

export function takeEdits(list: List, saved: Set<Item>, memory: EditMemory): Edits {
  const loaded = list.features.get(Baseline).items
  const detached = list.dismissed.filter((item) => loaded.has(item))
  const items = [...list.all, ...detached].filter((item) => !saved.has(item)).map((item) => editsOf(list, item, memory))
  // A morph leaves a chosen file in its input, whichever record that then belongs to. The copies have them.
  for (const { item, copy } of items) {
    for (const input of copy ? item.find<Control>("[type=file]") : []) input.value = ""
  }
  return { items, isReordered: memory.isReordered(list), ancestors: ancestorsOf(list) }
}

function editsOf(list: List, item: Item, memory: EditMemory): ItemEdits {
  const { recordId: id, isLive } = item
  const hasLoaded = list.features.get(Baseline).items.has(item)
  const fields = memory.editedFields(list, item)
  const isMine = (): boolean => memory.isAdded(list, item) || isLeftFromFailedSave(list, item)
  const isWanted = isLive && (fields.size > 0 || isEdited(list, item) || isMine())
  return {
    item,
    id,
    signature: hasLoaded && !id ? loadedSignature(list, item) : undefined,
    isRemoved: !isLive,
    isWanted,
    fields,
    copy: isWanted || fields.size > 0 ? copyWhole(item, list).item : undefined,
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
