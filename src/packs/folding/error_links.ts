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
  readonly #ids = new MutationObserver((changes) => this.#repoint(changes))

  override start(): void {
    const { list } = this
    if (list.outermost !== list) return
    list.listen(list.element.getRootNode(), "click", (event) => this.#follow(event))
    this.#ids.observe(list.element, { subtree: true, attributeFilter: ["id"], attributeOldValue: true })
  }

  // A merge gives the fields the ids that the server has printed, and the links that came with it already have those.
  override didRebase(): void {
    this.#ids.takeRecords()
  }

  override stop(): void {
    this.#ids.disconnect()
  }

  /** A field gets another id when its item gets another key or another parent. */
  #repoint(changes: MutationRecord[]): void {
    for (const link of (this.list.element.getRootNode() as ParentNode).querySelectorAll(ERROR_LINK)) {
      const change = changes.find(({ oldValue }) => `#${oldValue}` === link.getAttribute("href"))
      const id = (change?.target as Element | undefined)?.id
      if (id) link.setAttribute("href", `#${id}`)
    }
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
