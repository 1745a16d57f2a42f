import { updateAttribute } from "./overrides.js"
import { findIn } from "./tree.js"

/** An element that had one id and wants another, or the same. */
export interface IdClaim {
  element: Element
  from: string
  to: string
}

const HOLDS_IDS =
  /^(for|list|form|headers|itemref|input|toolbar|anchor|popovertarget|(command|interest)for|aria-(\w+by|controls|owns|details|flowto|errormessage|activedescendant)|data-(turbo-frame|.+-(id|for)(-value|-param)?))$/
const HOLDS_SELECTOR = /href$|^data-(?!action$|template$)/

/** Whether the ids differ from each other, and from all those in the root and the page. */
export function areFree(ids: string[], root: Node): boolean {
  return ids.every((id, index) => ids.indexOf(id) === index && !isTaken(id, root))
}

/** Gives the ids in an item that are taken elsewhere a suffix. */
export function makeIdsUnique(nodes: Node[], root: Node): void {
  const claims = findIn(nodes, "[id]").map((element) => ({ element, from: element.id, to: element.id }))
  grantIds(nodes, claims, root)
}

/** Grants each claim, with a suffix where the id is taken in the root or the page, and makes references follow. */
export function grantIds(nodes: Node[], claims: IdClaim[], root?: Node): void {
  const granted = new Set<string>()
  const moved = new Map<string, string>()
  for (const { element, from, to } of claims) {
    let id = to
    // Counting from 1 would try every earlier item's suffix first.
    let suffix = Math.floor(Math.random() * 1e6)
    while (root && id && (granted.has(id) || isTaken(id, root, element))) id = `${to}-${suffix++}`
    if (id !== from && !granted.has(from)) moved.set(from, id)
    granted.add(id)
    if (element.id !== id) element.id = id
  }
  if (moved.size > 0) repoint(nodes, moved)
}

// The root differs from the document while the item's parent is still being built.
function isTaken(id: string, root: Node, claimant?: Element): boolean {
  const page = document
  const holder =
    page.getElementById(id) ?? (root !== page && root instanceof DocumentFragment ? root.getElementById(id) : null)
  return holder !== null && holder !== claimant
}

function repoint(nodes: Iterable<Node>, moved: Map<string, string>): void {
  const follow = (id: string): string => moved.get(id) ?? id
  for (const element of findIn(nodes, "*")) {
    for (const name of element.getAttributeNames()) {
      const value = element.getAttribute(name)!
      if (HOLDS_IDS.test(name)) {
        updateAttribute(element, name, value.replace(/\S+/g, follow))
      } else if (value.includes("url(#") || (HOLDS_SELECTOR.test(name) && !value.includes("/"))) {
        updateAttribute(element, name, value.replace(/(?<=#)[^\s,.:>+~[)"']+/g, follow))
      }
    }
    if (element instanceof HTMLTemplateElement) {
      const outerIds = new Map(moved)
      for (const { id } of element.content.querySelectorAll("[id]")) outerIds.delete(id)
      repoint(element.content.childNodes, outerIds)
    }
  }
}
