import { type Control, isHidden } from "../control.js"
import { isValidDate, timestampOf } from "../dates.js"
import type { Field } from "../field.js"
import type { ControlState, States } from "../state.js"

/** Only a custom element has a number, an object or null. */
export type FieldValue = string | boolean | string[] | number | object | null

export type Choice = Control | HTMLOptionElement

/** The states in which a field shows a datum. */
export interface Fit {
  states: States
  /** False if a part of the datum had to be left out or altered. */
  isWhole: boolean
}

/** All that differs between kinds of field. No method changes the field: `editor.write` does that. */
export interface FieldKind {
  matches(field: Field): boolean
  /** The value in item data. Undefined where JSON cannot hold it. */
  read(field: Field): FieldValue | undefined
  /** What the person sees, as plain text. */
  text(field: Field): string
  /** Takes a datum as servers really send it. Undefined if the field can show none of it. */
  fit(field: Field, datum: unknown): Fit | undefined
  /** What the person chooses from, for a field that is not typed into. */
  choices?(field: Field): Choice[]
}

export function wholeFit(control: Control, state: ControlState): Fit {
  return { states: [[control, state]], isWhole: true }
}

/** A datum or an array of them as texts. Undefined for an object, or a number that JSON has rounded. */
export function textsIn(datum: unknown, inputType = ""): string[] | undefined {
  const entries = [datum ?? []].flat().map((entry) => (isValidDate(entry) ? timestampOf(entry, inputType) : entry))
  return entries.every(isExactScalar) ? entries.map(String) : undefined
}

/** A form posts a hidden twin's value beside the chosen one. Undefined if more than one text is left. */
export function singleText({ controls }: Field, texts: string[]): string | undefined {
  const isTwin = (text: string): boolean => controls.some((control) => isHidden(control) && control.value === text)
  const [first = "", second] = texts.length === 2 ? texts.filter((text) => !isTwin(text)) : texts
  return second === undefined ? first : undefined
}

// A rounded id would be another record's.
function isExactScalar(entry: unknown): boolean {
  if (typeof entry === "number") return Math.abs(entry) <= Number.MAX_SAFE_INTEGER
  return typeof entry === "string" || typeof entry === "boolean"
}
