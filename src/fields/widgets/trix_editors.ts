import { attributeIs, findIn } from "../../dom/tree.js"
import type { Control } from "../control.js"

export const TRIX_EDITOR = "trix-editor"

/** A parent with more children than this may hold a whole list, as that of Rails' id inputs does. */
const FEW_CHILDREN = 30

/** The editor that names this input by its id. It may stand anywhere. */
export function trixEditorFor(input: Control): HTMLElement | undefined {
  const root = input.getRootNode()
  const parent = input.parentNode
  const near = parent && !parent.children[FEW_CHILDREN] ? parent : input.nextElementSibling
  const selector = TRIX_EDITOR + attributeIs("input", input.id)
  const [beside] = findIn(near ? [near] : [], selector)
  if (beside) return beside
  if (root !== document) return (root as ParentNode).querySelector<HTMLElement>(selector) ?? undefined
  return customElements.get(TRIX_EDITOR) && PageEditors.current.get(input.id)
}

/** The page's editors by the ids of their inputs. Without it, every hidden input of a list would search the page. */
class PageEditors {
  static #latest: PageEditors | undefined

  readonly #byInput = new Map<string | null, HTMLElement>()
  readonly #observer = new MutationObserver(() => this.#expire())

  static get current(): PageEditors {
    const latest = PageEditors.#latest
    if (latest && latest.#observer.takeRecords().length > 0) latest.#expire()
    return (PageEditors.#latest ??= new PageEditors())
  }

  constructor() {
    for (const editor of document.querySelectorAll<HTMLElement>(TRIX_EDITOR)) {
      this.#byInput.set(editor.getAttribute("input"), editor)
    }
    this.#observer.observe(document, { subtree: true, childList: true, attributeFilter: ["input"] })
    queueMicrotask(() => this.#expire())
  }

  get(inputId: string): HTMLElement | undefined {
    return this.#byInput.get(inputId)
  }

  #expire(): void {
    this.#observer.disconnect()
    PageEditors.#latest = undefined
  }
}
