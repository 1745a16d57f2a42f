import type { Field } from "../../../fields/field.js"
import { checkbox } from "../../../fields/kinds/checkbox.js"
import { choice } from "../../../fields/kinds/choice.js"
import { custom } from "../../../fields/kinds/custom.js"
import { PartedField } from "../../../fields/kinds/date_in_parts.js"
import { editable, view } from "../../../fields/kinds/editable.js"
import { formatted } from "../../../fields/kinds/formatted.js"
import { kindOf } from "../../../fields/kinds/kinds.js"
import { text } from "../../../fields/kinds/text.js"
import { choicesOf } from "../../../fields/reading.js"
import { checkboxTyping, choiceTyping } from "./choices.js"
import { customTyping } from "./custom.js"
import { formattedTyping, partedTyping } from "./formatted.js"
import type { Habits, Notation } from "./habits.js"
import { editableTyping, textTyping } from "./texts.js"
import type { Typing, TypingReader } from "./typing.js"

export function notationOf(field: Field): Notation | undefined {
  return typingOf(field)?.notation?.(field)
}

/** One reader serves a whole column of fields. The model is one of them that is in the page. */
export function typingReaderFor(model: Field, habits: Habits): TypingReader {
  const read = typingOf(model)?.reader(model, habits)
  const hasChoices = Boolean(choicesOf(model))
  const { controls } = model
  // Nearly every field of a column is built like the model, which is far cheaper to see than its kind.
  const isBuiltLikeModel = (field: Field): boolean =>
    field.controls.length === controls.length && field.controls[0]?.type === controls[0]?.type
  return (typed, field) => {
    // In an item from another template, the name may stand for another kind of field.
    const isAlike = isBuiltLikeModel(field) || Boolean(choicesOf(field)) === hasChoices
    return isAlike ? read?.(typed.trim() ? typed : "", field) : typingReaderFor(field, habits)(typed, field)
  }
}

/** A file input takes no text. */
function typingOf(field: Field): Typing | undefined {
  if (field instanceof PartedField) return partedTyping
  switch (kindOf(field)) {
    case editable:
    case view:
      return editableTyping
    case checkbox:
      return checkboxTyping
    case choice:
      return choiceTyping
    case custom:
      return customTyping
    case formatted:
      return formattedTyping
    case text:
      return textTyping
  }
}
