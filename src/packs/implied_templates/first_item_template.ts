import { TEMPLATE } from "../../dom/markers.js"
import { Feature } from "../../list/features/feature.js"
import { blankMarkupOf, placeholderAt } from "../../list/writing/blank_markup.js"
import { DERIVED } from "../../templates/templates.js"

/** A list with no template makes one from its first item. It is kept in the page, where it outlives that item. */
export class FirstItemTemplate extends Feature {
  static stage = "templates" as const

  override render(): void {
    const { list } = this
    const [first] = list.all
    if (!first || list.templates.all.length > 0) return
    const placeholder = placeholderAt(list)
    const element = document.createElement("template")
    element.setAttribute(TEMPLATE, placeholder)
    element.setAttribute(DERIVED, "")
    element.content.append(blankMarkupOf(list, first, placeholder))
    list.element.append(element)
    list.rescan()
    // The features that render after this one need the template too.
    list.catchUp()
  }
}
