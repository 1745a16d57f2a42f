import { selectorFor } from "../dom/identifiers.js"
import { findIn } from "../dom/tree.js"

/** Matches the elements that may carry the action, or with none given, any action of the identifier. */
export function controlSelector(identifier: string, action = ""): string {
  return `[data-action*="${identifier}#${action}"]`
}

export function carriesAction(element: Element, identifier: string, action: string): boolean {
  const descriptors = element.getAttribute("data-action")?.split(/[\s>:]/)
  return descriptors?.includes(`${identifier}#${action}`) ?? false
}

/** By Stimulus's rule: only a list of the same identifier hides what is in it. */
export function isInScope(element: Element, list: Element, identifier: string): boolean {
  return (element.closest(selectorFor(identifier)) ?? list) === list
}

/** The elements under the nodes that carry the action for this list. */
export function findControls(nodes: Iterable<Node>, list: Element, identifier: string, action: string): HTMLElement[] {
  return findIn(nodes, controlSelector(identifier, action)).filter(
    (element) => carriesAction(element, identifier, action) && isInScope(element, list, identifier),
  )
}
