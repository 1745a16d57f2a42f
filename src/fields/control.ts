import { FIELD } from "../dom/markers.js"
import { findIn } from "../dom/tree.js"
import { hasTick, isCustom, mayHoldValue } from "./custom.js"

/** An input. Selects, textareas, custom elements and marked elements pass for one, and are told apart here. */
export type Control = HTMLInputElement

export const CONTROL_SELECTOR = `input,select,textarea,[name],[${FIELD}]`

const BUTTON_TYPES = ["button", "submit", "reset", "image"]

/** Whether the element holds a value for the form. */
export function isFormControl(element: Element): boolean {
  const tag = element.localName
  // Trix keeps a named input of its own in its toolbar.
  if (tag === "input")
    return !BUTTON_TYPES.includes((element as Control).type) && !element.hasAttribute("data-trix-input")
  return (
    tag === "select" ||
    tag === "textarea" ||
    (isCustom(element) && element.hasAttribute("name") && mayHoldValue(element))
  )
}

export function holdsState(element: Element): boolean {
  return isFormControl(element) || element.hasAttribute(FIELD)
}

export function isNamedControl(element: Element): boolean {
  return nameOf(element) !== "" && isFormControl(element)
}

export function namedControlsIn(nodes: Iterable<Node>): Control[] {
  return findIn<Control>(nodes, "[name]").filter(isNamedControl)
}

/** Every `name` under the nodes, also that of a button or a fieldset. */
export function allNamesIn(nodes: Iterable<Node>): string[] {
  return findIn(nodes, "[name]").map(nameOf)
}

export function nameOf(element: Element): string {
  return element.getAttribute("name") ?? ""
}

export function isCheckable(control: Control): boolean {
  return control.type === "checkbox" || control.type === "radio" || (isCustom(control) && hasTick(control))
}

export function isRadio(control: Control): boolean {
  return control.type === "radio" || (control.localName.endsWith("-radio") && isCheckable(control))
}

export function isCheckbox({ type }: Control): boolean {
  return type === "checkbox"
}

export function isHidden({ type }: Control): boolean {
  return type === "hidden"
}

export function isFile({ type }: Control): boolean {
  return type === "file"
}

export function isSelect(element: Element): element is HTMLSelectElement {
  return element.localName === "select"
}

/** What a choice posts while it is chosen. A custom element has no `value` until it is defined. */
export function choiceValue(choice: Control | HTMLOptionElement): string {
  return choice.value ?? choice.getAttribute("value") ?? "on"
}
