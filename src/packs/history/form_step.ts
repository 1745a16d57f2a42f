import { type Control, isCheckable, nameOf } from "../../fields/control.js"
import { type ControlState, hasState, statesOf } from "../../fields/state.js"
import type { Overwritten } from "../../list/features/hooks.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { type Operation, Removal, Write } from "../undoing/operations.js"
import { Step } from "../undoing/step.js"

/** A step of the form's history. It is taken back whole or not at all, and never at the cost of what was typed since. */
export class FormStep extends Step {
  /** What a screen reader heard when the change was first made. */
  readonly label: string
  /** The state that the step left in each control that it wrote. */
  #written = new Map<Control, ControlState>()

  constructor(recorded: Operation[], label: string) {
    super(recorded)
    this.label = label
    this.noteWritten()
  }

  /** Call it again after listeners have had their say, as a mask may reword a value. */
  noteWritten(): void {
    this.#written = new Map(statesOf(this.all(Write).map(({ overwritten }) => overwritten.control)))
  }

  /** A save, a morph or a change that was no step may have taken its items or their lists away. */
  get isPossible(): boolean {
    const returning = this.#returning
    const lists = new Set(this.operations.map(({ list }) => list))
    if (![...lists].every((list) => isInForm(list, returning))) return false

    const judged = new Set<Item>()
    for (const { items, stands } of this.operations) {
      // Only an item's last operation has left it as it is now.
      const isLast = items.some((item) => !judged.has(item))
      if (isLast && !stands) return false
      for (const item of items) judged.add(item)
    }
    return this.operations.length > this.#mootWrites.length
  }

  override takeBack(): () => void {
    for (const write of this.#mootWrites) write.spend()
    return super.takeBack()
  }

  get #returning(): Set<Item> {
    return new Set(this.all(Removal).flatMap(({ items }) => items))
  }

  /** The writes to fields that are gone, or that the person has edited since. A group of radios counts as one field. */
  get #mootWrites(): Write[] {
    const fieldOf = (control: Control): unknown => (isCheckable(control) && nameOf(control)) || control
    const edited = [...this.#written].filter(([control, state]) => !hasState(control, state))
    const editedFields = new Set(edited.map(([control]) => fieldOf(control)))
    const returning = this.#returning
    const isMoot = ({ item, control }: Overwritten): boolean =>
      !(item.isLive || returning.has(item)) || editedFields.has(fieldOf(control))
    return this.all(Write).filter(({ overwritten }) => isMoot(overwritten))
  }
}

function isInForm(list: List, returning: Set<Item>): boolean {
  const { parent } = list
  if (!parent) return list.element.isConnected
  return (parent.isLive || returning.has(parent)) && isInForm(list.listOf(parent), returning)
}
