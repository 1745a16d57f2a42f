import type { Control } from "../control.js"
import { setState, stateOf } from "../state.js"
import { matching, type Widget } from "./widget.js"

interface Enhanced extends Control {
  tomselect?: {
    wrapper: HTMLElement
    options: Record<string, { disabled?: boolean } | undefined>
    sync(): void
    updateOption(value: string, option: object): void
  }
}

export const tomSelect: Widget = {
  takesNewOptions: true,

  faceOf: (control: Enhanced) => control.tomselect?.wrapper,

  show(control: Enhanced) {
    const instance = control.tomselect!
    const chosen = stateOf(control)
    // It reads an option only once, even in `sync`.
    for (const { value, disabled } of control.querySelectorAll("option")) {
      const drawn = instance.options[value]
      if (drawn && Boolean(drawn.disabled) !== disabled) instance.updateOption(value, { ...drawn, disabled })
    }
    setState(control, chosen)
    instance.sync()
  },

  clean(clones) {
    for (const drawn of matching(clones, ".ts-wrapper")) drawn.remove()
    for (const label of matching<HTMLLabelElement>(clones, "label[for$=-ts-control]")) {
      label.htmlFor = label.htmlFor.replace(/-ts-control$/, "")
      if (label.id.endsWith("-ts-label")) label.removeAttribute("id")
    }
    for (const control of matching(clones, ".tomselected")) {
      control.classList.remove("tomselected", "ts-hidden-accessible")
      control.removeAttribute("tabindex")
    }
  },
}
