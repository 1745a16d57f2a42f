import type { Control } from "../control.js"
import { wallClock } from "../dates.js"
import { widgetOf } from "../widgets/widgets.js"
import { type FieldKind, type Fit, wholeFit } from "./kind.js"
import { fitTexts, text } from "./text.js"

const FORMATTED_TYPE = /^(date|time|month|week|number|range|color)/

/** Inputs whose value is in a machine's format, whatever the person sees: numbers, dates, times and colours. */
export const formatted: FieldKind = {
  ...text,

  matches: ({ holder }) => FORMATTED_TYPE.test(typeOf(holder)),

  fit: (field, datum) => fitTexts(field, datum, fitFormatted),
}

/** A widget may have turned a date input into a text one. */
export function typeOf(control: Control): string {
  return widgetOf(control)?.inputType?.(control) ?? control.type
}

function fitFormatted(control: Control, given: string): Fit | undefined {
  const wanted = given.trim()
  const held = valueAfter(control, wanted) || valueAfter(control, wallClock(typeOf(control), wanted))
  const isAdjusted = /^(range|color)/.test(control.type) && held !== wanted.toLowerCase() && +held !== +wanted
  if (wanted === "" || (held !== "" && !isAdjusted)) return wholeFit(control, held)
}

/** These inputs put another value in the place of one that they cannot hold, so a copy is tried. */
export function valueAfter(control: Control, value: string): string {
  return Object.assign(control.cloneNode() as Control, { type: typeOf(control), value }).value
}
