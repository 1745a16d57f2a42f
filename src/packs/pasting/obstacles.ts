// Sheets of which nothing is pasted, because their cells would land in the wrong place and still look right.

import { messageText } from "../../base/accessibility/messages.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { type Block, hasData } from "./block.js"
import { isFilled } from "./cells.js"
import { ID_DIFFERS, type PasteProblem, quote, ROW_SHIFTED } from "./reports.js"
import type { Sheet } from "./sheet.js"

/** A comma in a cell without quotes, as in 1,200.50, pushes the later cells one column on. */
export function shiftedRow(list: List, { cells, header, separator }: Sheet, first: Item): PasteProblem | undefined {
  if (!header || separator === "\t") return
  const isTooWide = (row: string[]): boolean => row.slice(header.named.length).some(isFilled)
  const index = cells.findIndex((row, index) => index > header.index && isTooWide(row))
  if (index < 0) return

  const message = messageText(list, ROW_SHIFTED, { row: index + 1 })
  return { wrapper: first.element, name: "", text: cells[index]!.join(separator), message }
}

/** An export that has been sorted would write each row into another's record. */
export function otherRecord(list: List, block: Block, first: Item): PasteProblem | undefined {
  if (!block.id) return
  const { name, index } = block.id
  for (const [offset, item] of list.items.slice(list.indexOf(first)).entries()) {
    const row = block.rows[offset] ?? []
    const [text, id] = [row[index] ?? "", item.recordId]
    const isOwnRow = id === "" || text.trim().toLowerCase() === id.toLowerCase()
    if (isOwnRow || !hasData(block, row)) continue

    return { wrapper: item.element, name, text, message: messageText(list, ID_DIFFERS, { cell: quote(text), id }) }
  }
}
