// Reads what the server has sent as lists that are not in the page.

import { RENDERED } from "../../dom/markers.js"
import { attributeIs, findIn, inertCloneOf, inertElement, inertShellOf } from "../../dom/tree.js"
import type { List } from "../../list/list.js"
import { associationOf } from "../../list/reading/association.js"

/** What is sent for a list among these nodes. With `anyForm`, it may be in a form that has another address. */
export function findSentList(list: List, nodes: Node[], anyForm: boolean): List | undefined {
  const { element, page } = list
  const candidates = findIn(nodes, page.identifiers.selector)
  const namesake = element.id && !list.parent && candidates.find(({ id }) => id === element.id)
  if (namesake) return list.listAt(namesake)

  const depth = depthOf(element, list)
  const isAlike = (sent: List): boolean => {
    const isSameForm = anyForm || !sent.form || addressOf(sent) === addressOf(list)
    return isSameForm && (!sent.format || pathOf(sent) === pathOf(list))
  }
  // The nodes may be a part of the page that begins inside an outer list.
  const peers = candidates.filter((candidate) => depthOf(candidate, list) <= depth).map((peer) => list.listAt(peer))
  const alike = peers.filter(isAlike)
  const twins = findIn([document.body], page.identifiers.selector).filter(
    (other) => alike.length > 1 && isAlike(list.listAt(other)),
  )
  return alike.find(({ format }) => format && twins.length < 2) ?? alike[Math.max(twins.indexOf(element), 0)]
}

/** The same for a list in every page that shows it. None for a list in an item with no id. */
export function identityOf(list: List): string | undefined {
  const path = pathOf(list)
  return path && `${addressOf(list)} ${path}`
}

/** Reads nodes that were sent for a part of a list, as if they stood in a list like it. */
export function listAround(list: List, nodes: Node[]): List {
  const element = inertShellOf(list.element, nodes)
  // The list's own data is not among what was sent.
  element.setAttribute(RENDERED, "")
  return completed(list, element)
}

/** Reads a sent list with what it needs of the page: the templates that we derived, and a formset's counters. */
export function completed(list: List, element: HTMLElement): List {
  const root = element.parentNode ? (element.getRootNode() as ParentNode) : inertElement("div")
  if (!element.parentNode) root.append(element)
  const sent = list.listAt(element)
  const templates = sent.scan.templates.length > 0 ? [] : list.scan.templates.map(inertCloneOf)
  // With nothing counted, a form is taken for saved if it brings its key.
  const counters = list
    .change(() => list.convention.writeCounters(list.all))
    .filter(({ name }) => !root.querySelector(attributeIs("name", name)))
    .map((counter) => Object.assign(inertCloneOf(counter), { value: "0" }))
  element.append(...templates, ...counters)
  sent.invalidate()
  list.listAt(element)
  // What follows from them is worked out now, and kept.
  for (const item of sent.all) void item.recordId
  for (const lent of [...templates, ...counters]) lent.remove()
  return sent
}

/** A list's `items` and `initial`, and its bare names, become items only when it renders. */
export function renderData(sent: List): void {
  if (sent.features.service("namePattern")) sent.catchUp()
  sent.features.service("prefill")?.load()
}

function pathOf(list: List): string | undefined {
  const { parent, format } = list
  if (!parent) return format?.pattern
  const outer = parent.recordId && pathOf(list.listOf(parent))
  return outer ? `${outer} ${parent.recordId} ${associationOf(list, parent)}` : undefined
}

function addressOf({ form }: List): string {
  return form?.getAttribute("action") ?? ""
}

function depthOf(element: Element, list: List): number {
  const outer = list.page.identifiers.listAround(element)
  return outer ? depthOf(outer, list) + 1 : 0
}
