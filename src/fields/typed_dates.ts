// Reads dates and times as people type them in a language. Each reader gives the text that an input of its type holds.

const CLOCK = /^([01]?\d|2[0-3]):([0-5]\d)(:[0-5]\d)?\s*(?:([ap])\.?\s?m\.?)?$/i
const START_OF_TIME = /(?:T|,?\s)(?=\d\d?:)/

/** Gives undefined for text that is no date, or that could be two. */
export type DateReader = (text: string) => string | undefined

/** Make one for many texts: asking for a language's order and months is slow. */
export function dateReader(language = "en"): DateReader {
  const order = orderOf(language)
  let months: Map<string, number> | undefined

  return (text) => {
    const parts = text.toLowerCase().match(/[\p{L}\p{M}]+|\d+|[^\s\p{Cf}.,/-]/gu) ?? []
    const isYearFirst = /^\d{4}$/.test(parts[0] ?? "")
    const year = (isYearFirst ? parts.shift() : parts.pop()) ?? ""
    if (parts.length !== 2 || !/^\d{4}$/.test(year)) return
    const word = parts.findIndex((part) => /\D/.test(part))
    if (word >= 0) return isoDate(year, (months ??= monthsOf(language)).get(parts[word]!), Number(parts[1 - word]))

    const [first, second] = parts.map(Number)
    const [monthFirst, dayFirst] = [isoDate(year, first, second), isoDate(year, second, first)]
    if (isYearFirst || order === "month") return monthFirst
    if (order === "day") return dayFirst
    return monthFirst && dayFirst && first !== second ? undefined : (monthFirst ?? dayFirst)
  }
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

/** What comes first in a date that ends in its year. English has both orders, so only its region can tell. */
function orderOf(language: string): string | undefined {
  const { language: base, region } = new Intl.Locale(language)
  if ((base === "en" && !region) || Intl.DateTimeFormat.supportedLocalesOf(language).length === 0) return
  return new Intl.DateTimeFormat(language).formatToParts(0).find(({ type }) => type !== "literal")?.type
}

function monthsOf(language: string): Map<string, number> {
  const months = new Map<string, number>()
  for (const locale of ["en", language]) {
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
