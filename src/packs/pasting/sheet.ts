import { parseCells } from "./cells.js"
import { fieldCountOf, findHeader, type Header } from "./header.js"

/** The copied text as a table. */
export interface Sheet {
  /** All its rows, with the header and what stands above it. */
  cells: string[][]
  header: Header<string> | undefined
  separator: string
}

/** Cells end at tabs. They end at commas or semicolons only if that shows a header which names two fields. */
export function readSheet(text: string, byHeading: Map<string, string>): Sheet {
  const readWith = (separator: string): Sheet => {
    const cells = parseCells(text, separator)
    return { cells, header: findHeader(cells, byHeading), separator }
  }
  let best = readWith("\t")
  for (const separator of [";", ","]) {
    if (fieldCountOf(best.header) > 1 || !text.includes(separator)) continue
    const sheet = readWith(separator)
    if (fieldCountOf(sheet.header) > 1) best = sheet
  }
  return best
}
