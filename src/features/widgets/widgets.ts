import type { Control } from "../../fields/control.js"
import { Feature } from "../feature.js"

interface Enhanced extends Control {
  tomselect?: { sync(): void }
  _flatpickr?: { setDate(date: string): void; altInput?: Control }
}

/** What Tom Select, flatpickr and Trix need from us. */
export class Widgets extends Feature {
  override didWrite(control: Control): void {
    refreshWidget(control)
  }

  /** Takes what they drew out of a clone, so that each starts once in it. */
  override cleanClone(elements: HTMLElement[]): void {
    const matching = (selector: string): HTMLElement[] => elements.filter((element) => element.matches(selector))
    for (const drawn of matching(".ts-wrapper,.flatpickr-input[type=hidden]+input:not([name])")) drawn.remove()
    for (const label of matching("label[for$=-ts-control]") as HTMLLabelElement[]) {
      label.htmlFor = label.htmlFor.replace(/-ts-control$/, "")
    }
    for (const control of matching(".tomselected,.flatpickr-input,trix-editor") as Control[]) {
      if (control.type === "hidden") control.type = "text"
      control.classList.remove("tomselected", "ts-hidden-accessible", "flatpickr-input")
      control.removeAttribute("tabindex")
      control.removeAttribute("trix-id")
    }
  }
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

/** A clone of a Trix editor would start, and take over the original's toolbar and input. */
export function keepClonesAsleep(element: Element, asleep: boolean): void {
  for (const editor of element.querySelectorAll("trix-editor")) editor.toggleAttribute("data-trix-internal", asleep)
}
