import { adoptAsDefault, isHidden, setState, stateOf } from "../../fields/control.js"
import { isValidDate, timestampOf, wallClock } from "../../fields/dates.js"
import type { Field } from "../../fields/field.js"
import { writeValue } from "../../fields/writing.js"
import type { Item } from "../../list/item.js"

/** Ends the name of one part of a Rails `date_select`, `datetime_select` or `time_select`: `due(1i)` is the year. */
export const DATE_PART = /\(([1-6])i\)(?=\]?$)/

/** Writes a date into all of its parts, or into none. */
export function writeDateParts(item: Item, name: string, value: unknown): boolean {
  const parts = new Map<number, Field>()
  for (const [partName, field] of item.fields) {
    const place = DATE_PART.exec(partName)?.[1]
    if (place && partName.replace(DATE_PART, "") === name) parts.set(Number(place) - 1, field)
  }
  if (value === null || value === "") {
    // Rails hides the parts that it does not ask for, and needs their values.
    return [...parts.values()].every((field) => isHidden(field.holders[0]!) || writeValue(field, null))
  }

  const numbers = numbersIn(isValidDate(value) ? timestampOf(value, parts.has(3) ? "time" : "date") : value)
  if (!numbers || ![...parts.keys()].some((place) => numbers[place] !== undefined)) return false
  const earlier = [...parts.values()].flatMap(({ controls }) => controls.map((one) => [one, stateOf(one)] as const))
  if ([...parts].every(([place, field]) => numbers[place] === undefined || writeValue(field, numbers[place])))
    return true
  for (const [control, state] of earlier) if (setState(control, state)) adoptAsDefault(control)
  return false
}

/** Year, month, day, hour, minute and second. A time alone lacks the first three. */
function numbersIn(value: unknown): (number | undefined)[] | undefined {
  if (typeof value !== "string") return
  const text = value.trim()
  const isTime = /^\d\d:\d\d(:\d\d)?$/.test(text)
  const numbers = (isTime ? text : wallClock("datetime-local", text)).match(/\d+/g)?.map(Number)
  return numbers && [...Array<undefined>(isTime ? 3 : 0), ...numbers, 0]
}
