import { DISPLAY, OVERRIDDEN } from "./markers.js"
import { findIn } from "./tree.js"

/** Sets an attribute, or with `false` takes it back. One that the page's author wrote is left alone. */
export function overrideAttribute(element: Element, name: string, value: string | boolean): void {
  const ours = isOverridden(element, name)
  if (value === false) {
    if (!ours) return
    element.removeAttribute(name)
    element.removeAttribute(OVERRIDDEN + name)
  } else if (ours || !element.hasAttribute(name)) {
    element.toggleAttribute(OVERRIDDEN + name, true)
    updateAttribute(element, name, value === true ? "" : value)
  }
}

/** Takes an attribute back wherever we set it under the roots. */
export function dropOverrides(roots: Node[], name: string): void {
  for (const element of findIn(roots, `[${OVERRIDDEN}${name}]`)) overrideAttribute(element, name, false)
}

export function isOverridden(element: Element, name: string): boolean {
  return element.hasAttribute(OVERRIDDEN + name)
}

// Writing an unchanged value would still wake every mutation observer above the element.
export function updateAttribute(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value)
}

/** Null removes it. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  const attribute = element.getAttributeNode(name)
  if (value === null) element.removeAttribute(name)
  else if (!attribute) element.setAttribute(name, value)
  else if (attribute.value !== value) attribute.value = value
}

export function updateText(element: Element, text: string): void {
  const { firstChild, lastChild } = element
  if (!(firstChild instanceof Text) || firstChild !== lastChild) element.textContent = text
  else if (firstChild.data !== text) firstChild.data = text
}

/** Hides against any stylesheet, `display: flex !important` included. */
export function hide(element: HTMLElement): void {
  const { style } = element
  if (!element.hasAttribute(DISPLAY)) {
    element.setAttribute(DISPLAY, `${style.display}!${style.getPropertyPriority("display")}`)
  }
  overrideAttribute(element, "hidden", true)
  style.setProperty("display", "none", "important")
}

/** Takes back `hide`. What the page's author had hidden stays hidden. */
export function unhide(element: HTMLElement): void {
  const [display, priority] = element.getAttribute(DISPLAY)?.split("!") ?? []
  if (display === undefined) return
  element.removeAttribute(DISPLAY)
  overrideAttribute(element, "hidden", false)
  element.style.setProperty("display", display, priority)
}

/** Shows the element, whoever hid it. */
export function show(element: HTMLElement): void {
  unhide(element)
  element.removeAttribute("hidden")
  if (element.style.display === "none") element.style.display = ""
}
