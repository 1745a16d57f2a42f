import type { Identifiers } from "../../dom/identifiers.js"
import { findIn } from "../../dom/tree.js"
import { type Control, isNamedControl, nameOf } from "../control.js"
import { isCustom } from "../custom.js"
import { isBound, isDrawnByBinding } from "./bindings.js"

/** The element of the nearest controller that is no list, and has none in it. */
export function hostOf(control: Control, { selector, schema }: Identifiers): Element | undefined {
  const host = control.closest(`[${schema.controllerAttribute}]`)
  return host && !host.matches(selector) && !host.querySelector(selector) ? host : undefined
}

/** Whether a controller or a binding that comes and goes with the item can write the control. */
export function isInReach(control: Control, { selector, schema }: Identifiers): boolean {
  const host = control.closest(`[${schema.controllerAttribute}]:not(${selector})`)
  if (host && (host.closest(selector) || !host.isConnected)) return true
  return isBound(control) || control.getAttributeNames().some((name) => name.endsWith("-target"))
}

/** Whether a widget has put the control out of sight, to stand in for it. */
export function isCovered(control: Control): boolean {
  return control.matches("[hidden],[aria-hidden=true]") || control.style.display === "none"
}

/** Whether the control posts nothing, and is its controller's to draw from the field that does. */
export function isWidgetPart(control: Control, identifiers: Identifiers): boolean {
  return !nameOf(control) && !isBound(control) && hostOf(control, identifiers) !== undefined
}

/** Whether the element stands where a widget of one field, a binding or a custom element is likely to draw. */
export function isInWidget(element: Element, identifiers: Identifiers): boolean {
  const host = hostOf(element as Control, identifiers)
  if (host && hasOneField(host)) return true
  const drawsItself = (other: Element | null): boolean =>
    other !== null && isCustom(other) && !other.querySelector("input[name]")
  const followsWidget = element.previousElementSibling?.matches(`[name][${identifiers.schema.controllerAttribute}]`)
  return followsWidget || drawsItself(element) || drawsItself(element.parentElement) || isDrawnByBinding(element)
}

// The element may hold a whole list, as the parent of Rails' id inputs does. So the search stops at the second name.
export function hasOneField(host: Element): boolean {
  const names = new Set<string>()
  const walker = document.createTreeWalker(host, NodeFilter.SHOW_ELEMENT)
  for (let element: Element | null = host; element && names.size < 2; element = walker.nextNode() as Element | null) {
    if (isNamedControl(element)) names.add(nameOf(element))
  }
  return names.size === 1
}

/** Disconnects the controllers, calls back, and connects them again. Whatever its kind, a widget then draws anew. */
export async function restart(
  hosts: Iterable<Element>,
  { schema }: Identifiers,
  whileStopped: () => void,
): Promise<void> {
  const attribute = schema.controllerAttribute
  const running = [...new Set(hosts)].filter((host) => host.hasAttribute(attribute))
  const controllers = running.map((host) => host.getAttribute(attribute)!)
  const focused = running.find((host) => host.contains(document.activeElement))
  for (const host of running) host.removeAttribute(attribute)
  await new Promise<void>(afterObservers)
  whileStopped()
  running.forEach((host, index) => host.setAttribute(attribute, controllers[index]!))
  await new Promise<void>(afterObservers)
  for (const part of focused ? findIn([focused], "input,select,textarea,[tabindex]") : []) {
    if (document.activeElement === document.body && part.tabIndex >= 0) part.focus()
  }
}

/**
 * Observers are called in the order they were made, so a new one runs right after those of Stimulus and Alpine.
 * A later microtask would not do: the app's code after an `await` would run first, and its writes be taken for a widget's.
 */
export function afterObservers(callback: () => void): void {
  const probe = document.createTextNode("")
  const observer = new MutationObserver(() => {
    observer.disconnect()
    callback()
  })
  observer.observe(probe, { characterData: true })
  probe.data = " "
}
