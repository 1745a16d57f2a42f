import { Misuse } from "../../dom/errors.js"
import { takesLines } from "../../fields/access.js"
import type { Control } from "../../fields/control.js"
import { MAX, MOST_ITEMS } from "../../list/bounds.js"
import { reportEdits } from "../../list/deep_step.js"
import { differsNow } from "../../list/editor.js"
import type { WrapperDetail } from "../../list/events.js"
import { Feature, message, onlyWhenAsked } from "../../list/feature.js"
import type { Item } from "../../list/item.js"
import { Announcer } from "../accessibility/announcer.js"
import { messageText } from "../accessibility/messages.js"
import { Limits } from "../limits/limits.js"
import { type Block, layOut, namesFrom } from "./block.js"
import { CellWarnings } from "./cell_warnings.js"
import { parseCells } from "./cells.js"
import { BlockWriter, rowsToAdd } from "./writer.js"

const PASTED = message("pasted", "Rows pasted: {rows}.")
const LINES_SKIPPED = message("linesSkipped", "Lines skipped above the header: {lines}.")
const COLUMNS_SKIPPED = message("columnsSkipped", "Columns skipped: {columns}.")
const CELLS_REFUSED = message("cellsRefused", "Cells that did not fit: {cells}.")
const CELL_REFUSED = message("cellRefused", 'The pasted "{cell}" does not fit here. Check this value.')
const PASTE_TOO_LARGE = message("pasteTooLarge", "Nothing was pasted, as the text is over 10 MB. Copy fewer cells.")

const MOST_BYTES = 10_000_000
const LONGEST_QUOTE = 200

/** A cell that did not fit. */
export interface PasteProblem {
  wrapper: HTMLElement
  /** The field's short name. */
  name: string
  text: string
  message: string
}

export interface PasteEvents {
  "before-paste": WrapperDetail & { rows: string[][] }
  "after-paste": { items: HTMLElement[]; problems: PasteProblem[] }
}

/** Fills items from cells that were copied in a spreadsheet. */
export class Paste extends Feature<PasteEvents, "paste"> {
  static actions = ["paste"]
  static messages = [PASTED, LINES_SKIPPED, COLUMNS_SKIPPED, CELLS_REFUSED, CELL_REFUSED, PASTE_TOO_LARGE]
  static isUsedIn = onlyWhenAsked

  #cellWarnings: CellWarnings | undefined
  #isUndoingRemoval = false

  paste(event: ClipboardEvent): void {
    const { list } = this
    const target = event.target as HTMLElement
    const text = event.clipboardData?.getData("text/plain") ?? ""
    const mayBeBlock = text.includes("\t") || (!takesLines(target) && /[\r\n]./s.test(text))
    const item = mayBeBlock && !event.defaultPrevented && list.itemAround(target)
    // The fields of an inner list are none of the item's own.
    const names = item && item.isLive ? namesFrom(item, target) : []
    if (!item || names.length === 0) return
    if (text.length > MOST_BYTES || new Blob([text]).size > MOST_BYTES) {
      event.preventDefault()
      this.feature(Announcer).announce(PASTE_TOO_LARGE)
      throw new Misuse(PASTE_TOO_LARGE.english)
    }
    const rows = parseCells(text)
    if (rows.length === 1 && rows[0]!.length === 1) return

    event.preventDefault()
    const block = layOut(rows, item, names)
    if (!this.#fits(block, item) || !this.emit("before-paste", { wrapper: item.element, rows: block.rows }, item))
      return
    if (item.isLive && this.#fits(block, item)) this.#write(block, item)
  }

  override didWrite(control: Control): void {
    // In a removed item only `disabled` changes, and the item may come back.
    if (!control.disabled) this.#cellWarnings?.withdraw(control)
  }

  override didDispatch(name: string, { action }: { action?: string }): void {
    if (name === "after-undo") this.#isUndoingRemoval = true
    if (name !== "change" || action !== "undo") return
    if (!this.#isUndoingRemoval) this.#cellWarnings?.followUndo()
    this.#isUndoingRemoval = false
  }

  override didReset(): void {
    this.#cellWarnings?.withdrawAll()
  }

  override didLoad(): void {
    this.didReset()
  }

  override stop(): void {
    this.didReset()
    this.#cellWarnings = undefined
  }

  #fits(block: Block, first: Item): boolean {
    const { list } = this
    const [current, more] = [list.items.length, rowsToAdd(list, block, first).length]
    if (more === 0) return true
    if (current + more <= MOST_ITEMS || this.value(MAX) <= MOST_ITEMS) return this.feature(Limits).checkMax(more)
    // Elsewhere so many items are the markup's mistake. Here a person meets a limit.
    return this.feature(Limits).refuseOver(MOST_ITEMS, current)
  }

  #write(block: Block, first: Item): void {
    const { list } = this
    const writer = new BlockWriter(list, block)
    writer.write(first)
    const { step, items } = writer
    const misfits = writer.misfits.map((misfit) => ({
      ...misfit,
      message: messageText(list, CELL_REFUSED, { cell: quote(misfit.text) }),
    }))
    // What an earlier paste said of these fields no longer holds.
    for (const field of writer.visited) this.#cellWarnings?.withdraw(field.holders[0]!)
    reportEdits(step.overwritten.filter(differsNow))
    if (step.added.length + step.overwritten.length > 0) list.features.service("history")?.record(step)
    list.features.service("animation")?.enter(step.added)
    const refusals = misfits.flatMap(({ field, message }) => (field ? { field, message } : []))
    if (refusals.length > 0) this.#cellWarnings ??= new CellWarnings(list)
    this.#cellWarnings?.raise(step, refusals)

    this.#announce(block, items.length, misfits.length)
    this.emit("after-paste", {
      items: items.map(({ element }) => element),
      problems: misfits.map(({ item, name, text, message }) => ({ wrapper: item.element, name, text, message })),
    })
    this.emitChange("paste")
  }

  #announce({ skippedLines: lines, skippedColumns }: Block, rows: number, cells: number): void {
    const columns = quote(skippedColumns.join(", "))
    const parts = [PASTED, lines && LINES_SKIPPED, columns && COLUMNS_SKIPPED, cells && CELLS_REFUSED]
    const text = parts.flatMap((part) => (part ? messageText(this.list, part, { rows, lines, columns, cells }) : []))
    // As a token, so that braces in a heading stay text.
    this.feature(Announcer).announce(message("", "{text}"), { text: text.join(" ") })
  }
}

function quote(text: string): string {
  const line = text.replace(/[\t\n]/g, " ").trim()
  return line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line
}
