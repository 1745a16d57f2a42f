import { isFilled } from "./cells.js"

const ROWS_SEARCHED = 3

export interface Header<Named> {
  /** Its place among the rows. */
  index: number
  /** What each of its cells names. */
  named: (Named | undefined)[]
}

/** The form in which headings and the names of fields are compared. */
export function headingKey(text: string): string {
  return text
    .replace(/[\s_]/g, "")
    .replace(/[:*]{1,2}$/, "")
    .toLowerCase()
}

export function findHeader<Named>(rows: string[][], byHeading: Map<string, Named>): Header<Named> | undefined {
  for (let index = 0, searched = 0; index < rows.length && searched < ROWS_SEARCHED; index++) {
    const row = rows[index]!
    const filled = row.filter(isFilled).length
    if (filled === 0) continue
    const found = row.map((cell) => (isFilled(cell) ? byHeading.get(headingKey(cell)) : undefined))
    const fields = new Set(found.filter(Boolean))
    // Further down, one word that happens to name a field is more likely data.
    if (found.filter(Boolean).length > filled / 2 && fields.size > Math.min(searched, 1)) {
      // Of two columns for one field, the first counts.
      return { index, named: found.map((field) => (fields.delete(field) ? field : undefined)) }
    }
    searched++
  }
}
