import { Misuse } from "../../dom/errors.js"
import { valueOf } from "../../fields/reading.js"
import { yesOrNo } from "../../fields/yes_and_no.js"
import type { ItemKeys } from "../item_data/item_keys.js"

type Values = Map<string, unknown>

/** The record that the values stand for, as text. Blank for a new one. The keys may be any item's of the list. */
export function recordIdIn(values: Values, { item }: ItemKeys, label: string): string {
  const { convention } = item.host
  const name = convention.idNames.find((name) => values.has(name) && !isChoice(name, item))
  const id = name ? idText(values.get(name), label) : ""
  return convention.meansNewRecord(id, "") ? "" : id
}

export function asksForDeletion(values: Values, flagName: string): boolean {
  // A posted checkbox comes after its hidden twin.
  return yesOrNo(String([values.get(flagName)].flat().at(-1) ?? "").trim()) !== false
}

/** Takes the item's ids out of the values. Refuses another record's, which would save these fields over that record. */
export function keepIdentity(values: Values, keys: ItemKeys, label: string): void {
  const { item } = keys
  for (const [name, value] of values) {
    if (!keys.isId(name) || isChoice(name, item)) continue
    const field = item.fields.get(name)
    const [given, own] = [idText(value, label), String(valueOf(field) ?? "").trim()]
    // A new record's key may be one that people type, and a nested record may have been saved since.
    const isOpen = item.host.convention.idNames.includes(name)
      ? item.recordId === "" && field && !field.isHidden
      : own === ""
    if (isOpen) continue
    const areBothNew = item.recordId === "" && item.host.convention.meansNewRecord(given, item.names.key)
    if (given !== "" && given !== own && !areBothNew) {
      throw new Misuse(
        `Item ${label} has ${own ? `the ${name} ${own}` : `no ${name}`}, and cannot become the record ${given}. Leave "${name}" out, or replace the item.`,
      )
    }
    values.delete(name)
  }
}

/** A select or radios named `id` hold something that the person chooses. */
function isChoice(name: string, item: ItemKeys["item"]): boolean {
  const { convention } = item.host
  return convention.idNames.includes(name) && item.fields.has(name) && !convention.idControlOf(item)
}

// A rounded id would match no item, and so have its record deleted.
function idText(id: unknown, label: string): string {
  if (typeof id === "number" ? Number.isSafeInteger(id) : typeof id !== "object" || id === null)
    return String(id ?? "").trim()
  throw new Misuse(`The id of item ${label} cannot be read exactly. Send it as a string.`)
}
