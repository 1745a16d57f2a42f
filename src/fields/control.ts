import { ATTR, FIELD } from "../dom/markers.js"
import { contentOf, setContent } from "./content.js"
import { adoptCustomDefault, customStateOf, CustomValue, isCustom, mayHoldValue, setCustomState } from "./custom.js"

/** An input. Selects, textareas, custom elements and marked elements pass for one, and are told apart here. */
export type Control = HTMLInputElement

/** All that a person can change in one control: its text, its tick, its chosen options or its chosen files. */
export type ControlState = string | boolean | (HTMLOptionElement | File)[] | CustomValue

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

export function nameOf(element: Element): string {
  return element.getAttribute("name") ?? ""
}

export function isCheckable({ type }: Control): boolean {
  return type === "checkbox" || type === "radio"
}

export function isHidden({ type }: Control): boolean {
  return type === "hidden"
}

export function isSelect(element: Element): element is HTMLSelectElement {
  return element.localName === "select"
}

export function stateOf(control: Control): ControlState {
  // Loading reads every control, and most are these.
  if (control.type === "text" && control.localName === "input") return control.value
  if (!isFormControl(control)) return contentOf(control)
  if (isCheckable(control)) return control.checked
  if (isCustom(control)) return customStateOf(control)
  if (control.type === "file") return [...(control.files ?? [])]
  const element: Element = control
  if (isSelect(element)) return [...element.options].filter(({ selected }) => selected)
  return control.value
}

export function hasState(control: Control, state: ControlState): boolean {
  const current = stateOf(control)
  if (current instanceof CustomValue && state instanceof CustomValue) return current.text === state.text
  if (!Array.isArray(current) || !Array.isArray(state)) return current === state
  const wanted = state.map(identify)
  return current.length === state.length && current.every((entry) => wanted.includes(identify(entry)))
}

/** Returns whether anything changed. A select is given the chosen options that it lacks. */
export function setState(control: Control, state: ControlState): boolean {
  if (hasState(control, state)) return false
  const element: Element = control
  if (typeof state === "boolean") control.checked = state
  else if (typeof state === "string") setText(control, state)
  else if (state instanceof CustomValue) setCustomState(control, state)
  else if (isSelect(element)) choose(element, state as HTMLOptionElement[])
  else attach(control, state as File[])
  return true
}

/** Makes the present state the control's default: what a form reset, or a widget that reads the markup, finds. */
export function adoptAsDefault(control: Control): void {
  const element: Element = control
  if (isSelect(element)) {
    const chosen = stateOf(control) as HTMLOptionElement[]
    for (const option of element.options) option.toggleAttribute("selected", chosen.includes(option))
  } else if (isCheckable(control)) {
    const { checked } = control
    control.toggleAttribute("checked", checked)
    // Once the property is set, a pattern that brings the attribute back cannot tick it.
    if (control.hasAttribute(`${ATTR}checked`)) control.checked = checked
  } else if (isCustom(element)) {
    if (isFormControl(element)) adoptCustomDefault(element)
  } else if ("defaultValue" in element && control.type !== "file" && control.type !== "password") {
    if (control.defaultValue !== control.value) control.defaultValue = control.value
  }
}

export function optionFor(select: HTMLSelectElement, value: string): HTMLOptionElement | undefined {
  return [...select.options].find((option) => option.value === value)
}

function identify(entry: HTMLOptionElement | File): string | File {
  return entry instanceof File ? entry : entry.value
}

function setText(control: Control, text: string): void {
  if (!isFormControl(control)) setContent(control, text)
  else if (isCustom(control)) setCustomState(control, text)
  else control.value = text
}

function choose(select: HTMLSelectElement, options: HTMLOptionElement[]): void {
  const chosen = options.map(
    (option) => optionFor(select, option.value) ?? select.appendChild(option.cloneNode(true) as HTMLOptionElement),
  )
  if (select.multiple) for (const option of select.options) option.selected = chosen.includes(option)
  else select.selectedIndex = [...select.options].indexOf(chosen[0]!)
}

function attach(control: Control, files: File[]): void {
  const transfer = new DataTransfer()
  for (const file of files) transfer.items.add(file)
  control.files = transfer.files
}
