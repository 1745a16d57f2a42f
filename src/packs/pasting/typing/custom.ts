import { CustomValue } from "../../../fields/custom.js"
import type { Field } from "../../../fields/field.js"
import { custom, holdsText } from "../../../fields/kinds/custom.js"
import { formatted } from "../../../fields/kinds/formatted.js"
import { languageOf } from "../../../fields/typed_numbers.js"
import { formattedTyping } from "./formatted.js"
import { LONGEST_TYPING, tidied } from "./habits.js"
import { textTyping } from "./texts.js"
import type { Typing } from "./typing.js"

/** A custom element takes typed text if its value is text or a number. */
export const customTyping: Typing = {
  notation: (field) => (holdsNumber(field) ? "number" : formattedTyping.notation!(field)),

  reader(model, habits) {
    // A stand-in for an `<input>` has its types too.
    if (holdsText(model)) return (formatted.matches(model) ? formattedTyping : textTyping).reader(model, habits)
    if (!holdsNumber(model)) return () => undefined

    const read = habits.numberReader(languageOf(model.holder))
    return (typed, { holder }) => {
      const number = typed.length > LONGEST_TYPING ? undefined : read(tidied(typed))
      return number === undefined ? undefined : [[holder, new CustomValue(number)]]
    }
  },
}

function holdsNumber(field: Field): boolean {
  return typeof custom.read(field) === "number"
}
