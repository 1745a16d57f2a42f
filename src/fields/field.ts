import { isEditable } from "./content.js"
import {
  type Control,
  isCheckable,
  isFormControl,
  isHidden,
  isNamedControl,
  isSelect,
  nameOf,
  setState,
  stateOf,
} from "./control.js"

export type FieldValue = string | boolean | string[]

/** The elements that share a short name: one input, a radio group, a checkbox and its hidden twin, and so on. */
export class Field {
  /** What the form posts. */
  readonly controls: Control[] = []
  /** Elements marked `data-nested-form-field`, editable or not. */
  readonly views: Control[] = []

  add(element: Control): void {
    if (isNamedControl(element)) this.controls.push(element)
    else this.views.push(element)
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

  /** The options, radios or checkboxes to choose from. A field that is typed into has none. */
  get choices(): (Control | HTMLOptionElement)[] | undefined {
    const { holders } = this
    const first: Element = holders[0]!
    return isSelect(first) ? [...first.options] : isCheckable(holders[0]!) ? holders : undefined
  }

  get isLoneCheckbox(): boolean {
    const [first, second] = this.holders
    return first?.type === "checkbox" && !second && !nameOf(first).endsWith("[]")
  }

  get isMultiple(): boolean {
    const [first, second] = this.holders
    if (!first || first.type === "radio" || this.isLoneCheckbox) return false
    if (first.type === "checkbox" || first.type === "select-multiple") return true
    return second !== undefined && (!isHidden(first) || nameOf(first).endsWith("[]"))
  }

  /** Undefined for files, which JSON cannot hold. */
  get value(): FieldValue | undefined {
    const { holders } = this
    if (holders[0]?.type === "file") return
    if (this.isLoneCheckbox) return holders[0]!.checked
    const values = holders.flatMap(valuesOf)
    return this.isMultiple ? values : (values.at(-1) ?? "")
  }

  /** Whether the server gets nothing but white space for it. An unticked box with a hidden "0" is not blank. */
  get isBlank(): boolean {
    const posting = this.editor ? [this.editor] : this.controls.filter(({ disabled }) => !disabled)
    return posting.flatMap(valuesOf).every((value) => value.trim() === "")
  }

  /** Brings the hidden input that posts an editable element up to date. */
  mirror(): void {
    const { editor } = this
    if (editor) for (const control of this.controls) setState(control, stateOf(editor))
  }

  /** Pairs each element with the one that plays its part in another item's field. */
  pairWith(source: Field): [target: Control, source: Control | undefined][] {
    const originals = [...source.controls, ...source.views]
    return [...this.controls, ...this.views].map((element) => {
      const alike = (other: Control): boolean => roleOf(other, source) === roleOf(element, this)
      const index = originals.findIndex(alike)
      return [element, index < 0 ? undefined : originals.splice(index, 1)[0]]
    })
  }
}

// Not the input's type, which widgets change: flatpickr makes a date input a text or a hidden one.
function roleOf(element: Control, field: Field): string {
  if (!isFormControl(element)) return "view"
  if (isCheckable(element)) return `${element.type}:${element.value}`
  if (isHidden(element) && !field.holders.includes(element)) return "twin"
  return element.type === "file" ? "file" : element.localName
}

function valuesOf(control: Control): string[] {
  const state = stateOf(control)
  if (typeof state === "boolean") return state ? [control.value] : []
  return typeof state === "string" ? [state] : state.map((entry) => (entry instanceof File ? entry.name : entry.value))
}
