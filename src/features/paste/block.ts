import { isChangeable, isInSight, isPartOf } from "../../fields/access.js"
import type { Field } from "../../fields/field.js"
import { labelsOfField } from "../../fields/field_labels.js"
import { typingReaderFor } from "../../fields/fitting.js"
import type { TypingReader } from "../../fields/kinds/kind.js"
import type { Item } from "../../list/item.js"
import { isFilled } from "./cells.js"
import { findHeader, headingKey } from "./header.js"

export interface Column {
  /** The field's short name. */
  name: string
  /** The place of its cell in a row. */
  index: number
  read: TypingReader
}

/** Copied cells, with the field that each column goes to. */
export interface Block {
  columns: Column[]
  /** The rows below any header. */
  rows: string[][]
  /** How many lines with text stand above the header. */
  skippedLines: number
  /** The columns with text that go nowhere, by heading or by number. */
  skippedColumns: string[]
}

/** The short names of the fields that a paste may fill, from the one that holds the target on. */
export function namesFrom(item: Item, target: Node): string[] {
  const names = fillableNames(item)
  const start = names.findIndex((name) => isPartOf(item.fields.get(name)!, target))
  return start < 0 ? [] : names.slice(start)
}

/** The item sets the columns for all rows, so that a locked field in a later one shifts nothing. */
export function layOut(cells: string[][], item: Item, namesByPlace: string[]): Block {
  const header = findHeader(cells, namesByHeading(item))
  const fillable = fillableNames(item)
  const columns = (header?.named ?? namesByPlace).flatMap((name, index) =>
    name && fillable.includes(name) ? { name, index, read: typingReaderFor(item.fields.get(name)!) } : [],
  )
  const rows = header ? cells.slice(header.index + 1) : cells
  const headings = header ? cells[header.index]! : []
  const taken = new Set(columns.map(({ index }) => index))
  const skipped = new Set<number>()
  for (const row of [headings, ...rows]) {
    row.forEach((cell, index) => taken.has(index) || (isFilled(cell) && skipped.add(index)))
  }
  return {
    columns,
    rows,
    skippedLines: cells.slice(0, header?.index ?? 0).filter((row) => row.some(isFilled)).length,
    skippedColumns: [...skipped].map((index) => headings[index]?.trim() || String(index + 1)),
  }
}

export function hasData({ columns }: Block, row: string[]): boolean {
  return columns.some(({ index }) => isFilled(row[index] ?? ""))
}

function fillableNames({ fields, host }: Item): string[] {
  const isAfter = (one: Field, other: Field): number =>
    one.holders[0]!.compareDocumentPosition(other.holders[0]!) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1
  // A field's hidden twin may stand anywhere, so the fields are not yet in the order that people see.
  return [...fields]
    .filter(([name, field]) => name !== host.flagName && isChangeable(field) && isInSight(field))
    .sort(([, one], [, other]) => isAfter(one, other))
    .map(([name]) => name)
}

// Fields that cannot be filled count too: `Id` and `Total` show a row to be a header.
function namesByHeading(item: Item): Map<string, string> {
  const names = [...new Set([...fillableNames(item), ...item.fields.keys()])]
  const labels = names.flatMap((name) => labelsOfField(item.fields.get(name)!).map((label) => [label, name]))
  // The earlier entry wins: a label before a short name.
  const entries = [...labels, ...names.map((name) => [name, name])].reverse()
  const byHeading = new Map(entries.map(([text, name]) => [headingKey(text!), name!]))
  byHeading.delete("")
  return byHeading
}
