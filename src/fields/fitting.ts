import type { Field } from "./field.js"
import { type Fit, textsIn } from "./kinds/kind.js"
import { kindOf } from "./kinds/kinds.js"

/** The states in which the field, and the elements that only show it, have this datum. */
export function fitDatum(field: Field, datum: unknown): Fit | undefined {
  const fit = kindOf(field).fit(field, datum)
  const texts = textsIn(datum)
  const views = field.views.filter((view) => !field.holders.includes(view))
  if (fit && texts) for (const view of views) fit.states.push([view, texts.join(", ")])
  return fit
}
