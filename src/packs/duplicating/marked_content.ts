import { makeIdsUnique } from "../../dom/ids.js"
import { COPY } from "../../dom/markers.js"
import { findIn, inertCloneOf } from "../../dom/tree.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { stripState } from "../../list/writing/blank_markup.js"
import { type Lineage, renameAlong } from "../../list/writing/lineage.js"
import { stripErrors } from "../../list/writing/server_marks.js"

/** The elements whose content a duplicate takes from its source. A list is copied item by item instead. */
export function markedIn(item: Item): HTMLElement[] {
  const { selector } = item.host.page.identifiers
  const marked = item.find(`[${COPY}]`).filter((element) => !element.querySelector(selector))
  return marked.filter((element) => !marked.some((outer) => outer !== element && outer.contains(element)))
}

/** Puts the content of the source's marked elements in the place of the template's, under the copy's names and ids. */
export function copyMarkedContent(source: Item, copy: Item, list: List, lineage: Lineage): void {
  const originals = markedIn(source)
  if (originals.length === 0) return

  for (const [index, target] of markedIn(copy).entries()) {
    const original = originals[index]
    if (!original) continue
    const clone = cleanCloneOf(original, source, list)
    renameAlong([[source, copy], ...lineage], [clone])
    makeIdsUnique([...clone.children], list.element.getRootNode())
    target.replaceChildren(...clone.childNodes)
    target.toggleAttribute("hidden", clone.hasAttribute("hidden"))
    // The content of a picture or a link is in its attributes too.
    for (const name of ["src", "srcset", "alt", "href"].filter((name) => clone.hasAttribute(name))) {
      target.setAttribute(name, clone.getAttribute(name)!)
    }
  }
  copy.forget()
}

function cleanCloneOf(original: HTMLElement, source: Item, list: List): HTMLElement {
  const clone = inertCloneOf(original)
  const clones = findIn([clone], "*")
  const recordIds = [...source.fields].flatMap(([name, { controls }]) => (source.isRecordId(name) ? controls : []))
  const twins = new Map(findIn([original], "*").map((element, index) => [element as Element, clones[index]!]))
  for (const recordId of recordIds) twins.get(recordId)?.remove()
  stripErrors(twins, clone, list.kind.wiring.actionAttribute)
  list.features.cleanClone(clones)
  clones.forEach(stripState)
  return clone
}
