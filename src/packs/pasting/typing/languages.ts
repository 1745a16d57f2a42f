// What the browser knows of how a language writes dates. Each question is slow, so ask it once for many texts.

/** Chinese, Japanese and Korean put these after the year, the month and the day. */
const DATE_UNITS = /[年月日년월일]/g
const ORDINAL_ENDINGS = ["st", "nd", "rd", "th", "er", "º"]

/** Chromium writes a language that it lacks as English. It claims to have a few, and calls their months M01 to M12. */
export function isKnownLanguage(language: string): boolean {
  const isClaimed = Intl.DateTimeFormat.supportedLocalesOf(language).length > 0
  return isClaimed && !/^M\d/.test(new Intl.DateTimeFormat(language, { month: "long" }).format(0))
}

/** What comes first in a date. English has both orders, so only its region can tell. */
export function orderOf(language: string): string | undefined {
  const { language: base, region } = new Intl.Locale(language)
  if ((base === "en" && !region) || !isKnownLanguage(language)) return
  return new Intl.DateTimeFormat(language).formatToParts(0).find(({ type }) => type !== "literal")?.type
}

/** The words in a date, without their dots and accents. */
export function wordsIn(text: string): string[] {
  const bare = text
    .replace(DATE_UNITS, " ")
    .normalize("NFD")
    .replace(/[\u0300-\u036f.]/g, "")
  return bare.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []
}

/** The words of dates in English and in one other language. */
export class DateWords {
  readonly #months = new Map<string, number>()
  /** These say nothing that the numbers do not, as "Friday" or the "de" in "5 de marzo". */
  readonly #fillers = new Set(ORDINAL_ENDINGS)

  constructor(language: string) {
    for (const locale of ["en", "en-GB", language]) {
      this.#learn(locale, { dateStyle: "full", timeStyle: "short" })
      this.#learn(locale, { weekday: "short", day: "numeric", month: "short" })
      // Many languages inflect a month's name only beside a day.
      this.#learn(locale, { month: "long" })
    }
  }

  isFiller(word: string): boolean {
    return this.#fillers.has(word)
  }

  /** The number of the one month that the words name, if all the others are fillers. */
  monthIn(words: string[]): number | undefined {
    const [name, second] = words.filter((word) => !this.isFiller(word))
    if (name) return second ? undefined : (this.#months.get(name) ?? this.#monthShortenedTo(name))
    // In Spanish, "mar" is both Tuesday and March.
    return words.map((word) => this.#months.get(word)).findLast(Boolean)
  }

  /** Spreadsheets have short forms of their own, such as "Mrz" for "März" and "janv" for "janvier". */
  #monthShortenedTo(word: string): number | undefined {
    if (word.length < 3) return
    const shortening = new RegExp(`^${word.length === 3 ? [...word].join(".*") : word}`)
    const months = [...this.#months].filter(([name]) => shortening.test(name)).map(([, month]) => month)
    return new Set(months).size === 1 ? months[0] : undefined
  }

  #learn(locale: string, options: Intl.DateTimeFormatOptions): void {
    const format = new Intl.DateTimeFormat([locale, "en"], { ...options, calendar: "gregory" })
    for (let month = 1; month <= 12; month++) {
      // Between them, the first days of the months fall on every weekday.
      for (const { type, value } of format.formatToParts(new Date(2000, month - 1))) {
        if (type === "month") this.#months.set(wordsIn(value).join(""), month)
        else if (type !== "dayPeriod") for (const word of wordsIn(value)) this.#fillers.add(word)
      }
    }
  }
}
