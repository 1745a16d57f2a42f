import { remember } from "../../dom/remember.js"
import { isHidden, isSelect } from "../control.js"
import { isValidDate, timestampOf, wallClock } from "../dates.js"
import { Field } from "../field.js"
import type { FieldKind } from "./kind.js"

const UNITS = ["year", "month", "day", "hour", "minute", "second"]

/** How the name of a part ends: `due(1i)` in Rails, `due_0` or `due_year` in Django, `due[date][year]` in Symfony. */
const PART =
  /\([1-6]i\)(?=\]?$)|_(\d|year|month|day)(?=\]?$)|(\[(date|time)\])?\[(date|time|year|month|day|hour|minute|second)\]$/

const RAILS_PART = /\([1-6]i\)/

/** One date or time that several of an item's fields hold between them. */
export class PartedField extends Field {
  /** Each by what it holds: a unit, "date" or "time". */
  readonly parts = new Map<string, Field>()

  /** Whether people take it for one field, as a `date_select`. A date input beside a time input is two. */
  get looksLikeOne(): boolean {
    const isPicked = ({ holder }: Field): boolean =>
      isSelect(holder) || isHidden(holder) || RAILS_PART.test(holder.name)
    return [...this.parts].every(([role, part]) => UNITS.includes(role) && isPicked(part))
  }

  /** The type of the one input that would hold the same. */
  get inputType(): string {
    const shows = (unit: string): boolean => this.parts.has(unit) && !isHidden(this.parts.get(unit)!.holder)
    if (!shows("hour")) return "date"
    return UNITS.slice(0, 3).some(shows) ? "datetime-local" : "time"
  }
}

/** The values that are held in parts, each by the name of the whole. */
export function partedFieldsIn(fields: Map<string, Field>): Map<string, PartedField> {
  const wholes = new Map<string, PartedField>()
  for (const [name, part] of fields) {
    const ending = PART.exec(name)?.[0]
    if (!ending) continue
    const whole = remember(wholes, name.replace(PART, ""), () => new PartedField(part.surroundings))
    whole.parts.set(roleOf(ending), part)
    for (const element of part.elements) whole.add(element)
  }
  // A lone `birth_year` is no part of anything.
  return new Map([...wholes].filter(([, { parts }]) => parts.size > 1))
}

/** `kindOf` is that of the parts, which are fields of other kinds. */
export function dateInParts(kindOf: (part: Field) => FieldKind): FieldKind {
  const read = (field: Field): string => {
    const { parts } = field as PartedField
    const [date = "", time = "", ...units] = ["date", "time", ...UNITS].map((role) => {
      const part = parts.get(role)
      return part ? String(kindOf(part).read(part)) : ""
    })
    const numbers = units.map((unit) => unit && unit.padStart(2, "0"))
    const join = (texts: string[], separator: string): string => texts.filter(Boolean).join(separator)
    return join([date || join(numbers.slice(0, 3), "-"), time || join(numbers.slice(3), ":")], " ")
  }

  return {
    matches: (field) => field instanceof PartedField,
    read,
    text: read,

    /** It fills all the parts that the datum speaks of, or none. */
    fit(field, datum) {
      const { parts } = field as PartedField
      const shares = datum === null || datum === "" ? blanksFor(parts) : sharesOf(datum, parts)
      const fits = [...parts].flatMap(([role, part]) =>
        shares.has(role) ? kindOf(part).fit(part, shares.get(role)) : [],
      )
      if (fits.length === 0 || !fits.every((fit) => fit?.isWhole)) return
      return { states: fits.flatMap((fit) => fit!.states), isWhole: true }
    },
  }
}

function roleOf(ending: string): string {
  const last = ending.match(/\d|[a-z]{3,}/g)!.at(-1)!
  if (ending.startsWith("(")) return UNITS[Number(last) - 1]!
  return ["date", "time"][Number(last)] ?? last
}

// Rails hides the parts that it does not ask for, and needs their values.
function blanksFor(parts: Map<string, Field>): Map<string, null> {
  const isFixed = (role: string, { holder }: Field): boolean => UNITS.includes(role) && isHidden(holder)
  return new Map([...parts].flatMap(([role, part]) => (isFixed(role, part) ? [] : [[role, null]])))
}

/** What each role takes of a timestamp or a time. Anything else gives none. */
function sharesOf(datum: unknown, parts: Map<string, Field>): Map<string, string | number> {
  const hasClock = parts.has("hour") || parts.has("time")
  const given = isValidDate(datum) ? timestampOf(datum, hasClock ? "time" : "date") : String(datum).trim()
  const isTime = /^\d\d:\d\d(:\d\d)?$/.test(given)
  const [date, time] = isTime ? [undefined, given] : wallClock("datetime-local", given).split("T")
  const shares = new Map<string, string | number>()
  const share = (role: string, whole: string, units: string[]): void => {
    const numbers = whole.split(/\D/)
    shares.set(role, whole)
    units.forEach((unit, index) => shares.set(unit, Number(numbers[index] ?? 0)))
  }
  if (date) share("date", date, UNITS.slice(0, 3))
  if (time) share("time", time, UNITS.slice(3))
  return shares
}
