import type { Control } from "../control.js"
import { fireEditEvents } from "../edit_events.js"

/** Alpine fires this before it binds the page, which it may do long after a list has rendered. */
export const BINDINGS_WILL_START = "alpine:initializing"

/** Whether a framework keeps the control's value in a state of its own: `x-model`, `v-model`, `wire:model`. */
export function isBound(control: Control): boolean {
  return control.getAttributeNames().some((name) => /^(?!data-)\w+[-:]model\b/.test(name))
}

/** The events do not bubble: they are for a widget, and the form must not take them for the person's edit. */
export function tellListeners(control: Control): void {
  fireEditEvents([control], { bubbles: false })
}

/** Whether a binding writes the element's text or attributes, or has made the element from a template. */
export function isDrawnByBinding(element: Element): boolean {
  if (!element.closest("[x-data]")) return false
  const isBinding = (name: string): boolean => /^(x-(text|show|bind|model)|:)/.test(name)
  const drawn = "[x-html],[x-html] *,[x-for] ~ *,[x-if] + *"
  return element.getAttributeNames().some(isBinding) || element.matches(drawn)
}
