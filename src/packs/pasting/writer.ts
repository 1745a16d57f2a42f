import { remember } from "../../dom/remember.js"
import { takesInput } from "../../fields/access.js"
import type { Control } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { statesOf } from "../../fields/state.js"
import { hasOneField, hostOf } from "../../fields/widgets/hosts.js"
import type { Overwritten } from "../../list/features/hooks.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { reportEdits } from "../../list/writing/edit_reports.js"
import { differsNow, type ListEditor } from "../../list/writing/editor.js"
import { placeAfter } from "../../list/writing/placement.js"
import { type Block, type Column, hasData } from "./block.js"
import { isFilled } from "./cells.js"
import { MaskedField } from "./masked_field.js"
import { isTextInput, PlacedCell } from "./placed_cell.js"

/** The rows past the last item. An empty one adds nothing. */
export function rowsToAdd(list: List, block: Block, first: Item): string[][] {
  return block.rows.slice(list.items.length - list.indexOf(first)).filter((row) => hasData(block, row))
}

/** Writes one block into a list, and records what came of it. */
export class BlockWriter {
  readonly added: Item[] = []
  /** The items that got a row, in screen order. */
  readonly rowsByItem = new Map<Item, string[]>()
  readonly cells: PlacedCell[] = []
  /** Undo needs the first state of each control that the paste, or a listener of it, may change. */
  readonly #firstStates = new Map<Control, Overwritten>()
  readonly #list: List
  readonly #block: Block

  constructor(list: List, block: Block) {
    this.#list = list
    this.#block = block
  }

  /** Whether `finish` must wait until the widgets of the new items have started. */
  get needsNewWidgets(): boolean {
    const [first] = this.added
    const mayBeMasked = ({ holder }: Field): boolean => {
      const host = isTextInput(holder) && hostOf(holder, this.#list.page.identifiers)
      return Boolean(host && hasOneField(host))
    }
    if (!first) return false
    return this.cells.some(({ isMasked }) => isMasked) || [...first.fields.values()].some(mayBeMasked)
  }

  write(first: Item): void {
    const [list, block] = [this.#list, this.#block]
    const start = list.indexOf(first)
    const additions = rowsToAdd(list, block, first)
    // All is read before anything is written, so the browser works out no styles in between.
    const cells = list.items.slice(start, start + block.rows.length).flatMap((item, offset) => {
      const row = block.rows[offset]!
      return hasData(block, row) ? this.#place(item, row) : []
    })
    list.change((editor) => {
      // First, as a template that cannot be used must leave everything as it was.
      for (const row of additions) this.#add(editor, row)
      this.#overwrite(editor, cells)
    })
  }

  /** Fires the events of the edits. The app's listeners may then change other fields, or switch them on. */
  finish(): void {
    const edits = this.#edits
    const cells = this.cells.filter(({ isInNewItem }) => !isInNewItem)
    for (const item of new Set(cells.map(({ item }) => item))) this.#remember(enteredIn(item))
    reportEdits(edits)
    for (const column of this.#block.columns)
      this.#enter(cells.filter((cell) => cell.column === column && cell.isMissing))
    for (const cell of this.cells) cell.typeIntoMask()
    for (const cell of this.cells) cell.verify()
    this.#list.features.notify("noteEdit", { kind: "write", overwritten: this.#edits })
  }

  get #edits(): Overwritten[] {
    return [...this.#firstStates.values()].filter(differsNow)
  }

  #add(editor: ListEditor, row: string[]): void {
    const list = this.#list
    const draft = list.prepare(list.templates.find(), undefined, String(list.items.length + 1))
    for (const cell of this.#place(draft.item, row)) cell.write(editor)
    editor.insert(draft, placeAfter(list.all.at(-1)!))
    this.added.push(draft.item)
  }

  #place(item: Item, row: string[]): PlacedCell[] {
    // In a new item, a blank cell leaves the default.
    const hasCell = ({ index }: Column): boolean =>
      item.state === "draft" ? isFilled(row[index] ?? "") : index < row.length
    const cells = this.#block.columns.filter(hasCell).map((column) => new PlacedCell(item, column, row[column.index]!))
    for (const cell of cells) cell.read()
    this.cells.push(...cells)
    this.rowsByItem.set(item, row)
    return cells
  }

  /** Enters cells as a person would, who goes through the fields in turn: a product sets a price, which is then typed over. */
  #enter(cells: PlacedCell[]): void {
    if (cells.length === 0) return
    for (const cell of cells) cell.read()
    reportEdits(this.#list.change((editor) => this.#overwrite(editor, cells)))
    // A listener may round or format the value of its own field.
    for (const cell of cells) cell.note()
  }

  #overwrite(editor: ListEditor, cells: PlacedCell[]): Overwritten[] {
    const edits = editor.record(() => cells.forEach((cell) => cell.write(editor)))
    for (const cell of cells) cell.note()
    this.#remember(edits)
    return edits
  }

  #remember(states: Overwritten[]): void {
    for (const entry of states) remember(this.#firstStates, entry.control, () => entry)
  }
}

/** All that a person could have entered in the item. */
function enteredIn(item: Item): Overwritten[] {
  const controls = [...item.fields.values()].flatMap((field) => {
    if (takesInput(field)) return field.elements
    const masked = MaskedField.of(field)
    return masked ? [masked.holder, masked.twin] : []
  })
  return statesOf(controls).map(([control, state]) => ({ item, control, state }))
}
