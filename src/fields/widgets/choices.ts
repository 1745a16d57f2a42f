import { matching, type Widget } from "./widget.js"

/** Choices.js. Nothing leads from a control to its instance, so it shows a new state only by being restarted. */
export const choices: Widget = {
  faceOf: (control) => (control.hasAttribute("data-choice") ? control.closest<HTMLElement>(".choices") : undefined),

  clean(clones) {
    for (const control of matching(clones, "[data-choice=active]")) {
      control.closest(".choices")?.replaceWith(control)
      control.classList.remove("choices__input")
      for (const name of ["data-choice", "hidden", "tabindex"]) control.removeAttribute(name)
    }
  },
}
