import type { Control } from "../fields/control.js"
import { findIn } from "../page/tree.js"

interface Enhanced extends Control {
  tomselect?: { sync(): void }
  _flatpickr?: { setDate(date: string): void; altInput?: Control }
}

/** Makes Tom Select, flatpickr or Trix show the state of the control behind it. None of them watches it. */
export function refreshWidget(control: Enhanced): void {
  const { tomselect, _flatpickr: flatpickr, disabled, value, id } = control
  tomselect?.sync()
  flatpickr?.setDate(value)
  if (flatpickr?.altInput) Object.assign(flatpickr.altInput, { disabled, defaultValue: flatpickr.altInput.value })
  for (const editor of id ? (control.parentElement?.querySelectorAll<Control>("trix-editor") ?? []) : []) {
    if (editor.getAttribute("input") === id) editor.value = value
  }
}

export function takesNewOptions(control: Enhanced): boolean {
  return control.tomselect !== undefined
}

/** Takes what those widgets drew out of a clone, so that each starts once in it. */
export function stripWidgets(nodes: Node[]): void {
  for (const drawn of findIn(nodes, ".ts-wrapper,.flatpickr-input[type=hidden]+input:not([name])")) drawn.remove()
  for (const label of findIn<HTMLLabelElement>(nodes, "label[for$=-ts-control]")) {
    label.htmlFor = label.htmlFor.replace(/-ts-control$/, "")
  }
  for (const control of findIn<Control>(nodes, ".tomselected,.flatpickr-input,trix-editor")) {
    if (control.type === "hidden") control.type = "text"
    control.classList.remove("tomselected", "ts-hidden-accessible", "flatpickr-input")
    control.removeAttribute("tabindex")
    control.removeAttribute("trix-id")
  }
}

/** A clone of a Trix editor would start, and take over the original's toolbar and input. */
export function keepClonesAsleep(element: Element, asleep: boolean): void {
  for (const editor of element.querySelectorAll("trix-editor")) editor.toggleAttribute("data-trix-internal", asleep)
}

/** Trix takes a move in one step for a morph, and drops its toolbar. Taken out first, it comes back whole. */
export function mustLeaveToMove(node: Node): boolean {
  return findIn([node], "trix-editor").length > 0
}
