import { type Control, isHidden } from "../../fields/control.js"
import { CustomValue } from "../../fields/custom.js"
import type { Field } from "../../fields/field.js"
import { type ControlState, stateOf } from "../../fields/state.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { Baseline } from "../baseline.js"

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

export function loadedFingerprint(list: List, field: Field): string {
  return fingerprint(field, (control) => list.features.get(Baseline).stateOf(control) ?? stateOf(control))
}

/** What an item shows, by which one with no id is known again. */
export function signatureOf({ fields, host }: Item, print: (field: Field) => string = fingerprint): string {
  const shown = [...fields].filter(([name, { holders }]) => !holders.every(isHidden) && name !== host.flagName)
  return JSON.stringify(shown.map(([name, field]) => [name, print(field)]))
}

export function loadedSignature(list: List, item: Item): string {
  return signatureOf(item, (field) => loadedFingerprint(list, field))
}
