// What features ask of a field. Its kind answers.

import { choiceValue, type Control, isFormControl } from "./control.js"
import type { Field } from "./field.js"
import type { Choice, FieldValue } from "./kinds/kind.js"
import { kindOf } from "./kinds/kinds.js"
import { widgetOf } from "./widgets/widgets.js"

/** Undefined for files, which JSON cannot hold, and for a field that is not there. */
export function valueOf(field: Field | undefined): FieldValue | undefined {
  return field && kindOf(field).read(field)
}

/** The field as a person reads it: labels for choices, names for files, and rich text without its markup. */
export function shownTextOf(field: Field): string {
  return kindOf(field).text(field)
}

/** The options, radios or checkboxes to choose from. A field that is typed into or ticked has none. */
export function choicesOf(field: Field): Choice[] | undefined {
  return kindOf(field).choices?.(field)
}

/** Whether the field has a choice for each of the values, or needs none. */
export function offers(field: Field, value: FieldValue | undefined): boolean {
  const offered = choicesOf(field)?.map(choiceValue)
  if (!offered || widgetOf(field.holder)?.takesNewOptions) return true
  return [value].flat().every((wanted) => !wanted || offered.includes(String(wanted)))
}

/** Whether the person writes the value in their own language, and not in a machine's format. */
export function isFreeText({ holder }: Field): boolean {
  return !isFormControl(holder) || /^(text|textarea|search|tel)$/.test(holder.type) || isRichText(holder)
}

/** The field's values without the blank ones, each in the form in which two of them count as the same. */
export function comparableValuesOf(field: Field): string[] {
  const texts = [valueOf(field)].flat().map((value) => (value === false ? "" : String(value ?? "")))
  const filled = texts.filter((text) => text.trim() !== "")
  return filled.map((text) => comparable(field.holder.type === "number" ? String(+text) : text))
}

export function comparable(value: string): string {
  return value.trim().normalize().toLowerCase()
}

function isRichText(control: Control): boolean {
  return Boolean(widgetOf(control)?.holdsMarkup)
}
