import type { Field } from "../../../fields/field.js"
import type { States } from "../../../fields/state.js"
import type { Habits, Notation } from "./habits.js"

/** Gives the states in which a field shows what a person has typed, or undefined if that does not fit. */
export type TypingReader = (text: string, field: Field) => States | undefined

/** How one kind of field takes text that a person has typed. */
export interface Typing {
  /** One reader serves a whole column of fields. The model is one of them that is in the page. */
  reader(model: Field, habits: Habits): TypingReader
  /** Whether the text is a number, a date or a choice. */
  notation?(field: Field): Notation | undefined
}
