import { DISPLAY, IMPOSED } from "./markers.js"
import { findIn } from "./tree.js"

/** Sets an attribute, or with `false` takes it back. One that the page's author wrote is left alone. */
export function impose(element: Element, name: string, value: string | boolean): void {
  const ours = isImposed(element, name)
  if (value === false) {
    if (!ours) return
    element.removeAttribute(name)
    element.removeAttribute(IMPOSED + name)
  } else if (ours || !element.hasAttribute(name)) {
    element.toggleAttribute(IMPOSED + name, true)
    updateAttribute(element, name, value === true ? "" : value)
  }
}

/** Takes an attribute back wherever we set it under the roots. */
export function liftAll(roots: Node[], name: string): void {
  for (const element of findIn(roots, `[${IMPOSED}${name}]`)) impose(element, name, false)
}

export function isImposed(element: Element, name: string): boolean {
  return element.hasAttribute(IMPOSED + name)
}

// Writing an unchanged value would still wake every mutation observer above the element.
export function updateAttribute(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value)
}

export function updateText(element: Element, text: string): void {
  const { firstChild, lastChild } = element
  if (!(firstChild instanceof Text) || firstChild !== lastChild) element.textContent = text
  else if (firstChild.data !== text) firstChild.data = text
}

/** Hides against any stylesheet, `display: flex !important` included. */
export function hide(element: HTMLElement): void {
  if (!element.hasAttribute(DISPLAY)) element.setAttribute(DISPLAY, element.style.display)
  element.toggleAttribute("hidden", true)
  element.style.setProperty("display", "none", "important")
}

export function show(element: HTMLElement): void {
  const display = element.getAttribute(DISPLAY) ?? element.style.display
  element.removeAttribute(DISPLAY)
  element.removeAttribute("hidden")
  element.style.display = display === "none" ? "" : display
}
