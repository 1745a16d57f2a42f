import { isChangeable, takesInput } from "../../fields/access.js"
import type { Control } from "../../fields/control.js"
import { fireEditEvents } from "../../fields/edit_events.js"
import type { Field } from "../../fields/field.js"
import { hasState, type States, statesOf } from "../../fields/state.js"
import type { Item } from "../../list/item.js"
import type { ListEditor } from "../../list/writing/editor.js"
import { type Column, isWithinReach } from "./block.js"
import { isFilled } from "./cells.js"
import { MaskedField, showsAllOf } from "./masked_field.js"

/** One cell on its way into the field of an item. */
export class PlacedCell {
  readonly item: Item
  readonly column: Column
  readonly text: string
  readonly field: Field | undefined
  readonly isInNewItem: boolean
  /** The person can correct an unfit cell in its field. A field that is missing, locked or hidden is closed. */
  refusal: "unfit" | "closed" | undefined
  /** What the field is to show. There are none if the cell is refused. */
  #states: States = []
  #noted: States = []

  constructor(item: Item, column: Column, text: string) {
    this.item = item
    this.column = column
    this.text = text
    this.field = column.fieldIn(item)
    this.isInNewItem = item.state === "draft"
  }

  get isMasked(): boolean {
    return this.field instanceof MaskedField
  }

  /** Whether it was refused, or a listener has changed its field since. */
  get isMissing(): boolean {
    return this.refusal !== undefined || !areHeld(this.#noted)
  }

  /** Works out what to write into the field as it is now, and changes nothing. */
  read(): void {
    const states = this.field && this.column.read(this.text, this.field)
    this.refusal = undefined
    this.#states = []
    if (this.#isOpen && states) this.#states = states
    else if (this.#isOpen) this.#refuse("unfit")
    else if (!states || !areHeld(states)) this.#refuse("closed")
  }

  /** A mask must be typed into, which waits until it is running. */
  write(editor: ListEditor): void {
    if (!this.isMasked) editor.write(this.item, this.#states)
  }

  /** Takes what the field holds now as the cell's result. */
  note(): void {
    if (!this.isMasked) this.#noted = statesOf(this.#states.map(([control]) => control))
  }

  typeIntoMask(): void {
    const { field, column } = this
    const typed = this.#typed
    if (typed === undefined || !(field instanceof MaskedField)) return

    const posted = field.twin.value
    if (!field.type(typed, column.numberIn)) this.#refuse("unfit")
    else if (field.twin.value !== posted) fireEditEvents([field.twin])
  }

  /** Refuses the cell after all if a script has spoiled it. */
  verify(): void {
    if (!this.refusal && !this.isMasked && !this.#isShown) this.#refuse("unfit")
  }

  get #isOpen(): boolean {
    const { field } = this
    if (!field || !takesInput(field) || !isChangeable(field)) return false
    return this.isInNewItem ? this.column.showsInNewItem : isWithinReach(field)
  }

  get #typed(): string | undefined {
    return this.#states[0]?.[1].toString()
  }

  // A text input may have a mask of its own, which may format the text but not cut it short.
  get #isShown(): boolean {
    const typed = this.#typed
    if (typed === undefined || !isTextInput(this.field!.holder)) return areHeld(this.#noted)

    const { value } = this.field!.holder
    // An input that its widget has emptied on starting gets its text back later.
    const awaitsWidget = this.isInNewItem && value === ""
    return value === typed || awaitsWidget || showsAllOf(value, typed, this.column.numberIn)
  }

  #refuse(refusal: "unfit" | "closed"): void {
    if (isFilled(this.text)) this.refusal = refusal
  }
}

export function isUnfit({ refusal }: PlacedCell): boolean {
  return refusal === "unfit"
}

export function isTextInput({ type }: Control): boolean {
  return type === "text" || type === "tel"
}

function areHeld(states: States): boolean {
  return states.every(([control, state]) => hasState(control, state))
}
