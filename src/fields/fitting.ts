import type { Field } from "./field.js"
import type { Habits, Notation } from "./habits.js"
import { type Fit, textsIn, type TypingReader } from "./kinds/kind.js"
import { kindOf } from "./kinds/kinds.js"
import { choicesOf } from "./reading.js"

/** The states in which the field, and the elements that only show it, have this datum. */
export function fitDatum(field: Field, datum: unknown): Fit | undefined {
  const fit = kindOf(field).fit(field, datum)
  const texts = textsIn(datum)
  const views = field.views.filter((view) => !field.holders.includes(view))
  if (fit && texts) for (const view of views) fit.states.push([view, texts.join(", ")])
  return fit
}

export function notationOf(field: Field): Notation | undefined {
  return kindOf(field).notation?.(field)
}

/** One reader serves a whole column of fields. The model is one of them that is in the page. */
export function typingReaderFor(model: Field, habits: Habits): TypingReader {
  const kind = kindOf(model)
  const read = kind.typingReader?.(model, habits)
  const { controls } = model
  // Nearly every field of a column is built like the model, which is far cheaper to see than its kind.
  const isBuiltLikeModel = (field: Field): boolean =>
    field.controls.length === controls.length && field.controls[0]?.type === controls[0]?.type
  return (typed, field) => {
    // In an item from another template, the name may stand for another kind of field.
    const isAlike = isBuiltLikeModel(field) || Boolean(choicesOf(field)) === Boolean(kind.choices)
    return isAlike ? read?.(typed.trim() ? typed : "", field) : typingReaderFor(field, habits)(typed, field)
  }
}
