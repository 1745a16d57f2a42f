const TIMESTAMP = /^(\d{4}-\d\d)(-\d\d)(?:[T ](\d\d:\d\d)(?::00|(:\d\d))?(?:\.\d+)? ?(?:Z|UTC|[+-][\d:]+)?)?$/i
const DAY = 86_400_000

/** A timestamp in the format of this type of input. The zone is dropped: the person sees what the server wrote. */
export function wallClock(kind: string, text: string): string {
  const [, month, day, minutes = "00:00", seconds = ""] = TIMESTAMP.exec(text) ?? []
  if (!month) return ""
  const time = minutes + seconds
  return { month, time, date: month + day, "datetime-local": `${month}${day}T${time}` }[kind] ?? ""
}

/** A `Date` as a timestamp for this type of input: on the person's clock, unless the input holds any text. */
export function timestampOf(date: Date, kind: string): string {
  // `new Date("2027-03-05")` is midnight in UTC, and means that day in every zone.
  const isLocal = kind.includes("time") || (/^(date|month)$/.test(kind) && +date % DAY !== 0)
  return new Date(+date - (isLocal ? date.getTimezoneOffset() * 60_000 : 0)).toISOString()
}

export function isValidDate(value: unknown): value is Date {
  return value instanceof Date && !isNaN(+value)
}
