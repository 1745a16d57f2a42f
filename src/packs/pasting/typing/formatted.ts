import type { Control } from "../../../fields/control.js"
import { wallClock } from "../../../fields/dates.js"
import { PartedField } from "../../../fields/kinds/date_in_parts.js"
import { typeOf, valueAfter } from "../../../fields/kinds/formatted.js"
import { kindOf } from "../../../fields/kinds/kinds.js"
import { languageOf } from "../../../fields/typed_numbers.js"
import { readDateAndTime, readTime } from "./dates.js"
import { type Habits, LONGEST_TYPING, tidied } from "./habits.js"
import type { Typing } from "./typing.js"

type TextReader = (typed: string) => string | undefined

/** Inputs for numbers, dates, times and colours. */
export const formattedTyping: Typing = {
  notation({ holder }) {
    const type = typeOf(holder)
    if (/^date/.test(type)) return "date"
    if (type === "number" || type === "range") return "number"
  },

  reader({ holder: model }, habits) {
    const read = typedValueReader(typeOf(model), model, habits)
    return (typed, { holder }) => {
      const state = read(typed)
      return state === undefined ? undefined : [[holder, state]]
    }
  },
}

/** A date or a time that several fields hold between them. */
export const partedTyping: Typing = {
  notation: (field) => ((field as PartedField).inputType === "time" ? undefined : "date"),

  reader(model, habits) {
    const read = typedValueReader((model as PartedField).inputType, model.holder, habits)
    return (typed, field) => {
      const value = read(typed)
      if (value !== undefined && field instanceof PartedField) return kindOf(field).fit(field, value)?.states
    }
  },
}

/** Gives the value that an input of this type would hold for a typed text. */
function typedValueReader(type: string, model: Control, habits: Habits): TextReader {
  const read = readerFor(type, model, habits)
  return (typed) => typed && (typed.length > LONGEST_TYPING ? undefined : read(tidied(typed)))
}

function readerFor(type: string, model: Control, habits: Habits): TextReader {
  const language = languageOf(model)
  const ifHeld = (value: string): string | undefined => (valueAfter(model, value) === value ? value : undefined)
  switch (type) {
    case "number":
    case "range": {
      const read = habits.numberReader(language)
      return (typed) => {
        const number = read(typed)
        // A longer number has been rounded.
        if (number === undefined || Math.abs(number) > Number.MAX_SAFE_INTEGER) return
        return type === "range" ? ifHeld(String(number)) : String(number)
      }
    }
    case "date":
    case "datetime-local": {
      const read = habits.dateReader(language)
      return (typed) => {
        const moment = readDateAndTime(wallClock("datetime-local", typed) || typed, read)
        return type === "date" ? moment?.slice(0, 10) : moment
      }
    }
    case "time":
      return readTime
    default:
      return (typed) => ifHeld(type === "color" ? typed.toLowerCase() : typed)
  }
}
