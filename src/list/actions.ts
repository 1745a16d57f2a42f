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

export function triggersOn(controls: HTMLElement[], identifier: string): Trigger[] {
  const triggers: Trigger[] = []
  for (const element of controls) {
    for (const [, owner, action] of element.getAttribute("data-action")!.matchAll(/([^\s>]+)#(\w+)/g)) {
      if (owner === identifier && ACTIONS.includes(action as Action))
        triggers.push({ element, action: action as Action })
    }
  }
  return triggers
}

export function isOrderAction(action: Action): boolean {
  return action === "moveUp" || action === "moveDown" || action === "sort"
}

export function placeholderFor(addControl: HTMLElement): string {
  return addControl.getAttribute("data-placeholder") || DEFAULT_PLACEHOLDER
}
