import { PROTOTYPE } from "../../conventions/symfony.js"
import { NEW, TEMPLATE } from "../../dom/markers.js"
import { before, type Place } from "../../dom/place.js"
import { findIn } from "../../dom/tree.js"
import { Feature } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import { WRAPPER_CLASS } from "../../list/values.js"
import { DERIVED } from "../../templates/templates.js"

const ITEM_CLASS = "nested-form-wrapper"
const NEW_RECORD = "[data-new-record=true]"
const OUR_TEMPLATE = `[${TEMPLATE}]:not([${DERIVED}]),[data-template],[${PROTOTYPE}]`
const EVENTS = { add: ["after-add", "after-duplicate", "after-undo"], remove: ["after-remove"] }

/** Markup written for @stimulus-components/rails-nested-form, which is known by its `template` target or its rows. */
export class StimulusComponents extends Feature implements Service<"dialect"> {
  static targets = ["template", "target"]
  static service = "dialect" as const
  static stage = "names" as const

  #template: HTMLElement | undefined
  #onlyRemoves = false
  #isRelaying = false

  override willRead(): void {
    const { element, kind } = this.list
    const selector = kind.wiring.targetSelector("template")
    const templates = findIn([element], selector)
    this.#template = templates.find((template) => kind.wiring.isInScope(template, element))
    // It stays such a list when its last row has gone.
    this.#onlyRemoves = !this.#template && (this.#onlyRemoves || hasOnlyTheirRows(element))
    if (!this.#isTheirs) return

    markTemplates(templates, selector)
    for (const item of findIn([element], `${NEW_RECORD}:not([${NEW}])`)) item.setAttribute(NEW, "")
  }

  // A template that has our class alone was written for us.
  defaults(): Record<string, unknown> | undefined {
    const has = (name: string): boolean => this.#template!.innerHTML.includes(name)
    const hasTheirClass = this.#onlyRemoves || (this.#template && (has(ITEM_CLASS) || !has(WRAPPER_CLASS.fallback)))
    return hasTheirClass ? { wrapperClass: ITEM_CLASS } : undefined
  }

  // A subclass may set the attribute just before it removes the row, so it is read at that moment.
  declaresNew({ element }: Item): boolean {
    return element.matches(NEW_RECORD) && (this.#isTheirs || !this.list.element.querySelector(OUR_TEMPLATE))
  }

  defaultPlace(): Place | undefined {
    const target = this.#template && this.list.scan.targets("target")[0]
    return target && before(target)
  }

  override didRender(): void {
    const { list } = this
    if (this.#isRelaying || !this.#isTheirs || !list.isConnected) return
    this.#isRelaying = true
    for (const [theirs, ours] of Object.entries(EVENTS)) {
      const relay = ({ target }: Event): void => {
        if (target === list.element)
          target.dispatchEvent(new CustomEvent(`rails-nested-form:${theirs}`, { bubbles: true }))
      }
      for (const name of ours) list.listen(list.element, `${list.kind.identifier}:${name}`, relay)
    }
  }

  override stop(): void {
    this.#isRelaying = false
  }

  get #isTheirs(): boolean {
    return this.#template !== undefined || this.#onlyRemoves
  }
}

function hasOnlyTheirRows(list: Element): boolean {
  const hasTheirs = list.querySelector(`.${ITEM_CLASS}[data-new-record],:scope .${ITEM_CLASS} [name]`)
  return Boolean(hasTheirs) && !list.querySelector(`.${WRAPPER_CLASS.fallback},${OUR_TEMPLATE}`)
}

function markTemplates(templates: HTMLElement[], selector: string): void {
  for (const template of templates) {
    template.toggleAttribute(TEMPLATE, true)
    if (template instanceof HTMLTemplateElement) markTemplates(findIn(template.content.children, selector), selector)
  }
}
