import { Convention, type Entry } from "./convention.js"

/** The id of a record nested in the item without a list of its own, such as `address_attributes[id]`. */
export const NESTED_RECORD_ID = /_attributes\]?(\[\d+\])?\[id\]$/

export class RailsConvention extends Convention {
  override readonly addsFlag = true

  override get validatesFlagged(): boolean {
    return false
  }

  // A has_one has no key. With the old record's id and flag beside the new values, Rails would save neither.
  override isSuperseded({ names }: Entry, live: Entry[]): boolean {
    const isHasOne = names.format?.keyed === false && !names.prefix.includes("[]")
    return isHasOne && live.some((item) => item.names.prefix === names.prefix)
  }
}

/** The parts of a `date_select`, as `due(1i)` and `due(3i)`, are one field to Rails. */
export function withoutDatePart(name: string): string {
  return name.replace(/\(\d[a-z]?\)/, "")
}
