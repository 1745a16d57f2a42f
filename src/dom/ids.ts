import { findIn } from "./tree.js"

/** An element that had one id and wants another, or the same. */
export interface IdClaim {
  element: Element
  from: string
  to: string
}

const HOLDS_IDS =
  /^(for|list|form|headers|itemref|input|toolbar|anchor|popovertarget|(command|interest)for|(data-)?aria-(\w+by|controls|owns|details|flowto|errormessage|activedescendant)|data-(turbo-frame|for|controls|(labelled|described)by|.+-(id|for)(-value|-param)?))$/
/** What a form posts or a person reads, and where `#` starts a colour or a method. */
const HOLDS_NO_REFERENCE =
  /^(id|name|value|class|title|alt|placeholder|aria-label|style|fill|stroke|(.+-)?color|data-(action|template))$/
// After a slash, it is a place in another page.
const SELECTED_ID = /(?<=#)(?<!\/[^\s"']*)[^\s,.:;>+~[\]()"'`/]+/g
const ID_IN_URL = /(?<=url\(["']?#)[^)"']+/g
const LOOKED_UP_ID = /(?<=getElementById\(\s*["'`])[^"'`]+/g
const WORD = /(?<![\w/-])[\w-]+/g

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
  const keyed = new Set<string>()
  for (const { element, from, to } of claims) {
    if (from !== to) keyed.add(from)
    let id = to
    // Counting from 1 would try every earlier item's suffix first.
    let suffix = Math.floor(Math.random() * 1e6)
    while (root && id && (granted.has(id) || isTaken(id, root, element))) id = `${to}-${suffix++}`
    if (id !== from && !granted.has(from)) moved.set(from, id)
    granted.add(id)
    if (element.id !== id) element.id = id
  }
  if (moved.size > 0) repoint(nodes, moved, keyed)
}

// The root differs from the document while the item's parent is still being built.
function isTaken(id: string, root: Node, claimant?: Element): boolean {
  const page = document
  const holder =
    page.getElementById(id) ?? (root !== page && root instanceof DocumentFragment ? root.getElementById(id) : null)
  return holder !== null && holder !== claimant
}

/** An id with an item's key in it is no ordinary word, so it is a reference even without a `#`. */
function repoint(nodes: Iterable<Node>, moved: Map<string, string>, keyed: Set<string>): void {
  const follow = (id: string): string => moved.get(id) ?? id
  const followKeyed = (word: string): string => (keyed.has(word) ? follow(word) : word)
  const followUnkeyed = (id: string): string => (keyed.has(id) && /^[\w-]+$/.test(id) ? id : follow(id))
  const repointed = (name: string, value: string): string => {
    if (HOLDS_IDS.test(name)) return value.replace(/\S+/g, (word) => word.replace(/[^#,]+/g, follow))
    if (HOLDS_NO_REFERENCE.test(name)) return value.replace(ID_IN_URL, follow)
    const selected = value.replace(SELECTED_ID, followUnkeyed).replace(LOOKED_UP_ID, followUnkeyed)
    return selected.replace(WORD, followKeyed)
  }
  for (const element of findIn(nodes, "*")) {
    // Through the node, as `setAttribute` refuses a name such as Alpine's `@click`.
    for (const attribute of element.attributes) {
      const value = repointed(attribute.name, attribute.value)
      if (value !== attribute.value) attribute.value = value
    }
    if (element instanceof HTMLTemplateElement) {
      const outerIds = new Map(moved)
      for (const { id } of element.content.querySelectorAll("[id]")) outerIds.delete(id)
      repoint(element.content.childNodes, outerIds, keyed)
    }
  }
}
