// Reads dates and times as people type them in a language. Each reader gives the text that an input of its type holds.

const CLOCK = /^([01]?\d|2[0-3]):([0-5]\d)(:[0-5]\d)?\s*(?:([ap])\.?\s?m\.?)?$/i
const START_OF_TIME = /(?:T|,?\s)(?=\d\d?:)/

const DOTTED = /^\d\d?\.\s?\d\d?\./
/** A year of two digits is in the hundred years from this one, as in Windows. */
const FIRST_SHORT_YEAR = 1950

/** Gives undefined for text that is no date, or that could be two. */
export type DateReader = (text: string) => string | undefined

/** What a text means if its day comes first, and if its month does. Both are the same where it leaves no choice. */
export type DateReadings = { day?: string; month?: string }

/** Make one for many texts: asking for a language's months is slow. */
export function dateReadings(language = "en"): (text: string) => DateReadings {
  const startsWithYear = orderOf(language) === "year"
  let months: Map<string, number> | undefined
  const inAnyOrder = (date: string | undefined): DateReadings => ({ day: date, month: date })

  return (text) => {
    const parts = text.toLowerCase().match(/[\p{L}\p{M}]+|\d+|[^\s\p{Cf}.,/-]/gu) ?? []
    const isYearFirst = /^\d{4}$/.test(parts[0] ?? "")
    const typedYear = (isYearFirst ? parts.shift() : parts.pop()) ?? ""
    const year = fullYear(typedYear)
    if (parts.length !== 2 || !year) return {}

    const word = parts.findIndex((part) => /\D/.test(part))
    if (word >= 0) {
      months ??= monthsOf(language)
      return inAnyOrder(isoDate(year, months.get(parts[word]!), Number(parts[1 - word])))
    }
    const [first, second] = parts.map(Number)
    if (isYearFirst) return inAnyOrder(isoDate(year, first, second))
    // In such a language, 27/03/05 may well be in 2027.
    if (startsWithYear && typedYear !== year) return {}

    const day = isoDate(year, second, first)
    return DOTTED.test(text) ? { day } : { day, month: isoDate(year, first, second) }
  }
}

/** Reads by the language alone. */
export function dateReader(language = "en"): DateReader {
  const [readingsOf, order] = [dateReadings(language), orderOf(language)]
  return (text) => {
    const readings = readingsOf(text)
    const hasOrder = order === "day" || (order === "month" && !DOTTED.test(text))
    return hasOrder ? readings[order] : onlyOneOf(readings.day, readings.month)
  }
}

/** Undefined if there are two readings that differ. */
export function onlyOneOf<Reading>(one: Reading | undefined, other: Reading | undefined): Reading | undefined {
  if (one === undefined) return other
  return other === undefined || other === one ? one : undefined
}

/** The text without its time, if it has one. */
export function dayIn(text: string): string {
  return text.split(START_OF_TIME)[0]!
}

export function readTime(text: string): string | undefined {
  const [, hours, minutes, seconds = "", half] = CLOCK.exec(text.trim()) ?? []
  if (!hours || (half && Number(hours) > 12)) return
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
  return `${twoDigits(hour)}:${minutes}${seconds === ":00" ? "" : seconds}`
}

/** A date alone is at midnight, which spreadsheets leave out. */
export function readDateAndTime(text: string, readDate: DateReader): string | undefined {
  const [day = "", clock = "0:00", extra] = text.split(START_OF_TIME)
  const [date, time] = [readDate(day), readTime(clock)]
  return date && time && !extra ? `${date}T${time}` : undefined
}

function fullYear(digits: string): string | undefined {
  if (/^\d{4}$/.test(digits)) return digits
  if (/^\d\d$/.test(digits)) return String(FIRST_SHORT_YEAR + ((Number(digits) + 2000 - FIRST_SHORT_YEAR) % 100))
}

/** What comes first in a date. English has both orders, so only its region can tell. */
function orderOf(language: string): string | undefined {
  const { language: base, region } = new Intl.Locale(language)
  if ((base === "en" && !region) || Intl.DateTimeFormat.supportedLocalesOf(language).length === 0) return
  return new Intl.DateTimeFormat(language).formatToParts(0).find(({ type }) => type !== "literal")?.type
}

function monthsOf(language: string): Map<string, number> {
  const months = new Map<string, number>()
  for (const locale of ["en", "en-GB", language]) {
    for (const month of ["short", "long"] as const) {
      // Beside a day, as many languages then inflect the name.
      const format = new Intl.DateTimeFormat([locale, "en"], { month, day: "numeric", calendar: "gregory" })
      for (let index = 0; index < 12; index++) {
        const name = format.formatToParts(new Date(2000, index, 15)).find(({ type }) => type === "month")!.value
        months.set(name.toLowerCase().replace(".", ""), index + 1)
      }
    }
  }
  return months
}

function isoDate(year: string, month = 0, day = 0): string | undefined {
  const date = new Date(Date.UTC(Number(year), month - 1, day))
  const exists = date.getUTCFullYear() === Number(year) && date.getUTCMonth() === month - 1
  return exists ? `${year}-${twoDigits(month)}-${twoDigits(day)}` : undefined
}

function twoDigits(number: number): string {
  return String(number).padStart(2, "0")
}
