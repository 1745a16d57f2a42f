import { TEMPLATE } from "../../dom/markers.js"
import { findIn } from "../../dom/tree.js"
import { allNamesIn } from "../../fields/control.js"
import type { List } from "../../list/list.js"
import { LACKS_CONTROLLER } from "../../list/reading/inner_items.js"
import { DEFAULT_PLACEHOLDER, placeholderFor, placeholderOf } from "../../templates/placeholder.js"
import { looksLikePlaceholder, wordsOf } from "../../templates/stray_key.js"
import { DERIVED, lacksTemplate } from "../../templates/templates.js"

/** Other libraries have templates too. Ours is one that the list misses, and whose names hold a placeholder. */
export function checkUnmarkedTemplates(list: List): void {
  const { element, scan, page, templates } = list
  const given = scan.templates[0]?.hasAttribute(DERIVED) ? [] : templates.all.map(({ placeholder }) => placeholder)
  const missed = scan.addControls.map(placeholderFor).filter((placeholder) => !given.includes(placeholder))
  if (given.length + missed.length === 0) missed.push(DEFAULT_PLACEHOLDER)
  if (missed.length === 0) return
  for (const template of findIn<HTMLTemplateElement>([element], `template:not([${TEMPLATE}],[x-if],[x-for])`)) {
    const words = namesIn(template).flatMap(wordsOf)
    const placeholder =
      missed.find((placeholder) => words.some((word) => word.includes(placeholder))) ??
      missed.find((placeholder) => words.some((word) => looksLikePlaceholder(word, placeholder)))
    if (placeholder && page.identifiers.listAround(template) === element)
      list.reportOnce(lacksTemplate(placeholder), template)
  }
}

export function checkInnerTemplates(list: List): void {
  const { templates, page, kind, all } = list
  // Such a list may have a subclass's controller that is not registered yet.
  const { controllerAttribute, actionAttribute } = page.identifiers.schema
  const othersAdd = `[${actionAttribute}*="#add"]:not(${kind.wiring.controlSelector()})`
  const mayBeOthers = (element?: Element | null): boolean =>
    Boolean(element?.querySelector(`[${controllerAttribute}] ${othersAdd}`))
  const isStray = templates.all.some((template) => {
    if (list.isInnerTemplate(template)) return !mayBeOthers(all[0]?.element)
    return template.find(`template[${TEMPLATE}]`).some((inner) => {
      if (page.identifiers.listAround(inner) || mayBeOthers(template.element)) return false
      const hasBothKeys = (name: string): boolean =>
        name.includes(template.placeholder) && name.replace(template.placeholder, "").includes(placeholderOf(inner))
      return namesIn(inner as HTMLTemplateElement).some(hasBothKeys)
    })
  })
  if (isStray) list.reportOnce(LACKS_CONTROLLER)
}

function namesIn({ content }: HTMLTemplateElement): string[] {
  return allNamesIn(content.children)
}
