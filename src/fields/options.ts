// What features do to the options of a select. Each function passes over any other control.

import { isOverridden, overrideAttribute } from "../dom/overrides.js"
import { findIn } from "../dom/tree.js"
import { isSelect } from "./control.js"

export function hasOptions(control: Element): boolean {
  return isSelect(control)
}

/** Disables the options that the test picks, and enables those that we had disabled. Returns whether any changed. */
export function disableOptions(select: Element, isTaken: (value: string) => boolean): boolean {
  let hasChanged = false
  for (const option of isSelect(select) ? select.options : []) {
    const wasDisabled = option.disabled
    // A chosen option that is disabled would not be posted.
    overrideAttribute(option, "disabled", isTaken(option.value) && !option.selected)
    hasChanged ||= option.disabled !== wasDisabled
  }
  return hasChanged
}

/** A script can choose an option that we have disabled. It shows, so it must be posted. */
export function postDisabledChoices(select: Element, { target, formData }: FormDataEvent): void {
  if (!isSelect(select) || select.form !== target || select.matches(":disabled")) return
  for (const option of select.selectedOptions) {
    if (isOverridden(option, "disabled")) formData.append(select.name, option.value)
  }
}

export function lacksOptionsOf(select: Element, model: Element): boolean {
  if (!isSelect(select) || !isSelect(model)) return false
  const values = new Set([...select.options].map(({ value }) => value))
  return [...model.options].some(({ value }) => !values.has(value))
}

export function haveSameOptions(one: Element, other: Element): boolean {
  if (!isSelect(one) || !isSelect(other)) return true
  const describe = ({ options }: HTMLSelectElement): string =>
    JSON.stringify([...options].map(({ value, text, disabled, hidden }) => [value, text, disabled, hidden]).sort())
  return describe(one) === describe(other)
}

/** Returns the elements that it has put into the select. */
export function copyOptions(from: Element, to: Element): HTMLElement[] {
  to.replaceChildren(...[...from.children].map((child) => child.cloneNode(true)))
  const clones = findIn(to.children, "*")
  for (const clone of clones) overrideAttribute(clone, "disabled", false)
  return clones
}
