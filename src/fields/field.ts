import { isEditable } from "./content.js"
import { type Control, isHidden, isNamedControl } from "./control.js"

/** The elements that share a short name: one input, a radio group, a checkbox and its hidden twin, and so on. */
export class Field {
  /** What the form posts. */
  readonly controls: Control[] = []
  /** Elements marked `data-nested-form-field`, editable or not. */
  readonly views: Control[] = []
  /** Whether it is the item's one radio in a group that spans the items, as for "which answer is correct?". */
  isShared = false
  /** The nodes of its item, among which its labels are found. */
  readonly surroundings: Node[]

  constructor(surroundings: Node[]) {
    this.surroundings = surroundings
  }

  add(element: Control): void {
    if (isNamedControl(element)) this.controls.push(element)
    else this.views.push(element)
  }

  get elements(): Control[] {
    return [...this.controls, ...this.views]
  }

  /** The first of the holders. Every field has one. */
  get holder(): Control {
    return this.holders[0]!
  }

  /** Whether nothing but hidden inputs holds the value. */
  get isHidden(): boolean {
    return isHidden(this.holder)
  }

  get editor(): Control | undefined {
    return this.views.find(isEditable)
  }

  /** The elements whose state is the value. Hidden twins and read-only views count only when nothing else does. */
  get holders(): Control[] {
    if (this.editor) return [this.editor]
    const shown = this.controls.filter((control) => !isHidden(control))
    return shown.length > 0 ? shown : this.controls.length > 0 ? this.controls : this.views.slice(0, 1)
  }
}
