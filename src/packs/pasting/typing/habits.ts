// A sheet writes all its numbers and dates in one way. The cells that can be read in only one way show which.

import { hasUnit, narrowed, numberReader, type NumberReader, readerWithMarks } from "../../../fields/typed_numbers.js"
import { dateReader, type DateReader, dateReadings, dayIn, onlyOneOf } from "./dates.js"
import { isKnownLanguage } from "./languages.js"

/** No number or date is longer, and longer text would be slow to refuse. */
export const LONGEST_TYPING = 100

/** What a field expects its cells to be. */
export type Notation = "number" | "date" | "choice"

export interface TypedColumn {
  cells: string[]
  /** Undefined for any text, and for a column that goes to no field. */
  notation: Notation | undefined
}

/** A text as it reads under each of two habits, such as a decimal point and a decimal comma. */
type Readings<Value> = [Value | undefined, Value | undefined]
type Habit = 0 | 1

const [POINT, COMMA] = [0, 1] as const
/** The version 1.2 and the address 100.200.300 only look like numbers. Nothing but a number has both marks. */
const HAS_BOTH_MARKS = /\..*,|,.*\./
/** Money seldom has three decimals, so $2,500 is hardly 2.5 in any language. Fuel is priced in these two ways. */
const UNIT_PRICE = /[$£] ?\d+\.|,\d+\s?€|%/
/** The version 1.2.10 and the code 20-11-45 only look like dates. */
const MAY_BE_NO_DATE = /^\d\d?[.-]\d\d?[.-]\d\d$/
/** So do the sizes 10/20/30, unless the sheet's dates have short years too. */
const HAS_SHORT_YEAR = /^\d\d?\D\d\d?\D\d\d\b/
const NUMBER_READERS = [readerWithMarks(".", [","]), readerWithMarks(",", ["."])] as const

/** The form in which the readers take a cell. */
export function tidied(cell: string): string {
  return narrowed(cell).trim()
}

/** With a decimal point, and with a decimal comma. */
export function numberReadings(text: string): Readings<number> {
  return [NUMBER_READERS[POINT](text), NUMBER_READERS[COMMA](text)]
}

/** Under either decimal mark. */
export function isNumber(text: string): boolean {
  return numberReadings(text).some((reading) => reading !== undefined)
}

/** Reads the cells of one column in the light of its whole sheet. */
export class Habits {
  readonly #own: TypedColumn
  readonly #sheet: TypedColumn[]
  readonly #unclear = new Set<string>()

  constructor(own: TypedColumn, sheet: TypedColumn[]) {
    this.#own = own
    this.#sheet = sheet
  }

  /** Whether a reader has refused the cell because it could mean two things. */
  isUnclear(cell: string): boolean {
    return this.#unclear.has(tidied(cell)) || this.#unclear.has(dayIn(tidied(cell)))
  }

  numberReader(language = "en"): NumberReader {
    const byLanguage = isKnownLanguage(language) ? numberReader(language) : () => undefined
    const shown = habitsShownBy(this.#cellsOf("number"), numberReadings)
    const read = this.#reader(numberReadings, shown.size > 0 ? shown : this.#marksElsewhere(byLanguage), byLanguage)
    const showsOwnHabit = habitsShownBy(this.#own.cells, numberReadings).size > 0
    return (text) => {
      const number = read(text)
      if (showsOwnHabit || !isOddAmount(text, number)) return number
      this.#unclear.add(text)
    }
  }

  /** Each column may have a format of its own, so the others count only where this one shows no order. */
  dateReader(language: string | undefined): DateReader {
    const [read, byLanguage] = [dateReadings(language), dateReader(language)]
    const withSlashes = (text: string): string => dayIn(text).replaceAll(".", "/")
    // Where the language has the month first, 12.25.2027 shows that the dots of its column say nothing.
    const isMonthFirst = (cell: string): unknown =>
      cell.includes(".") && !read(dayIn(cell)).day && byLanguage(withSlashes(cell))
    const dateIn = typable(this.#own.cells).some(isMonthFirst) ? withSlashes : dayIn
    const readingsOf = (text: string): Readings<string> => {
      const { day, month } = read(dateIn(text))
      return [day, month]
    }
    const own = habitsShownBy(this.#own.cells, readingsOf)
    const shown = own.size > 0 ? own : habitsShownBy(this.#datesInSheet(readingsOf), readingsOf)
    return this.#reader(readingsOf, shown, byLanguage)
  }

  /** The language decides only where the sheet shows no habit. Where it shows both, nothing decides. */
  #reader<Value>(
    readingsOf: (text: string) => Readings<Value>,
    shown: Set<Habit>,
    byLanguage: (text: string) => Value | undefined,
  ): (text: string) => Value | undefined {
    const [habit, contrary] = shown
    return (text) => {
      const readings = readingsOf(text)
      if (readings.includes(undefined) || readings[0] === readings[1]) return onlyOneOf(...readings)

      const reading = habit === undefined ? byLanguage(text) : readings[habit]
      if (reading !== undefined && contrary === undefined) return reading
      this.#unclear.add(text)
    }
  }

  /** Columns that go to no number field may hold numbers too, such as a total. */
  #marksElsewhere(byLanguage: NumberReader): Set<Habit> {
    const cells = this.#otherCellsThat(isNumber)
    const amounts = cells.filter((cell) => hasUnit(cell) || HAS_BOTH_MARKS.test(cell))
    const certain = habitsShownBy(amounts, numberReadings)
    if (certain.size > 0) return certain

    // Against the language, the other cells only raise a doubt.
    const suggested = habitsShownBy(cells, numberReadings)
    const isAsInLanguage = (habit: Habit): boolean => byLanguage(habit === POINT ? "1.5" : "1,5") === 1.5
    return [...suggested].every(isAsInLanguage) ? suggested : new Set([POINT, COMMA])
  }

  /** Columns that go to no date field may hold dates too, such as the day on which a record was made. */
  #datesInSheet(readingsOf: (text: string) => Readings<string>): string[] {
    const hasShortYears = this.#own.cells.some((cell) => HAS_SHORT_YEAR.test(cell))
    const lookalike = hasShortYears ? MAY_BE_NO_DATE : HAS_SHORT_YEAR
    const isDate = (cell: string): boolean => !lookalike.test(cell) && readingsOf(cell).some(Boolean)
    return [...this.#cellsOf("date"), ...this.#otherCellsThat(isDate)]
  }

  /** The cells of the columns with no notation, where the whole column fits. */
  #otherCellsThat(fit: (cell: string) => boolean): string[] {
    const columns = this.#sheet.filter(({ notation }) => !notation).map(({ cells }) => typable(cells))
    return columns.filter((cells) => cells.every(fit)).flat()
  }

  #cellsOf(wanted: Notation): string[] {
    return this.#sheet.flatMap(({ notation, cells }) => (notation === wanted ? cells : []))
  }
}

/** Whether money was read as having three decimals, where they could be its thousands. */
function isOddAmount(text: string, number: number | undefined): boolean {
  if (number === undefined || !hasUnit(text) || UNIT_PRICE.test(text)) return false
  return numberReadings(text).some((reading = 0) => Math.abs(reading) > Math.abs(number))
}

function habitsShownBy(cells: string[], readingsOf: (text: string) => Readings<unknown>): Set<Habit> {
  const shown = new Set<Habit>()
  for (const cell of new Set(typable(cells))) {
    const [fitsFirst, fitsSecond] = readingsOf(cell).map((reading) => reading !== undefined)
    if (fitsFirst !== fitsSecond) shown.add(fitsFirst ? 0 : 1)
  }
  return shown
}

function typable(cells: string[]): string[] {
  return cells.map(tidied).filter((cell) => cell !== "" && cell.length <= LONGEST_TYPING)
}
