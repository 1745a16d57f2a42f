import { type Control, isCheckable, nameOf } from "../../fields/control.js"
import { type ControlState, hasState, statesOf } from "../../fields/state.js"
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
    const structural = this.operations.filter(({ items }) => items.length > 0)
    const returning = new Set(this.all(Removal).flatMap(({ items }) => items))
    const judged = new Set<Item>()
    for (const { list, items, stands } of structural) {
      // Only an item's last operation has left it as it is now.
      const isLast = items.some((item) => !judged.has(item))
      if ((isLast && !stands) || !isInForm(list, returning)) return false
      for (const item of items) judged.add(item)
    }
    return this.operations.length > this.#mootWrites.length
  }

  override takeBack(): () => void {
    for (const write of this.#mootWrites) write.spend()
    return super.takeBack()
  }

  /** The writes to fields that are gone, or that the person has edited since. A group of radios counts as one field. */
  get #mootWrites(): Write[] {
    const fieldOf = (control: Control): unknown => (isCheckable(control) && nameOf(control)) || control
    const edited = [...this.#written].filter(([control, state]) => !hasState(control, state))
    const editedFields = new Set(edited.map(([control]) => fieldOf(control)))
    return this.all(Write).filter(
      ({ stands, overwritten }) => !stands || editedFields.has(fieldOf(overwritten.control)),
    )
  }
}

function isInForm(list: List, returning: Set<Item>): boolean {
  const { parent } = list
  if (!parent) return list.element.isConnected
  return (parent.isLive || returning.has(parent)) && isInForm(list.listOf(parent), returning)
}
