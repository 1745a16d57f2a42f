import { isFilled, parseCells } from "./cells.js"
import { fieldCountOf, findHeader, type Header } from "./header.js"

/** The copied text as a table. */
export interface Sheet {
  /** All its rows, with the header and what stands above it. */
  cells: string[][]
  header: Header<string> | undefined
  separator: string
  /** False if the text may go on after the rows that were asked for. */
  isWhole: boolean
}

/** Cells end at tabs. They end at commas or semicolons only if that shows a header which names two fields. */
export function readSheet(text: string, byHeading: Map<string, string>, mostRows = Infinity): Sheet {
  const readWith = (separator: string): Sheet => {
    const rows = parseCells(text, separator, mostRows)
    const cells = withoutStrayStart(rows)
    return { cells, header: findHeader(cells, byHeading), separator, isWhole: rows.length < mostRows }
  }
  let best = readWith("\t")
  for (const separator of [";", ","]) {
    if (fieldCountOf(best.header) > 1 || !text.includes(separator)) continue
    const sheet = readWith(separator)
    if (fieldCountOf(sheet.header) > 1) best = sheet
  }
  return best
}

/** A selection often starts with a line break. An empty row of a sheet with several columns would have its tabs. */
function withoutStrayStart(rows: string[][]): string[][] {
  const start = rows.findIndex((row) => row.length > 1 || isFilled(row[0]!))
  const hasColumns = start > 0 && rows[start]!.length > 1
  return hasColumns ? rows.slice(start) : rows
}
