import { NEW, TEMPLATE } from "../dom/markers.js"
import { before, type Place } from "../dom/place.js"
import { findIn } from "../dom/tree.js"
import { isInScope } from "../list/controls.js"
import { Feature } from "../list/feature.js"
import type { Service } from "../list/services.js"
import { WRAPPER_CLASS } from "../list/values.js"

const ITEM_CLASS = "nested-form-wrapper"
const EVENTS = { add: ["after-add", "after-duplicate", "after-undo"], remove: ["after-remove"] }

/** Markup written for @stimulus-components/rails-nested-form, which is known by its `template` target. */
export class StimulusComponents extends Feature implements Service<"dialect"> {
  static targets = ["template", "target"]
  static service = "dialect" as const
  static stage = "names" as const

  #template: HTMLElement | undefined
  #isRelaying = false

  override willRead(): void {
    const { element, kind } = this.list
    const selector = `[data-${kind.identifier}-target~=template]`
    const templates = findIn([element], selector)
    this.#template = templates.find((template) => isInScope(template, element, kind.identifier))
    if (!this.#template) return
    markTemplates(templates, selector)
    for (const item of findIn([element], `[data-new-record=true]:not([${NEW}])`)) item.setAttribute(NEW, "")
  }

  // A template that has our class alone was written for us.
  defaults(): Record<string, unknown> | undefined {
    const has = (name: string): boolean => this.#template!.innerHTML.includes(name)
    return this.#template && (has(ITEM_CLASS) || !has(WRAPPER_CLASS.fallback))
      ? { wrapperClass: ITEM_CLASS }
      : undefined
  }

  defaultPlace(): Place | undefined {
    const target = this.#template && this.list.scan.targets("target")[0]
    return target && before(target)
  }

  override didRender(): void {
    const { list } = this
    if (this.#isRelaying || !this.#template || !list.isConnected) return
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
}

function markTemplates(templates: HTMLElement[], selector: string): void {
  for (const template of templates) {
    template.toggleAttribute(TEMPLATE, true)
    if (template instanceof HTMLTemplateElement) markTemplates(findIn(template.content.children, selector), selector)
  }
}
