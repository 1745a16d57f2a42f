import type { Control } from "../control.js"
import { wallClock } from "../dates.js"
import { type Habits, LONGEST_TYPING } from "../habits.js"
import { readDateAndTime, readTime } from "../typed_dates.js"
import { languageOf } from "../typed_text.js"
import { widgetOf } from "../widgets/widgets.js"
import { type FieldKind, type Fit, wholeFit } from "./kind.js"
import { fitTexts, text } from "./text.js"

const FORMATTED_TYPE = /^(date|time|month|week|number|range|color)/

type TextReader = (typed: string) => string | undefined

/** Inputs whose value is in a machine's format, whatever the person sees: numbers, dates, times and colours. */
export const formatted: FieldKind = {
  ...text,

  matches: ({ holder }) => FORMATTED_TYPE.test(typeOf(holder)),

  fit: (field, datum) => fitTexts(field, datum, fitFormatted),

  notation({ holder }) {
    const type = typeOf(holder)
    if (/^date/.test(type)) return "date"
    if (type === "number" || type === "range") return "number"
  },

  typingReader({ holder: model }, habits) {
    const read = typedValueReader(typeOf(model), model, habits)
    return (typed, { holder }) => {
      const state = read(typed)
      return state === undefined ? undefined : [[holder, state]]
    }
  },
}

/** Gives the value that an input of this type would hold for a typed text. */
export function typedValueReader(type: string, model: Control, habits: Habits): TextReader {
  const read = readerFor(type, model, habits)
  return (typed) => typed && (typed.length > LONGEST_TYPING ? undefined : read(typed.trim()))
}

/** A widget may have turned a date input into a text one. */
function typeOf(control: Control): string {
  return widgetOf(control)?.inputType?.(control) ?? control.type
}

function fitFormatted(control: Control, given: string): Fit | undefined {
  const wanted = given.trim()
  const held = valueAfter(control, wanted) || valueAfter(control, wallClock(typeOf(control), wanted))
  const isAdjusted = /^(range|color)/.test(control.type) && held !== wanted.toLowerCase() && +held !== +wanted
  if (wanted === "" || (held !== "" && !isAdjusted)) return wholeFit(control, held)
}

/** These inputs put another value in the place of one that they cannot hold, so a copy is tried. */
function valueAfter(control: Control, value: string): string {
  return Object.assign(control.cloneNode() as Control, { type: typeOf(control), value }).value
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
