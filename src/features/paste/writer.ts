import { isChangeable, takesInput } from "../../fields/access.js"
import type { Field } from "../../fields/field.js"
import { type ControlState, hasState, stateOf, type States, statesOf } from "../../fields/state.js"
import { MaskedField } from "../../fields/widgets/masks.js"
import { differsNow, type ListEditor } from "../../list/editor.js"
import type { Step } from "../../list/hooks.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { placeAfter } from "../../list/placement.js"
import { type Block, type Column, hasData, isWithinReach } from "./block.js"
import { isFilled } from "./cells.js"

/** A cell in its item. It has no field if the item lacks that, or has it locked or hidden. */
export interface PlacedCell {
  item: Item
  column: Column
  text: string
  field: Field | undefined
}

/** The rows past the last item. An empty one adds nothing. */
export function rowsToAdd(list: List, block: Block, first: Item): string[][] {
  return block.rows.slice(list.items.length - list.indexOf(first)).filter((row) => hasData(block, row))
}

/** Writes one block into a list, and records what came of it. */
export class BlockWriter {
  readonly step: Step = { removed: [], added: [], overwritten: [] }
  /** The items that got a row, in screen order. */
  readonly rowsByItem = new Map<Item, string[]>()
  /** The cells that were not written. */
  readonly misfits: PlacedCell[] = []
  /** The fields that were there before and got a cell, whether or not it fitted. */
  readonly visited: Field[] = []
  readonly #masked: (PlacedCell & { field: MaskedField; state: ControlState })[] = []
  readonly #list: List
  readonly #block: Block

  constructor(list: List, block: Block) {
    this.#list = list
    this.#block = block
  }

  write(first: Item): void {
    const [list, block] = [this.#list, this.#block]
    const start = list.indexOf(first)
    const additions = rowsToAdd(list, block, first)
    // All is read before anything is written, so the browser works out no styles in between.
    const writes = list.items.slice(start, start + block.rows.length).flatMap((item, offset) => {
      const row = block.rows[offset]!
      return hasData(block, row) ? { item, states: this.#read(item, row) } : []
    })
    list.change((editor) => {
      // First, as a template that cannot be used must leave everything as it was.
      for (const row of additions) this.#add(editor, row)
      this.step.overwritten = editor.record(() => writes.forEach(({ item, states }) => editor.write(item, states)))
    })
  }

  /** Whether `finish` must wait until the widgets of the new items have started. */
  get needsNewWidgets(): boolean {
    return this.#masked.length > 0 && this.step.added.length > 0
  }

  finish(): void {
    const added = new Set(this.step.added)
    for (const cell of this.#masked) {
      const { item, field } = cell
      const earlier = statesOf([field.holder, field.twin]).map(([control, state]) => ({ item, control, state }))
      if (!field.type(cell.state)) this.#refuse(cell)
      else if (!added.has(item)) this.step.overwritten.push(...earlier.filter(differsNow))
    }
    this.#keepUndoable()
  }

  // A paste that left only messages is still one to undo.
  #keepUndoable(): void {
    const { added, overwritten } = this.step
    const { item, field } = this.misfits.find(({ field }) => field) ?? {}
    const control = field?.holders[0]
    if (item && control && added.length + overwritten.length === 0)
      overwritten.push({ item, control, state: stateOf(control) })
  }

  #add(editor: ListEditor, row: string[]): void {
    const list = this.#list
    const draft = list.prepare(list.templates.find(), undefined, String(list.items.length + 1))
    const { item } = draft
    editor.write(item, this.#read(item, row))
    editor.insert(draft, placeAfter(list.all.at(-1)!))
    this.step.added.push(item)
  }

  #read(item: Item, row: string[]): States {
    const isNew = item.state === "draft"
    this.rowsByItem.set(item, row)
    return this.#block.columns.flatMap((column) => {
      const text = row[column.index]
      // In a new item, a blank cell leaves the default.
      if (text === undefined || (isNew && !isFilled(text))) return []
      const field = column.fieldIn(item)
      if (field && !isNew) this.visited.push(field)
      return this.#statesFor({ item, column, text, field }, isNew)
    })
  }

  #statesFor(cell: PlacedCell, isNew: boolean): States {
    const { column, text, field } = cell
    const states = field && column.read(text, field)
    const isOpen =
      field && takesInput(field) && isChangeable(field) && (isNew ? column.showsInNewItem : isWithinReach(field))
    if (!isOpen) {
      const holdsItAlready = states?.every(([control, state]) => hasState(control, state))
      if (!holdsItAlready) this.#refuse({ ...cell, field: undefined })
    } else if (!states) {
      this.#refuse(cell)
    } else if (field instanceof MaskedField) {
      this.#masked.push({ ...cell, field, state: states[0]![1] })
    } else {
      return states
    }
    return []
  }

  #refuse(cell: PlacedCell): void {
    if (isFilled(cell.text)) this.misfits.push(cell)
  }
}
