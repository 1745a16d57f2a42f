import { Limits } from "../../base/limits/limits.js"
import { canTellServer } from "../../base/removing/flagging.js"
import { Misuse, warn } from "../../dom/errors.js"
import { remember } from "../../dom/remember.js"
import { checkItemCount, MAX, minOf } from "../../list/bounds.js"
import type { ItemData } from "../../list/features/hooks.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { ItemKeys } from "../item_data/item_keys.js"
import { keysOfNewItem, type NormalData, normalize } from "../item_data/normalizing.js"
import { asksForDeletion, keepIdentity, recordIdIn } from "./identity.js"

// Works out what an update will do at every depth, and changes nothing. Bad data throws; a refusal gives undefined.

export interface Update extends Pick<NormalData, "data" | "values"> {
  keys: ItemKeys
  label: string
  lists: Plan[]
}

export interface Addition {
  entry: ItemData
  label: string
}

export interface Plan {
  list: List
  /** In the order that they will have. */
  rows: (Update | Addition)[]
  removed: Item[]
}

export function isUpdate(row: Update | Addition): row is Update {
  return "keys" in row
}

export function keysOfAnyItem(list: List): ItemKeys {
  return list.all[0] ? new ItemKeys(list, list.all[0]) : keysOfNewItem(list)
}

export function planUpdate(keys: ItemKeys, normal: NormalData, label: string): Update | undefined {
  const { data, values, strayKeys } = normal
  const { fields, element, host } = keys.item
  if (strayKeys.length > 0) {
    const names = [...fields.keys()].join(", ")
    warn(`No key of item ${label} (${strayKeys.join(", ")}) names a field. Use these: ${names}.`, element)
  }
  keepIdentity(values, keys, label)
  values.delete(host.flagName)
  const lists: Plan[] = []
  for (const [list, entries] of normal.lists) {
    const plan = planList(list, entries, `${label}.`)
    if (!plan) return
    lists.push(plan)
  }
  return { keys, label, data, values, lists }
}

export function planList(list: List, entries: ItemData[], prefix = ""): Plan | undefined {
  // An exit must have ended before its item can come back.
  list.features.service("animation")?.settle()
  list.catchUp()
  // Of two items with one id, the live one counts.
  const byId = new Map([...list.all, ...list.items].map((item) => [item.recordId, item]))
  const rows: Plan["rows"] = []
  let count = 0
  const blanks = new Map<List, ItemKeys>()

  for (const { entry, label, id, isDeleted } of identify(entries, () => keysOfAnyItem(list), prefix)) {
    const item = id ? byId.get(id) : undefined
    if (isDeleted && (item || !id)) continue
    if (!isDeleted) count++
    if (item) {
      const keys = new ItemKeys(list, item)
      const update = planUpdate(keys, normalize(entry, keys, label), label)
      if (!update) return
      rows.push(update)
    } else {
      if (!fitsNewItem({ entry, label }, list, list, blanks)) return
      rows.push({ entry, label })
    }
  }
  const kept = new Set(rows.filter(isUpdate).map(({ keys }) => keys.item))
  const removed = list.items.filter((item) => !kept.has(item))
  return isWithinLimits(list, count, list) && removed.every(canTellServer) ? { list, rows, removed } : undefined
}

function identify(
  entries: ItemData[],
  keysOf: () => ItemKeys,
  prefix: string,
): (Addition & { id: string; isDeleted: boolean })[] {
  const labels = new Map<string, string>()
  let keys: ItemKeys | undefined
  return entries.map((entry, index) => {
    const label = prefix + (index + 1)
    const { values } = normalize(entry, (keys ??= keysOf()), label)
    const { flagName } = keys.item.host
    const id = recordIdIn(values, keys, label)
    if (labels.has(id)) throw new Misuse(`Items ${labels.get(id)} and ${label} both have the id ${id}. Send it once.`)
    if (id) labels.set(id, label)
    return { entry, label, id, isDeleted: asksForDeletion(new Map([[flagName, entry[flagName]], ...values]), flagName) }
  })
}

/** Filling in the defaults shows a mistake in them before anything has changed. */
function blankItemOf(list: List, label: string): ItemKeys {
  const keys = keysOfNewItem(list)
  list.features.service("filling")?.writeData(keys.item, undefined, label)
  return keys
}

/** The lists in a blank item are not in the page, so the list that will hold it speaks for them. */
function fitsNewItem({ entry, label }: Addition, owner: List, speaker: List, blanks: Map<List, ItemKeys>): boolean {
  const blank = (list: List): ItemKeys => remember(blanks, list, () => blankItemOf(list, label))
  return [...normalize(entry, blank(owner), label).lists].every(([list, entries]) => {
    const children = identify(entries, () => blank(list), `${label}.`)
    return (
      isWithinLimits(list, children.filter(({ isDeleted }) => !isDeleted).length, speaker) &&
      children.every((child) => fitsNewItem(child, list, speaker, blanks))
    )
  })
}

/** A list that loaded past a limit may stay as far past it. A refusal is announced. */
function isWithinLimits(list: List, count: number, speaker: List): boolean {
  checkItemCount(count, "The data")
  const [limit, minimum, current] = [list.settings.get(MAX), minOf(list.settings), list.items.length]
  const isNew = list !== speaker
  const isOver = count > limit && (isNew || count > current)
  if (!isOver && !(count < minimum && (isNew || count < current))) return true
  const limits = speaker.features.get(Limits)
  return isOver ? limits.refuseOver(limit, current) : limits.refuseUnder(minimum, current)
}
