import type { NameFormat } from "../names/name_format.js"
import { Convention, type Entry } from "./convention.js"

/** The id of a record nested in the item without a list of its own, such as `address_attributes[id]`. */
export const NESTED_RECORD_ID = /_attributes\]?(\[\d+\])?\[id\]$/

export class RailsConvention extends Convention {
  override readonly addsFlag = true

  override get validatesFlagged(): boolean {
    return false
  }

  override isHasOne(format: NameFormat | undefined): boolean {
    return format?.keyed === false && !format.pattern.includes("[]")
  }

  // With the old record's id and flag beside the new values, Rails would save neither.
  override isSuperseded({ names }: Entry, live: Entry[]): boolean {
    return this.isHasOne(names.format) && live.some((item) => item.names.prefix === names.prefix)
  }
}

/** The parts of a `date_select`, as `due(1i)` and `due(3i)`, are one field to Rails. */
export function withoutDatePart(name: string): string {
  return name.replace(/\(\d[a-z]?\)/, "")
}
