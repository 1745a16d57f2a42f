import { findIn } from "../dom/tree.js"
import type { Change } from "../list/change.js"
import { Feature } from "../list/features/feature.js"

/** Enter in a field clicks the form's first submit button, and a button with no type is one. Ours must not be. */
export class Buttons extends Feature {
  override render({ isRescan, arrivals }: Change): void {
    if (isRescan) this.#setTypesIn([this.list.element])
    else for (const { nodes } of arrivals) this.#setTypesIn(nodes)
  }

  #setTypesIn(area: Node[]): void {
    const { kind } = this.list
    for (const button of findIn(area, "button:not([type])")) {
      if (kind.actions.some((action) => kind.wiring.carriesAction(button, action))) {
        button.setAttribute("type", "button")
      }
    }
  }
}
