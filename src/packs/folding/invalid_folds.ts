import { findIn } from "../../dom/tree.js"
import type { Control } from "../../fields/control.js"

/** Opens the `<details>` around an invalid field, so that the browser can focus it. All lists share one. */
export class InvalidFolds {
  /** One validation fires an event for each invalid field, and only the first is shown. */
  #isBusy = false

  /**
   * The event is the same for a submit, `reportValidity` and `checkValidity`. So the folds open at once, and close
   * again before the next paint unless the browser turns out to be showing the field.
   */
  reveal(event: Event): void {
    const control = event.target as Control
    const folds = this.#isBusy ? [] : closedAround(control)
    if (folds.length === 0) return
    const root = control.getRootNode() as Document
    // Opening one of a named group closes the others.
    const rivals = folds.some(({ name }) => name)
      ? findIn<HTMLDetailsElement>(root.children, "details[name][open]")
      : []
    for (const fold of folds) fold.open = true
    this.#isBusy = true

    queueMicrotask(() => {
      // A microtask runs in mid-event only if no script is running: the person has submitted, and the focus is to come.
      const isByPerson = event.eventPhase !== Event.NONE
      if (isByPerson) setTimeout(() => (this.#isBusy = false))
      else this.#isBusy = false
      if (isByPerson ? isFirstInvalid(control) : root.activeElement === control) return
      for (const fold of folds) fold.open = false
      for (const rival of rivals) rival.open = true
    })
  }
}

export function closedAround(control: Element): HTMLDetailsElement[] {
  const fold = control.parentElement?.closest<HTMLDetailsElement>("details:not([open])")
  if (!fold) return []
  const isInSight = fold.querySelector(":scope>summary")?.contains(control)
  return [...(isInSight ? [] : [fold]), ...closedAround(fold)]
}

function isFirstInvalid(control: Control): boolean {
  const controls = [...(control.form?.elements ?? [])] as Control[]
  return controls.find((other) => other.matches(":invalid:not(fieldset)")) === control
}
