import { type Control, isHidden } from "../../fields/control.js"

export interface Enhanced extends Control {
  tomselect?: { sync(): void }
  _flatpickr?: { setDate(date: string): void; altInput?: Control }
}

/** Makes Tom Select, flatpickr or Trix show the state of the control behind it. Returns whether it has one of them. */
export function refreshWidget(control: Enhanced): boolean {
  const { tomselect, _flatpickr: flatpickr, disabled, value } = control
  tomselect?.sync()
  flatpickr?.setDate(value)
  if (flatpickr?.altInput) Object.assign(flatpickr.altInput, { disabled, defaultValue: flatpickr.altInput.value })
  const editors = editorsOf(control)
  for (const editor of editors) editor.value = value
  return Boolean(tomselect ?? flatpickr ?? editors[0])
}

/** The events do not bubble: they are for a widget, and the form must not take them for the person's edit. */
export function tellListeners(control: Control): void {
  if (control.type === "radio" && !control.checked) return
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type))
}

// An editor names its input by id, and may stand anywhere.
function editorsOf(control: Control): Control[] {
  if (!control.id || !customElements.get("trix-editor") || !(isHidden(control) || control.hidden)) return []
  const root = control.getRootNode() as ParentNode
  // The browser caches this collection, so a reset does not search the page for each hidden input.
  const editors =
    root === document ? document.getElementsByTagName("trix-editor") : root.querySelectorAll("trix-editor")
  return [...editors].filter((editor) => editor.getAttribute("input") === control.id) as Control[]
}
