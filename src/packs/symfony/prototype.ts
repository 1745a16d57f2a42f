import { parsePrototype, PROTOTYPE, PROTOTYPE_NAME, withPlainNames } from "../../conventions/symfony.js"
import { TEMPLATE } from "../../dom/markers.js"
import { findIn } from "../../dom/tree.js"
import { allNamesIn } from "../../fields/control.js"
import { DEFAULT_PLACEHOLDER, placeholderFor } from "../../templates/placeholder.js"
import { looksLikePlaceholder, wordsOf } from "../../templates/stray_key.js"
import { DERIVED } from "../../templates/templates.js"

const ACTION_NAME = /#\w+/g
const NO_CONTAINER = "a,button,input,script,template,[hidden],.hidden,.d-none"

/** Symfony's `data-prototype`, read as a template that is not in the page. */
export class Prototype {
  readonly holder: HTMLElement
  readonly template: HTMLTemplateElement
  /** What the names of the collection's entries begin with. Undefined if the placeholder cannot be told. */
  readonly prefix: string | undefined

  constructor(holder: HTMLElement, addControls: HTMLElement[]) {
    this.holder = holder
    this.template = parsePrototype(holder.getAttribute(PROTOTYPE)!)
    const names = allNamesIn(this.template.content.children)
    const placeholder = this.#findPlaceholder(names, addControls)
    if (!placeholder) return

    this.prefix = names.find((name) => name.includes(placeholder))!.split(placeholder)[0]
    this.template.setAttribute(TEMPLATE, placeholder)
    this.template.setAttribute(DERIVED, "")
  }

  /** An app may keep the prototype on its add button, or on an element that nobody sees. */
  get canHoldItems(): boolean {
    return !this.holder.matches(NO_CONTAINER) && this.holder.style.display !== "none"
  }

  /** A view may put the wrapper and the buttons around its entries only. A copy of such an item is the better template. */
  isAsCompleteAs(item: HTMLElement, wrapper: string, actionAttribute: string): boolean {
    const { content, innerHTML } = this.template
    const isSameCollection = allNamesIn([item]).some((name) => name.startsWith(this.prefix!))
    const hasWrapper = content.querySelector(wrapper) !== null
    const actions = findIn([item], `[${actionAttribute}]`).flatMap(
      (control) => control.getAttribute(actionAttribute)!.match(ACTION_NAME) ?? [],
    )
    const markup = withPlainNames(innerHTML)
    return isSameCollection && hasWrapper && actions.every((action) => markup.includes(action))
  }

  #findPlaceholder(names: string[], addControls: HTMLElement[]): string | undefined {
    const stated = [this.holder.getAttribute(PROTOTYPE_NAME), ...addControls.map(placeholderFor)]
    const inferred = names.flatMap((name) => {
      const words = wordsOf(name).filter(Boolean)
      return (
        words.find((word) => looksLikePlaceholder(word, DEFAULT_PLACEHOLDER)) ?? entryKeyAmong(words, this.holder.id)
      )
    })
    return [...stated, ...inferred].find((word) => word && names.some((name) => name.includes(word))) ?? undefined
  }
}

/** The word that follows the collection's own name. Symfony joins the words of that name to make the collection's id. */
function entryKeyAmong(words: string[], collectionId: string): string | undefined {
  return words.find((_, index) => index > 0 && words.slice(0, index).join("_") === collectionId)
}
