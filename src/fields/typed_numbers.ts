// Reads text as people type it in a language. The values of number inputs, and item data, are never read this way.

const UNIT = /(?:[A-Z]{0,2}\p{Sc}|CHF|EUR|GBP|JPY|USD|Fr\.|kr\.?|zł|Kč|[円元원%])/u
const AROUND_DIGITS = /^(\D*?)([.,]?\d(?:.*\d)?)(\D*)$/
/** The Accounting format shows zero as a dash beside the currency. */
const DASH_ALONE = /^ *- *$/
const MINUS = /[−‐‑‒–﹣]/g
const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g
const THOUSANDS = /^[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*$/
const EXPONENT = /^([+-]?\d+)(?:([.,])(\d+))?e([+-]?\d+)$/i
/** From this power of ten, a spreadsheet shows a whole number rounded, such as a barcode as 4.00638E+12. */
const FIRST_ROUNDED_POWER = 11
const LAKHS = /^[1-9]\d?(,\d\d)+,\d{3}$/

/** The nearest `lang`, if it is a language tag. */
export function languageOf(element: Element): string | undefined {
  try {
    // Rails apps often print a locale as `pt_BR`.
    return Intl.getCanonicalLocales(element.closest("[lang]")?.getAttribute("lang")?.replace("_", "-"))[0]
  } catch {
    return undefined
  }
}

/** East Asian keyboards type wide digits and signs. Only those are normalized, or 10² would become 102. */
export function narrowed(text: string): string {
  return text.replace(/[\uff00-\uffef]+/g, (wide) => wide.normalize("NFKC"))
}

/** Gives undefined for text that is no number in the language. */
export type NumberReader = (text: string) => number | undefined

/** Make one for many texts: asking for a language's separators is slow. */
export function numberReader(language = "en"): NumberReader {
  // Austria groups amounts of money with a point, and other numbers with a space.
  const parts = [{}, { style: "currency", currency: "EUR" } as const].flatMap((options) =>
    new Intl.NumberFormat([language, "en"], { ...options, numberingSystem: "latn" }).formatToParts(1234567.5),
  )
  const decimal = parts.find(({ type }) => type === "decimal")!.value
  const groupers = parts.filter(({ type }) => type === "group").map(({ value }) => value)
  return readerWithMarks(decimal, groupers)
}

/** Spaces and apostrophes group digits in any language. */
export function readerWithMarks(decimal: string, ownGroupers: string[]): NumberReader {
  const groupers = [" ", "'", ...ownGroupers]
  return (text) => {
    const tidy = narrowed(text)
      .replace(DIRECTION_MARKS, "")
      .replace(MINUS, "-")
      .replace(/\s/g, " ")
      .replace(/[’ʼ]/g, "'")
    if (EXPONENT.test(tidy)) return withExponent(tidy, decimal)
    if (hasUnit(tidy) && DASH_ALONE.test(tidy.replace(UNIT, ""))) return 0

    const [, head, digits, tail] = AROUND_DIGITS.exec(tidy) ?? []
    if (!digits) return
    const sign = signOf(`${head}0${tail}`)
    const [whole = "", fraction = "0", extra] = digits.split(decimal)
    const isGrouped = (THOUSANDS.test(whole) || LAKHS.test(whole)) && groupers.includes(/\D/.exec(whole)![0])
    if (!sign || extra !== undefined || /\D/.test(fraction) || (/\D/.test(whole) && !isGrouped)) return
    return sign * Number(`${whole.replace(/\D/g, "")}.${fraction}`)
  }
}

/** Whether the text has a currency or a percent sign. */
export function hasUnit(text: string): boolean {
  return UNIT.test(text)
}

function withExponent(text: string, decimal: string): number | undefined {
  const [, whole, mark = decimal, fraction = "", power] = EXPONENT.exec(text)!
  const hasLostDigits = Number(power) >= FIRST_ROUNDED_POWER && Number(power) > fraction.length
  if (mark === decimal && !hasLostDigits) return Number(`${whole}.${fraction}e${power}`)
}

/** From what stands around the digits, which are given as one zero. Accountants put a loss in parentheses. */
function signOf(frame: string): 1 | -1 | undefined {
  const bare = frame.replace(UNIT, "").replaceAll(" ", "")
  if (bare === "0" || bare === "+0") return 1
  if (bare === "-0" || bare === "0-" || bare === "(0)") return -1
}
