import { findIn } from "../page/tree.js"
import type { NameFormat } from "./name_format.js"

/** Turns bare names into full ones, gives their controls ids, and points `<label for="SHORT_NAME">` at them. */
export function qualifyNames(controls: HTMLInputElement[], nodes: Node[], format: NameFormat, key: string): void {
  const labels = findIn<HTMLLabelElement>(nodes, "label[for]")
  // A label belongs to the checkbox, not to the hidden twin in front of it.
  const shown = controls.filter(({ type }) => type !== "hidden")
  for (const control of controls) {
    const bareName = control.getAttribute("name")!
    const name = format.nameFor(key, bareName)
    control.setAttribute("name", name)
    if (control.type === "radio") control.checked = control.defaultChecked
    if (!shown.includes(control)) continue

    const isChoice = control.type === "radio" || (control.type === "checkbox" && bareName.endsWith("[]"))
    control.id ||= `${name}${isChoice ? `_${control.value}` : ""}`.replace(/[^\w-]+/g, "_").replace(/(?<!_)_$/, "")
    for (const label of labels) {
      if (label.htmlFor === bareName.replace(/\[\]$/, "")) label.htmlFor = control.id
    }
  }
}
