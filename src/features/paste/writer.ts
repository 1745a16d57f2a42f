import { isChangeable, isInSight } from "../../fields/access.js"
import type { Field } from "../../fields/field.js"
import { stateOf, type States } from "../../fields/state.js"
import type { ListEditor } from "../../list/editor.js"
import type { Step } from "../../list/hooks.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { placeAfter } from "../../list/placement.js"
import { type Block, hasData } from "./block.js"
import { isFilled } from "./cells.js"

/** A cell that was not written. It has no field if the item lacks it, or has it locked or hidden. */
export interface Misfit {
  item: Item
  name: string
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
  readonly items: Item[] = []
  readonly misfits: Misfit[] = []
  /** The fields that were there before and got a cell, whether or not it fitted. */
  readonly visited: Field[] = []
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
    this.items.push(item)
    return this.#block.columns.flatMap(({ name, index, read }) => {
      const text = row[index]
      // In a new item, a blank cell leaves the default.
      if (text === undefined || (isNew && !isFilled(text))) return []
      const field = item.fields.get(name)
      const isOpen = field && isChangeable(field) && (isNew || isFolded(field) || isInSight(field))
      const states = isOpen && read(text, field)
      if (field && !isNew) this.visited.push(field)
      if (states) return states
      if (isFilled(text)) this.misfits.push({ item, name, text, field: isOpen ? field : undefined })
      return []
    })
  }
}

function isFolded({ holders }: Field): boolean {
  return holders[0]!.closest("details:not([open])") !== null
}
