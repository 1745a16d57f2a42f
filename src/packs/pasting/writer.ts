import { isChangeable, takesInput } from "../../fields/access.js"
import type { Control } from "../../fields/control.js"
import { fireEditEvents } from "../../fields/edit_events.js"
import type { Field } from "../../fields/field.js"
import { hasState, stateOf, type States, statesOf } from "../../fields/state.js"
import { hasOneField, hostOf } from "../../fields/widgets/hosts.js"
import type { Overwritten, Step } from "../../list/features/hooks.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { reportEdits } from "../../list/writing/deep_step.js"
import { differsNow, type ListEditor } from "../../list/writing/editor.js"
import { placeAfter } from "../../list/writing/placement.js"
import { type Block, type Column, hasData, isWithinReach } from "./block.js"
import { isFilled } from "./cells.js"
import { MaskedField, showsAllOf } from "./masked_field.js"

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
  /** The cells for items that were there before, whether or not they fitted. */
  readonly visited: PlacedCell[] = []
  /** The cells that were not written, and whether the person can reach the field of each. */
  readonly #misfits = new Map<PlacedCell, boolean>()
  readonly #masked = new Map<PlacedCell, string>()
  /** What was written into text inputs, which may have masks of their own. */
  readonly #texts = new Map<PlacedCell, string>()
  readonly #list: List
  readonly #block: Block

  constructor(list: List, block: Block) {
    this.#list = list
    this.#block = block
  }

  get misfits(): PlacedCell[] {
    return [...this.#misfits].map(([cell, isOpen]) => (isOpen ? cell : { ...cell, field: undefined }))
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
    const [first] = this.step.added
    const mayBeMasked = ({ holder }: Field): boolean => {
      const host = isTextInput(holder) && hostOf(holder, this.#list.page.identifiers)
      return Boolean(host && hasOneField(host))
    }
    return first !== undefined && (this.#masked.size > 0 || [...first.fields.values()].some(mayBeMasked))
  }

  /** Fires the events of the edits. The app's listeners may then change other fields, or switch them on. */
  finish(): void {
    const earlier = this.#statesAtRisk()
    const waiting = new Set(this.visited)
    let edits = this.step.overwritten.filter(differsNow)
    while (edits.length > 0) {
      reportEdits(edits)
      edits = this.#writeAgain(waiting, this.#noteChanges(earlier))
    }
    this.#typeIntoMasks()
    this.#refuseAlteredTexts()
    this.#noteChanges(earlier)
    this.#keepUndoable()
  }

  /** What the person could have entered in the items that were there before. */
  #statesAtRisk(): Overwritten[] {
    const items = new Set(this.visited.map(({ item }) => item))
    return [...items].flatMap((item) => {
      const controls = [...item.fields.values()].flatMap((field) => {
        if (takesInput(field)) return field.elements
        const masked = MaskedField.of(field)
        return masked ? [masked.holder, masked.twin] : []
      })
      return statesOf(controls).map(([control, state]) => ({ item, control, state }))
    })
  }

  /** Returns those that have changed. Undo needs only the first state of each control. */
  #noteChanges(earlier: Overwritten[]): Overwritten[] {
    const noted = new Set(this.step.overwritten.map(({ control }) => control))
    const changed = earlier.filter(differsNow)
    for (const entry of changed) if (!noted.has(entry.control)) this.step.overwritten.push(entry)
    return changed
  }

  /** Tries the cells that were refused or overwritten. Each is written again only once, so listeners cannot loop. */
  #writeAgain(waiting: Set<PlacedCell>, changes: Overwritten[]): Overwritten[] {
    const changed = new Set(changes.map(({ control }) => control))
    const isMissing = (cell: PlacedCell): boolean | undefined =>
      this.#misfits.has(cell) || cell.field?.holders.some((holder) => changed.has(holder))
    const writes = [...waiting].filter(isMissing).map((cell) => ({ cell, states: this.#statesFor(cell, false) }))
    if (writes.length === 0) return []
    for (const { cell } of writes) if (!this.#misfits.has(cell)) waiting.delete(cell)
    return this.#list.change((editor) =>
      editor.record(() => writes.forEach(({ cell, states }) => editor.write(cell.item, states))),
    )
  }

  #typeIntoMasks(): void {
    for (const [cell, text] of this.#masked) {
      const field = cell.field as MaskedField
      const posted = field.twin.value
      if (!field.type(text, cell.column.numberIn)) this.#refuse(cell, true)
      else if (field.twin.value !== posted) fireEditEvents([field.twin])
    }
  }

  #refuseAlteredTexts(): void {
    const added = new Set(this.step.added)
    for (const [cell, text] of this.#texts) {
      const { value } = cell.field!.holder
      // An input that its widget has emptied on starting gets its text back later.
      if (value === text || (value === "" && added.has(cell.item))) continue
      if (!showsAllOf(value, text, cell.column.numberIn)) this.#refuse(cell, true)
    }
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
      const cell = { item, column, text, field: column.fieldIn(item) }
      if (!isNew) this.visited.push(cell)
      return this.#statesFor(cell, isNew)
    })
  }

  #statesFor(cell: PlacedCell, isNew: boolean): States {
    const { column, text, field } = cell
    const states = field && column.read(text, field)
    const isOpen =
      field && takesInput(field) && isChangeable(field) && (isNew ? column.showsInNewItem : isWithinReach(field))
    if (!isOpen) {
      const holdsItAlready = states?.every(([control, state]) => hasState(control, state))
      this.#texts.delete(cell)
      if (!holdsItAlready) this.#refuse(cell, false)
    } else if (!states) {
      this.#refuse(cell, true)
    } else {
      this.#misfits.delete(cell)
      if (field instanceof MaskedField) {
        this.#masked.set(cell, String(states[0]![1]))
        return []
      }
      if (isTextInput(field.holder)) this.#texts.set(cell, String(states[0]![1]))
      return states
    }
    return []
  }

  #refuse(cell: PlacedCell, isOpen: boolean): void {
    if (isFilled(cell.text)) this.#misfits.set(cell, isOpen)
  }
}

function isTextInput({ type }: Control): boolean {
  return type === "text" || type === "tel"
}
