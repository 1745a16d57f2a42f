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
    .normalize()
    .replace(/[\s_]/g, "")
    .replace(/[:*]{1,2}$/, "")
    .toLowerCase()
}

/** Of the first rows, the one that names the most fields. A title such as "Name: Kim, Date: May" names fewer. */
export function findHeader<Named>(rows: string[][], byHeading: Map<string, Named>): Header<Named> | undefined {
  let best: Header<Named> | undefined
  for (const [place, index] of candidatesIn(rows).entries()) {
    const row = rows[index]!
    const found = row.map((cell) => (isFilled(cell) ? byHeading.get(headingKey(cell)) : undefined))
    const fields = new Set(found.filter(Boolean))
    // Further down, one word that happens to name a field is more likely data.
    const isMostlyNames = place === 0 && found.filter(Boolean).length > row.filter(isFilled).length / 2
    if (fields.size <= fieldCountOf(best) || (fields.size < 2 && !isMostlyNames)) continue
    // Of two columns for one field, the first counts.
    best = { index, named: found.map((field) => (fields.delete(field) ? field : undefined)) }
  }
  return best
}

export function fieldCountOf(header: Header<unknown> | undefined): number {
  return header?.named.filter(Boolean).length ?? 0
}

/** The first rows with text, and past any number of titles of one cell, the first row of a table. */
function candidatesIn(rows: string[][]): number[] {
  const candidates: number[] = []
  for (let index = 0; index < rows.length && candidates.length < ROWS_SEARCHED; index++) {
    if (rows[index]!.some(isFilled)) candidates.push(index)
  }
  const tableStart = rows.findIndex((row) => row.filter(isFilled).length > 1)
  const isFurtherDown = tableStart > candidates.at(-1)! && tableStart < rows.length - 1
  return isFurtherDown ? [...candidates, tableStart] : candidates
}
