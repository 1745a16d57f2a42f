import type { NestedFormOptions } from "../options.js"

const defaultsByIdentifier = new Map<string, Partial<NestedFormOptions>>()

/** Matches a list under any identifier that the controller, or a subclass of it, is registered with. */
export let listSelector = ""

/** The defaults are those that a subclass declares over ours. */
export function registerIdentifier(identifier: string, defaults: Partial<NestedFormOptions>): void {
  defaultsByIdentifier.set(identifier, defaults)
  listSelector = [...defaultsByIdentifier.keys()].map(selectorFor).join()
}

export function selectorFor(identifier: string): string {
  return `[data-controller~="${identifier}"]`
}

export function identifierOf(list: Element): string {
  return [...defaultsByIdentifier.keys()].find((identifier) => list.matches(selectorFor(identifier)))!
}

export function defaultsFor(identifier: string): Partial<NestedFormOptions> {
  return defaultsByIdentifier.get(identifier) ?? {}
}

/** The nearest list around an element, not counting the element itself. */
export function listAround(element: Element): HTMLElement | null {
  // The parent may be a `<form>`, where reading a property costs a visit to all its fields, and may find one of them.
  return (
    element.parentElement &&
    Element.prototype.closest.call<Element, [string], HTMLElement | null>(element.parentElement, listSelector)
  )
}
