import { isInSight, takesInput } from "../../fields/access.js"
import type { Field } from "../../fields/field.js"
import { languageOf, type NumberReader } from "../../fields/typed_numbers.js"
import type { Item } from "../../list/item.js"
import { fieldNamed } from "../../list/named_fields.js"
import { isFilled } from "./cells.js"
import type { ItemColumns } from "./item_columns.js"
import { MaskedField } from "./masked_field.js"
import type { Sheet } from "./sheet.js"
import { findTotalRow } from "./total_row.js"
import { Habits } from "./typing/habits.js"
import type { TypingReader } from "./typing/typing.js"
import { notationOf, typingReaderFor } from "./typing/typings.js"

/** One column of cells, and the field that it goes to. */
export class Column {
  /** The field's short name. */
  readonly name: string
  /** The place of its cell in a row. */
  readonly index: number
  readonly habits: Habits
  readonly read: TypingReader
  /** A new item is not in the page yet, so the model tells whether its field will be seen. */
  readonly showsInNewItem: boolean
  readonly #model: Field
  #readNumber: NumberReader | undefined

  constructor(name: string, index: number, model: Field, habits: Habits) {
    this.name = name
    this.index = index
    this.habits = habits
    this.read = typingReaderFor(model, habits)
    this.showsInNewItem = isWithinReach(model)
    this.#model = model
  }

  /** The number that a cell means, which a mask must then show. */
  readonly numberIn: NumberReader = (text) =>
    (this.#readNumber ??= this.habits.numberReader(languageOf(this.#model.holder)))(text)

  fieldIn(item: Item): Field | undefined {
    const field = fieldNamed(item, this.name)
    return field && this.#model instanceof MaskedField ? MaskedField.of(field) : field
  }
}

/** Copied cells, laid out on the fields of a list. */
export interface Block {
  /** In the order of their fields on screen. */
  columns: Column[]
  /** The rows below any header. */
  rows: string[][]
  /** The column that a header gives to the records' hidden id. */
  id: { name: string; index: number } | undefined
  /** The label of a last row that only adds up the others. */
  skippedTotal: string | undefined
  /** How many lines with text stand above the header. */
  skippedLines: number
  /** The columns with text that go nowhere, by heading or by number. */
  skippedColumns: string[]
}

/** The first item sets the columns for all rows, so that a locked field in a later one shifts nothing. */
export function layOut(
  { cells, header }: Sheet,
  items: Item[],
  { fields }: ItemColumns,
  namesByPlace: string[],
): Block {
  const headings = header ? cells[header.index]! : []
  const body = header ? withoutRepeatsOf(headings, cells.slice(header.index + 1)) : cells
  const total = findTotalRow(body)
  const rows = body.slice(0, total?.index)
  const names = header?.named ?? namesByPlace
  const sheet = cellsByColumn(body).map((cells, index) => {
    const model = fields.get(names[index] ?? "")
    return { cells, notation: model && notationOf(model) }
  })
  const isWritable = (name: string, model: Field): boolean =>
    takesInput(model) || items.some(({ fields }) => fields.has(name) && takesInput(fields.get(name)!))
  const columns = [...fields].flatMap(([name, model]) => {
    const index = names.indexOf(name)
    const typed = sheet[index]
    return typed && isWritable(name, model) ? new Column(name, index, model, new Habits(typed, sheet)) : []
  })

  const isTaken = (index: number): boolean => columns.some((column) => column.index === index)
  const isSkipped = (index: number): boolean => !isTaken(index) && sheet[index]!.cells.some(isFilled)
  const { idNames } = items[0]!.host.convention
  const idIndex = header?.named.findIndex((name, index) => idNames.includes(name ?? "") && !isTaken(index)) ?? -1
  return {
    columns,
    rows,
    id: idIndex < 0 ? undefined : { name: names[idIndex]!, index: idIndex },
    skippedTotal: total?.label,
    skippedLines: cells.slice(0, header?.index ?? 0).filter((row) => row.some(isFilled)).length,
    skippedColumns: [...sheet.keys()].filter(isSkipped).map((index) => headings[index]?.trim() || String(index + 1)),
  }
}

export function hasData({ columns }: Block, row: string[]): boolean {
  return columns.some(({ index }) => isFilled(row[index] ?? ""))
}

/** The person can open a `<details>`, so a field in a closed one counts. */
export function isWithinReach(field: Field): boolean {
  return isInSight(field) || field.holder.closest("details:not([open])") !== null
}

/** A printed report has its header on every page. */
function withoutRepeatsOf(headings: string[], rows: string[][]): string[][] {
  const isRepeat = (row: string[]): boolean => headings.every((heading, index) => row[index] === heading)
  return headings.length > 1 ? rows.filter((row) => !isRepeat(row)) : rows
}

function cellsByColumn(rows: string[][]): string[][] {
  const columns: string[][] = []
  for (const row of rows) row.forEach((cell, index) => (columns[index] ??= []).push(cell))
  return columns
}
