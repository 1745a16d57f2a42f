import { PROTOTYPE } from "../../conventions/symfony.js"
import { ATTR, HIDDEN_TEMPLATE } from "../../dom/markers.js"
import { findIn } from "../../dom/tree.js"
import type { Offer } from "../../list/features/offer.js"
import type { List } from "../../list/list.js"
import { valueAttribute } from "../../list/settings.js"

// Finds the signs that a list's markup was written for a pack which its controller lacks.

export interface Need {
  pack: string
  /** What asks for the pack, as an error message names it. */
  subject: string
}

export function needsOf(list: List): Need[] {
  const needs = [...needsOfDialect(list), ...needsInAttributes(list), ...needsOfActions(list)]
  return needs.filter(({ pack }) => offerOf(list, pack))
}

/** What a pack would bring. Undefined if the controller has the pack. */
export function offerOf({ kind }: List, name: string): Offer | undefined {
  return kind.missingPacks.find(({ pack }) => pack === name)
}

/** The values, markers and targets of missing packs that the list has. */
export function needsInAttributes({ element, kind, scan }: List): Need[] {
  const isSet = (attribute: string): boolean => (element.getAttribute(attribute) ?? "false") !== "false"
  const isMarked = (marker: string): boolean => (marker === ATTR ? scan.mentions(marker) : scan.hasMarker(marker))
  return kind.missingPacks.flatMap(({ pack, values = [], markers = [], targets = [] }) => {
    const subjects = [
      ...values.map((name) => valueAttribute(kind.identifier, name)).filter(isSet),
      ...markers.filter(isMarked),
      ...targets.filter((name) => scan.targets(name).length > 0).map((name) => `The ${name} target`),
    ]
    return subjects.map((subject) => ({ pack, subject }))
  })
}

export function hiddenTemplatesOf({ element, page }: List): HTMLElement[] {
  return findIn([element], HIDDEN_TEMPLATE).filter((template) => page.identifiers.listAround(template) === element)
}

function needsOfActions({ kind, scan }: List): Need[] {
  return kind.missingPacks.flatMap(({ pack, actions = [] }) =>
    actions.filter((action) => scan.offers(action)).map((subject) => ({ pack, subject })),
  )
}

/** What a server or another library writes in a way of its own. */
function needsOfDialect(list: List): Need[] {
  const { element, server, templates, all } = list
  const has = (selector: string): boolean => findIn([element], selector).length > 0
  const hasNoTemplate = templates.all.length === 0
  const signs: [isThere: boolean, pack: string, subject: string][] = [
    [server === "django", "django", "A Django formset"],
    [server === "aspnet", "aspnet", "ASP.NET's markup"],
    [hasNoTemplate && has(`[${PROTOTYPE}]`), "symfony", PROTOTYPE],
    [hasNoTemplate && all.length === 0 && has(".nested-form-wrapper"), "stimulusComponents", "nested-form-wrapper"],
    [hiddenTemplatesOf(list).length > 0, "impliedTemplates", "A template that is a hidden element"],
  ]
  return signs.filter(([isThere]) => isThere).map(([, pack, subject]) => ({ pack, subject }))
}
