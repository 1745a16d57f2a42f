// Subclasses that were written for @stimulus-components/rails-nested-form read `wrapperSelectorValue`, or define their own.

import type { Controller } from "@hotwired/stimulus"
import { isSelector } from "../dom/tree.js"

const PROPERTY = "wrapperSelectorValue"

/** Has the property give the selector that is in effect, also when that comes from a class name or a default. */
export function reportWrapperSelector(controller: Controller, inEffect: () => string): void {
  const prototype: object = Object.getPrototypeOf(controller)
  Object.defineProperty(controller, PROPERTY, {
    configurable: true,
    get: () => Reflect.get(prototype, PROPERTY, controller) || inEffect(),
    set: (selector) => Reflect.set(prototype, PROPERTY, selector, controller),
  })
}

/** What the app's class defines under that name, as a getter or a field. A list in a new item has no controller yet. */
export function ownWrapperSelector(prototype: object, element: Element, controller?: Controller): string | undefined {
  const field: unknown = controller && Object.getOwnPropertyDescriptor(controller, PROPERTY)?.value
  if (field === undefined && !(PROPERTY in prototype)) return

  try {
    const selector = field ?? Reflect.get(prototype, PROPERTY, controller ?? { __proto__: prototype, element })
    return typeof selector === "string" && isSelector(selector) ? selector : undefined
  } catch (error) {
    // A getter that needs more of its controller than the element is asked again when that has connected.
    if (controller) throw error
  }
}
