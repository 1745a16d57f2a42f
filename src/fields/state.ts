import { ATTR } from "../dom/markers.js"
import { attributeIs } from "../dom/tree.js"
import { contentOf, setContent } from "./content.js"
import { type Control, isCheckable, isFile, isFormControl, isSelect, nameOf } from "./control.js"
import { adoptCustomDefault, customStateOf, CustomValue, isCustom, setCustomState } from "./custom.js"

/** All that a person can change in one control: its text, its tick, its chosen options or its chosen files. */
export type ControlState = string | boolean | (HTMLOptionElement | File)[] | CustomValue

/** A state for each of some controls. It is what `editor.write` takes. */
export type States = [Control, ControlState][]

/** How one sort of control keeps its state. */
interface Storage<State = ControlState, Holder = Control> {
  read(control: Holder): State
  write(control: Holder, state: State): void
}

const TEXT: Storage<string> = {
  read: (control) => control.value,
  write: (control, text) => (control.value = text),
}

const TICK: Storage<boolean> = {
  read: (control) => control.checked ?? control.hasAttribute("checked"),
  write(control, isTicked) {
    // A custom element has only the attribute until it is defined.
    if (control.checked === undefined) control.toggleAttribute("checked", isTicked)
    else control.checked = isTicked
  },
}

const OPTIONS: Storage<HTMLOptionElement[], HTMLSelectElement> = {
  read: (select) => [...select.options].filter(({ selected }) => selected),
  write(select, options) {
    const chosen = options.map(
      (option) => optionFor(select, option.value) ?? select.appendChild(option.cloneNode(true) as HTMLOptionElement),
    )
    if (select.multiple) for (const option of select.options) option.selected = chosen.includes(option)
    else select.selectedIndex = [...select.options].indexOf(chosen[0]!)
  },
}

const FILES: Storage<File[]> = {
  read: (control) => [...(control.files ?? [])],
  write(control, files) {
    const transfer = new DataTransfer()
    for (const file of files) transfer.items.add(file)
    control.files = transfer.files
  },
}

const CUSTOM: Storage<string | CustomValue> = { read: customStateOf, write: setCustomState }

const CONTENT: Storage<string> = { read: contentOf, write: setContent }

function storageOf(control: Control): Storage<ControlState, Element> {
  // Loading reads every control, and most are these.
  if (control.type === "text" && control.localName === "input") return TEXT
  if (!isFormControl(control)) return CONTENT
  if (isCheckable(control)) return TICK
  if (isCustom(control)) return CUSTOM
  if (isFile(control)) return FILES
  return isSelect(control) ? OPTIONS : TEXT
}

export function stateOf(control: Control): ControlState {
  return storageOf(control).read(control)
}

export function statesOf(controls: Control[]): States {
  return controls.map((control) => [control, stateOf(control)])
}

export function hasState(control: Control, state: ControlState): boolean {
  const current = stateOf(control)
  if (current instanceof CustomValue && state instanceof CustomValue) return current.text === state.text
  if (!Array.isArray(current) || !Array.isArray(state)) return current === state
  const wanted = state.map(identify)
  return current.length === state.length && current.every((entry) => wanted.includes(identify(entry)))
}

/** Returns whether anything changed. A select is given the chosen options that it lacks. No widget hears of it. */
export function setState(control: Control, state: ControlState): boolean {
  if (hasState(control, state)) return false
  storageOf(control).write(control, state)
  return true
}

/** Makes the present state the control's default: what a form reset, or a widget that reads the markup, finds. */
export function adoptAsDefault(control: Control): void {
  const storage = storageOf(control)
  if (storage === TEXT) adoptText(control)
  else if (storage === TICK) adoptTick(control)
  else if (storage === CUSTOM) adoptCustomDefault(control)
  else if (isSelect(control)) adoptOptions(control)
}

// These are no part of the storages, as only packs need them.
function adoptText(control: Control): void {
  // A password must not reach the markup, which Turbo caches.
  if (control.type !== "password" && control.defaultValue !== control.value) control.defaultValue = control.value
}

function adoptTick(control: Control): void {
  const isTicked = TICK.read(control)
  control.toggleAttribute("checked", isTicked)
  if (control.defaultChecked === !isTicked) Reflect.set(control, "defaultChecked", isTicked)
  // Once the property is set, a pattern that brings the attribute back cannot tick it.
  if (control.hasAttribute(`${ATTR}checked`)) TICK.write(control, isTicked)
}

function adoptOptions(select: HTMLSelectElement): void {
  const chosen = OPTIONS.read(select)
  for (const option of select.options) option.toggleAttribute("selected", chosen.includes(option))
}

/** The state that a native control has in the markup. */
export function defaultStateOf(control: Control): ControlState {
  const element: Element = control
  if (isFile(control)) return []
  if (!isSelect(element)) return isCheckable(control) ? control.defaultChecked : control.defaultValue
  const options = [...element.options]
  const chosen = options.filter(({ defaultSelected }) => defaultSelected)
  return chosen.length > 0 || element.multiple ? chosen : options.slice(0, 1)
}

/** Whether the markup says what the control's default is. */
export function hasStateInMarkup(control: Control): boolean {
  const element: Element = control
  if (isSelect(element)) return element.querySelector("[selected]") !== null
  return !isCustom(element) && element.matches("textarea:not(:empty),[value],[checked]")
}

/** The state in which an input or a select posts the text. A select that lacks such an option will be given one. */
export function stateWithText(control: Element, text: string): ControlState {
  return isSelect(control) ? [optionFor(control, text) ?? new Option(text, text)] : text
}

/** Empties a control or a marked element, and its default too. */
export function clearControl(control: Control): void {
  const element: Element = control
  if (!isFormControl(element)) {
    element.replaceChildren()
  } else if (isCheckable(control)) {
    setState(control, false)
    adoptAsDefault(control)
  } else if (isSelect(element)) {
    for (const option of element.options) option.toggleAttribute("selected", !element.multiple && option.value === "")
  } else if (isCustom(element)) {
    element.setAttribute("value", "")
  } else {
    control.value = control.defaultValue = ""
  }
}

/** The radio that loses its tick when this one gets it. */
export function tickedRivalOf(radio: Control): Control | undefined {
  const root = radio.getRootNode() as ParentNode
  const ticked = root.querySelectorAll<Control>(`[type=radio]${attributeIs("name", nameOf(radio))}:checked`)
  return [...ticked].find(({ form }) => form === radio.form)
}

function optionFor(select: HTMLSelectElement, value: string): HTMLOptionElement | undefined {
  return [...select.options].find((option) => option.value === value)
}

function identify(entry: HTMLOptionElement | File): string | File {
  return entry instanceof File ? entry : entry.value
}
