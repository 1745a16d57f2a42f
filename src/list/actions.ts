import { DEFAULT_PLACEHOLDER } from "../naming/placeholder.js"

const ACTIONS = ["add", "remove", "undo", "duplicate", "moveUp", "moveDown", "sort", "copyDown", "reset"] as const

export type Action = (typeof ACTIONS)[number]

/** An element that carries one of the list's actions. */
export interface Trigger {
  element: HTMLElement
  action: Action
}

export function triggerSelector(identifier: string): string {
  return `[data-action*="${identifier}#"]`
}

export function triggersOn(element: HTMLElement, identifier: string): Trigger[] {
  const words = element.getAttribute("data-action")!.split(/[\s>:]/)
  return ACTIONS.filter((action) => words.includes(`${identifier}#${action}`)).map((action) => ({ element, action }))
}

export function isOrderAction(action: Action): boolean {
  return action === "moveUp" || action === "moveDown" || action === "sort"
}

export function placeholderFor(addControl: HTMLElement): string {
  return addControl.getAttribute("data-placeholder") || DEFAULT_PLACEHOLDER
}
