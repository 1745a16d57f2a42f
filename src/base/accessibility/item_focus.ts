import { overrideAttribute } from "../../dom/overrides.js"
import { findIn } from "../../dom/tree.js"
import type { Item } from "../../list/item.js"

/** A widget leaves the control that it replaces in the page, with one of these. */
const COVERED = ":is(input,select,textarea):is([tabindex='-1'],[aria-hidden=true],[hidden],[type=hidden])"
const INPUTS = `:is(input,select,textarea,[contenteditable],[role=combobox],[role=listbox]):not(${COVERED},[tabindex='-1'],[type=button])`
const FIELDS = `${INPUTS}:not([readonly])`
const OTHER_STOPS = "summary,input,button,a[href],[tabindex]"

/**
 * The focus in an item that has just come in. Widgets start later, and may hide the field that has the focus. So the
 * focus follows what they draw, until the person or a script moves it.
 */
export class ItemFocus {
  readonly #item: Item
  readonly #preferred: string
  /** A field stays one of these when a widget covers it or makes it read-only. */
  readonly #fields = new Set<Element>()
  readonly #observer = new MutationObserver(() => this.#follow())
  #listening: AbortController | undefined
  #firstCandidate: HTMLElement | undefined
  #hasTyped = false

  constructor(item: Item, preferred: string) {
    this.#item = item
    this.#preferred = preferred
    this.#focus(this.#candidates())
  }

  stop(): void {
    this.#observer.disconnect()
    this.#listening?.abort()
  }

  #follow(): void {
    if (!this.#item.isLive) return this.stop()
    const candidates = this.#candidates()
    const hasNewFirstField = candidates[0] !== this.#firstCandidate && !this.#hasTyped
    if (hasNewFirstField || isFocusOutOfSight()) this.#focus(candidates, { preventScroll: true })
  }

  #focus(candidates: HTMLElement[], options?: FocusOptions): void {
    this.stop()
    this.#firstCandidate = candidates[0]
    focusFirst(candidates, this.#item.element, options)
    this.#watch()
  }

  #watch(): void {
    const shadowRoots = [...this.#fields].flatMap(({ shadowRoot }) => shadowRoot ?? [])
    for (const root of [...this.#item.elements, ...shadowRoots]) {
      this.#observer.observe(root, { subtree: true, childList: true, attributes: true })
    }
    this.#listening = new AbortController()
    const options = { capture: true, signal: this.#listening.signal }
    for (const type of ["focusin", "pointerdown"]) addEventListener(type, () => this.stop(), options)
    addEventListener("keydown", () => (this.#hasTyped = true), options)
  }

  #candidates(): HTMLElement[] {
    const { nodes } = this.#item
    const elements = findIn(nodes, "*")
    for (const field of elements.filter(isField)) this.#fields.add(field)
    const preferred = this.#preferred ? findIn(nodes, this.#preferred) : []
    const fields = elements.filter((element) => this.#fields.has(element))
    return [...preferred, ...fields].flatMap(facesOf).concat(findIn(nodes, `:is(${OTHER_STOPS}):not(${COVERED})`))
  }
}

/** Only the browser knows for sure what can take focus, so each is tried. */
export function focusFirst(candidates: HTMLElement[], lastResort: HTMLElement, options?: FocusOptions): void {
  for (const candidate of candidates) {
    if (candidate.matches("[aria-disabled=true]")) continue
    candidate.focus(options)
    if (candidate.contains((candidate.getRootNode() as Document).activeElement)) return
  }
  overrideAttribute(lastResort, "tabindex", "-1")
  lastResort.focus(options)
}

function isField(element: Element): boolean {
  return element.matches(element.shadowRoot ? "[name]" : FIELDS)
}

/** What the person uses of a field. A widget draws around the control that it covers, or right after it. */
export function facesOf(field: HTMLElement): HTMLElement[] {
  const { shadowRoot, nextElementSibling: next } = field
  if (shadowRoot) return findIn(shadowRoot.children, FIELDS)
  if (!field.matches(COVERED)) return [field]
  const around = field.parentElement?.closest<HTMLElement>(INPUTS)
  return around ? [around] : findIn(next ? [next] : [], INPUTS)
}

function isFocusOutOfSight(): boolean {
  const { activeElement: focused, body } = document
  return !focused || focused === body || focused.matches(COVERED) || focused.getClientRects().length === 0
}
