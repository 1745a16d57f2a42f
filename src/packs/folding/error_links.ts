import { facesOf, focusFirst } from "../../base/accessibility/item_focus.js"
import { REMOVED } from "../../dom/markers.js"
import { Feature } from "../../list/features/feature.js"
import { closedAround } from "./invalid_folds.js"

const ERROR_LINK = '.nested-form-error-summary a[href^="#"]'

/**
 * Follows the links that the Rails helper prints in a summary of errors. Left to itself, an older browser would not open
 * a folded item, and any browser would focus the control that a widget has covered.
 */
export class ErrorLinks extends Feature {
  override start(): void {
    const { list } = this
    if (list.outermost === list) list.listen(list.element.getRootNode(), "click", (event) => this.#follow(event))
  }

  #follow(event: Event): void {
    const { element } = this.list
    const id = (event.target as Element).closest?.(ERROR_LINK)?.getAttribute("href")?.slice(1)
    const field = id && element.querySelector<HTMLElement>(`#${CSS.escape(id)}`)
    if (!field || field.closest(`[${REMOVED}]`)) return

    event.preventDefault()
    for (const fold of closedAround(field)) fold.open = true
    focusFirst(facesOf(field), field.parentElement!)
  }
}
