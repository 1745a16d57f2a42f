import type { Control } from "../fields/control.js"
import type { List } from "../list/list.js"
import { mirrorEditables, postEditables } from "../presenters/editables.js"
import { blankIdlePositions } from "../presenters/positions.js"
import type { View } from "../presenters/view.js"
import { reset } from "./reset.js"

export function mirrorInput({ list }: View, { target }: Event): void {
  const item = list.survey.hasEditables && list.itemAround(target as Node)
  if (item) mirrorEditables(item)
}

/** A person may tick a flag by hand. */
export function noteTickedFlag(view: View, event: Event): void {
  const control = event.target as Control
  if (control.type !== "checkbox" || !view.list.itemAround(control)?.flags.includes(control)) return
  view.list.invalidate()
  view.refresh()
}

export function resetWithForm(view: View, { target, defaultPrevented }: Event): void {
  // An outer list resets the lists in its items.
  if (!defaultPrevented && target === formOf(view.list) && !view.list.parent) reset(view)
}

export function amendFormData({ list }: View, { target, formData }: FormDataEvent): void {
  if (target !== formOf(list)) return
  if (list.survey.hasEditables) for (const item of list.items) postEditables(item, formData)
  blankIdlePositions(list, formData)
}

function formOf({ element }: List): HTMLFormElement | null | undefined {
  return element.closest("form") ?? element.querySelector<Control>("[form]")?.form
}
