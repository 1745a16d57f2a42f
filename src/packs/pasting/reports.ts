// What the person is told of a paste.

import { messageText } from "../../base/accessibility/messages.js"
import type { Control } from "../../fields/control.js"
import { message } from "../../list/features/feature.js"
import type { List } from "../../list/list.js"
import type { Block } from "./block.js"
import type { PlacedCell } from "./placed_cell.js"

const PASTED = message("pasted", "Rows pasted: {rows}.")
const LINES_SKIPPED = message("linesSkipped", "Lines skipped above the header: {lines}.")
const COLUMNS_SKIPPED = message("columnsSkipped", "Columns skipped: {columns}.")
const TOTAL_SKIPPED = message("totalSkipped", 'The row "{cell}" adds up the others, and was left out.')
const CELLS_REFUSED = message("cellsRefused", "Cells that did not fit: {cells}.")
const CELL_REFUSED = message("cellRefused", 'The pasted "{cell}" does not fit here. Check this value.')
const CELL_UNCLEAR = message("cellUnclear", 'The pasted "{cell}" can be read in two ways. Type it here.')
export const PASTE_TOO_LARGE = message(
  "pasteTooLarge",
  "Nothing was pasted, as the text is over 10 MB. Copy fewer cells.",
)
export const ROW_SHIFTED = message(
  "rowShifted",
  "Nothing was pasted, as row {row} has more cells than the header. Put quotes around any cell that has a comma or a semicolon.",
)
export const ID_DIFFERS = message(
  "idDiffers",
  'Nothing was pasted, as the row with the id "{cell}" would overwrite the record {id}. Put the rows in the order of this list.',
)

export const PASTE_MESSAGES = [
  PASTED,
  LINES_SKIPPED,
  COLUMNS_SKIPPED,
  TOTAL_SKIPPED,
  CELLS_REFUSED,
  CELL_REFUSED,
  CELL_UNCLEAR,
  PASTE_TOO_LARGE,
  ROW_SHIFTED,
  ID_DIFFERS,
]

const LONGEST_QUOTE = 200

/** A cell that did not fit, or for whose sake nothing was pasted. */
export interface PasteProblem {
  wrapper: HTMLElement
  /** The field's short name. */
  name: string
  text: string
  message: string
}

export function problemOf(list: List, { item, column, text }: PlacedCell): PasteProblem {
  const reason = column.habits.isUnclear(text) ? CELL_UNCLEAR : CELL_REFUSED
  return { wrapper: item.element, name: column.name, text, message: messageText(list, reason, { cell: quote(text) }) }
}

export function totalProblems(list: List, { skippedTotal: text }: Block, wrapper: HTMLElement): PasteProblem[] {
  return text ? [{ wrapper, name: "", text, message: messageText(list, TOTAL_SKIPPED, { cell: text.trim() }) }] : []
}

export function describePaste(
  list: List,
  { skippedLines: lines, skippedColumns }: Block,
  rows: number,
  cells: number,
): string {
  const columns = quote(skippedColumns.join(", "))
  const parts = [PASTED, lines && LINES_SKIPPED, columns && COLUMNS_SKIPPED, cells && CELLS_REFUSED]
  return parts.flatMap((part) => (part ? messageText(list, part, { rows, lines, columns, cells }) : [])).join(" ")
}

/** Shows a text in the browser's bubble at a control. It goes at the person's next move, so it stops no submit. */
export function showAt(control: Control, text: string): void {
  if (!control.willValidate || !control.setCustomValidity || control.validity.customError) return
  const shown = new AbortController()
  const withdraw = (): void => {
    shown.abort()
    if (control.validationMessage === text) control.setCustomValidity("")
  }
  control.setCustomValidity(text)
  control.reportValidity()
  for (const type of ["keydown", "pointerdown", "focusout", "paste"]) {
    document.addEventListener(type, withdraw, { capture: true, signal: shown.signal })
  }
}

export function quote(text: string): string {
  const line = text.replace(/[\t\n]/g, " ").trim()
  return line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line
}
