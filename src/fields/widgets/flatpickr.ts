import type { Control } from "../control.js"
import { matching, type Widget } from "./widget.js"

interface Enhanced extends Control {
  _flatpickr?: { setDate(date: string): void; altInput?: Control; config: { dateFormat: string; mode: string } }
}

export const flatpickr: Widget = {
  makesReadOnly: true,

  // An instance that was destroyed stays on its input, without its `config`.
  faceOf: (control: Enhanced) => control._flatpickr?.config && (control._flatpickr.altInput ?? control),

  inputType(control: Enhanced) {
    const { dateFormat, mode } = control._flatpickr!.config
    return dateFormat === "Y-m-d" && mode === "single" ? "date" : undefined
  },

  show(control: Enhanced) {
    const instance = control._flatpickr!
    const { altInput } = instance
    instance.setDate(control.value)
    // Without the default, the form's reset would empty it.
    if (altInput) Object.assign(altInput, { disabled: control.disabled, defaultValue: altInput.value })
  },

  clean(clones) {
    for (const drawn of matching(clones, ".flatpickr-input[type=hidden]+input:not([name])")) drawn.remove()
    for (const control of matching(clones, ".flatpickr-input")) {
      if (control.type === "hidden") control.type = "text"
      else control.removeAttribute("readonly")
      control.classList.remove("flatpickr-input")
    }
  },
}
