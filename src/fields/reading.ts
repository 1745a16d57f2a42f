import { type Control, isCheckable, isHidden, isSelect, nameOf, stateOf } from "./control.js"
import { CustomValue } from "./custom.js"
import type { Field } from "./field.js"

/** Only a custom element has a number, an object or null. */
export type FieldValue = string | boolean | string[] | number | object | null

/** Undefined for files, which JSON cannot hold, and for a field that is not there. */
export function valueOf(field: Field | undefined): FieldValue | undefined {
  const holders = field?.holders ?? []
  if (!field || holders[0]?.type === "file") return
  if (isLoneCheckbox(field)) return holders[0]!.checked
  const state = holders.length === 1 && stateOf(holders[0]!)
  if (state instanceof CustomValue) return state.value as FieldValue
  const values = holders.flatMap(valuesOf)
  return isMultiple(field) ? values : (values.at(-1) ?? "")
}

/** The options, radios or checkboxes to choose from. A field that is typed into has none. */
export function choicesOf({ holders }: Field): (Control | HTMLOptionElement)[] | undefined {
  const first: Element = holders[0]!
  return isSelect(first) ? [...first.options] : isCheckable(holders[0]!) ? holders : undefined
}

export function isLoneCheckbox({ holders: [first, second] }: Field): boolean {
  return first?.type === "checkbox" && !second && !nameOf(first).endsWith("[]")
}

export function isMultiple(field: Field): boolean {
  const [first, second] = field.holders
  if (!first || first.type === "radio" || isLoneCheckbox(field)) return false
  if (first.type === "checkbox" || first.type === "select-multiple") return true
  return second !== undefined && (!isHidden(first) || nameOf(first).endsWith("[]"))
}

/** Whether the server gets nothing but white space for it. An unticked box with a hidden "0" is not blank. */
export function isBlank({ editor, controls }: Field): boolean {
  const posting = editor ? [editor] : controls.filter(({ disabled }) => !disabled)
  return posting.flatMap(valuesOf).every((value) => value.trim() === "")
}

function valuesOf(control: Control): string[] {
  const state = stateOf(control)
  if (state instanceof CustomValue) return [state.value ?? []].flat().map(String)
  if (typeof state === "boolean") return state ? [control.value] : []
  return typeof state === "string" ? [state] : state.map((entry) => (entry instanceof File ? entry.name : entry.value))
}
