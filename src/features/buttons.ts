import { findIn } from "../dom/tree.js"
import type { Change } from "../list/change.js"
import { carriesAction, controlSelector } from "../list/controls.js"
import { Feature } from "./feature.js"

/** Enter in a field clicks the form's first submit button, and a button with no type is one. Ours must not be. */
export class Buttons extends Feature {
  override render({ isRescan, arrivals }: Change): void {
    const { element, kind } = this.list
    const area = isRescan ? [element] : [...arrivals].flatMap(({ nodes }) => nodes)
    for (const button of findIn(area, `button:not([type])${controlSelector(kind.identifier)}`)) {
      if (kind.actions.some((action) => carriesAction(button, kind.identifier, action))) {
        button.setAttribute("type", "button")
      }
    }
  }
}
