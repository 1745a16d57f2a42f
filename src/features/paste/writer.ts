import { adoptAsDefault, type Control, hasState, setState, stateOf } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { mirrorEditor } from "../../fields/writing.js"
import type { ListEditor } from "../../list/editor.js"
import type { ItemData, Step } from "../../list/hooks.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { placeAfter } from "../../list/placement.js"
import { type Block, hasData } from "./block.js"
import { isFilled } from "./cells.js"
import { isEditable, isInSight } from "./faces.js"
import type { Write } from "./readers.js"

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
  /** The controls that a person's own edit would have fired events on. */
  readonly edited: Control[] = []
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
      return hasData(block, row) ? this.#read(item, row).map((write) => ({ item, ...write })) : []
    })
    const earlier = this.#statesAtRisk(writes, first)
    list.change((editor) => {
      // First, as a template that cannot be used must leave everything as it was.
      for (const row of additions) this.#add(editor, row)
      for (const { field, states } of writes) apply(field, states)
      for (const { item, field, control, state } of earlier.values()) {
        if (hasState(control, state)) continue
        this.step.overwritten.push({ item, control, state })
        if (field.holders.includes(control)) this.edited.push(control)
        list.features.notify("didWrite", control)
      }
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
    const draft = list.build(list.templates.find())
    const { item } = draft
    const data: ItemData = { ...list.features.ask("writeData", item, undefined, String(list.items.length + 1)) }
    for (const { name, text, field, states } of this.#read(item, row)) {
      apply(field, states)
      field.controls.forEach(adoptAsDefault)
      data[name] = text
    }
    list.features.notify("didFill", item, data)
    editor.insert(draft, placeAfter(list.all.at(-1)!))
    this.step.added.push(item)
  }

  #read(item: Item, row: string[]): { name: string; text: string; field: Field; states: Write[] }[] {
    const isNew = item.state === "draft"
    this.items.push(item)
    return this.#block.columns.flatMap(({ name, index, read }) => {
      const text = row[index]
      // In a new item, a blank cell leaves the default.
      if (text === undefined || (isNew && !isFilled(text))) return []
      const field = item.fields.get(name)
      const isOpen = field && isEditable(field) && (isNew || isFolded(field) || isInSight(field))
      const states = isOpen && read(text, field, item)
      if (field && !isNew) this.visited.push(field)
      if (states) return { name, text, field, states }
      if (isFilled(text)) this.misfits.push({ item, name, text, field: isOpen ? field : undefined })
      return []
    })
  }

  #statesAtRisk(
    writes: { item: Item; field: Field }[],
    first: Item,
  ): Map<Control, Step["overwritten"][number] & { field: Field }> {
    // Ticking a radio that the items share unticks another item's.
    const shared = this.#block.columns
      .filter(({ name }) => first.fields.get(name)?.isShared)
      .flatMap(({ name }) =>
        this.#list.items.flatMap((item) => (item.fields.has(name) ? { item, field: item.fields.get(name)! } : [])),
      )
    return new Map(
      [...writes, ...shared].flatMap(({ item, field }) =>
        field.elements.map((control) => [control, { item, field, control, state: stateOf(control) }] as const),
      ),
    )
  }
}

function apply(field: Field, states: Write[]): void {
  for (const [control, state] of states) setState(control, state)
  mirrorEditor(field)
}

function isFolded({ holders }: Field): boolean {
  return holders[0]!.closest("details:not([open])") !== null
}
