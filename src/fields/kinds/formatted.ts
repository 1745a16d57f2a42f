import type { Control } from "../control.js"
import { wallClock } from "../dates.js"
import { dateReader, readDateAndTime, readTime } from "../typed_dates.js"
import { languageOf, numberReader } from "../typed_text.js"
import { widgetOf } from "../widgets/widgets.js"
import { type FieldKind, type Fit, wholeFit } from "./kind.js"
import { fitTexts, text } from "./text.js"

const FORMATTED_TYPE = /^(date|time|month|week|number|range|color)/
/** No number or date is longer, and longer text would be slow to refuse. */
export const LONGEST_TYPING = 100

type TextReader = (typed: string) => string | undefined

/** Inputs whose value is in a machine's format, whatever the person sees: numbers, dates, times and colours. */
export const formatted: FieldKind = {
  ...text,

  matches: ({ holder }) => FORMATTED_TYPE.test(typeOf(holder)),

  fit: (field, datum) => fitTexts(field, datum, fitFormatted),

  typingReader({ holder: model }) {
    const read = readerFor(model)
    return (typed, { holder }) => {
      const state = typed && (typed.length > LONGEST_TYPING ? undefined : read(typed.trim()))
      return state === undefined ? undefined : [[holder, state]]
    }
  },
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
function valueAfter(control: Control, value: string): string {
  return Object.assign(control.cloneNode() as Control, { type: typeOf(control), value }).value
}

function readerFor(model: Control): TextReader {
  const type = typeOf(model)
  const language = languageOf(model)
  const ifHeld = (value: string): string | undefined => (valueAfter(model, value) === value ? value : undefined)
  switch (type) {
    case "number":
    case "range": {
      const read = numberReader(language)
      return (typed) => {
        const number = read(typed)
        // A longer number has been rounded.
        if (number === undefined || Math.abs(number) > Number.MAX_SAFE_INTEGER) return
        return type === "range" ? ifHeld(String(number)) : String(number)
      }
    }
    case "date":
    case "datetime-local": {
      const read = dateReader(language)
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
