// Reads dates and times as people type them in a language. Each reader gives the text that an input of its type holds.

import { DateWords, orderOf, wordsIn } from "./languages.js"

const CLOCK = /^([01]?\d|2[0-3]):([0-5]\d)(:[0-5]\d)?\s*(?:([ap])\.?\s?m\.?)?$/i
const START_OF_TIME = /(?:T|,?\s)(?=\d\d?:)/

const DOTTED = /^\D*\d\d?\.\s?\d\d?\./
/** A year of two digits is in the hundred years from this one, as in Windows. */
const FIRST_SHORT_YEAR = 1950
/** Thailand counts from 543 years earlier, so that its 2570 is 2027. */
const BUDDHIST_YEAR = /^2[4-6]\d\d$/
const BUDDHIST_HEAD_START = 543
/** The Persian and the Islamic calendar are in these centuries. */
const HIJRI_YEAR = /^1[34]\d\d$/
const NO_PART_OF_A_DATE = /[^\p{L}\p{M}\p{Cf}\d\s.,/()-]/u
const UNIT_OF_YEARS = /[年년]/

/** Gives undefined for text that is no date, or that could be two. */
export type DateReader = (text: string) => string | undefined

/** What a text means if its day comes first, and if its month does. Both are the same where it leaves no choice. */
export type DateReadings = { day?: string; month?: string }

/** Make one for many texts: asking for a language's months is slow. */
export function dateReadings(language = "en"): (text: string) => DateReadings {
  const startsWithYear = orderOf(language) === "year"
  let dateWords: DateWords | undefined
  const vocabulary = (): DateWords => (dateWords ??= new DateWords(language))
  const inAnyOrder = (date: string | undefined): DateReadings => ({ day: date, month: date })

  return (text) => {
    const numbers: string[] = text.match(/\d+/g) ?? []
    const isYearFirst = numbers[0]?.length === 4
    const typedYear = (isYearFirst ? numbers.shift() : numbers.pop()) ?? ""
    const year = fullYear(typedYear, language)
    if (!year || NO_PART_OF_A_DATE.test(text)) return {}
    // In 27年3月5日 the year may be that of an emperor's reign.
    if (!isYearFirst && UNIT_OF_YEARS.test(text)) return {}

    const words = wordsIn(text)
    const [first, second] = numbers.map(Number)
    if (numbers.length === 1) return inAnyOrder(isoDate(year, vocabulary().monthIn(words), first))
    if (numbers.length !== 2 || !words.every((word) => vocabulary().isFiller(word))) return {}
    if (isYearFirst) return inAnyOrder(isoDate(year, first, second))
    // In such a language, 27/03/05 may well be in 2027.
    if (startsWithYear && typedYear.length === 2) return {}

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

/** The year as an input counts it. One that may be of another calendar is not guessed. */
function fullYear(digits: string, language: string): string | undefined {
  const isThai = /^th\b/.test(language)
  const mayBeHijri = /^(ar|fa|ps)\b/.test(language) && HIJRI_YEAR.test(digits)
  if (BUDDHIST_YEAR.test(digits)) return isThai ? String(Number(digits) - BUDDHIST_HEAD_START) : undefined
  if (digits.length === 4) return mayBeHijri ? undefined : digits
  if (digits.length !== 2 || isThai) return
  return String(FIRST_SHORT_YEAR + ((Number(digits) + 2000 - FIRST_SHORT_YEAR) % 100))
}

function isoDate(year: string, month = 0, day = 0): string | undefined {
  const date = new Date(Date.UTC(Number(year), month - 1, day))
  const exists = date.getUTCFullYear() === Number(year) && date.getUTCMonth() === month - 1
  return exists ? `${year}-${twoDigits(month)}-${twoDigits(day)}` : undefined
}

function twoDigits(number: number): string {
  return String(number).padStart(2, "0")
}
