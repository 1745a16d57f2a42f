import type { Control } from "./control.js"

/** Fires what a person's own edit of each control would have. Call it once all are written, and outside any change. */
export function fireEditEvents(controls: Iterable<Control>, { bubbles = true } = {}): void {
  for (const control of controls) {
    if (control.type === "radio" && !control.checked) continue
    for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles }))
  }
}
