import { ATTR } from "../dom/markers.js"
import { type Control, isCheckable, isFormControl, isHidden } from "./control.js"
import type { Field } from "./field.js"

/** Pairs each element of a field with the one that plays its part in another item's field. */
export function pairControls(target: Field, source: Field): [target: Control, source: Control | undefined][] {
  const originals = source.elements
  return target.elements.map((element) => {
    const index = originals.findIndex((other) => roleOf(other, source) === roleOf(element, target))
    return [element, index < 0 ? undefined : originals.splice(index, 1)[0]]
  })
}

// Not the input's type, which widgets change: flatpickr makes a date input a text or a hidden one.
function roleOf(element: Control, field: Field): string {
  if (!isFormControl(element)) return "view"
  if (isCheckable(element)) return `${element.type}:${element.getAttribute(`${ATTR}value`) ?? element.value}`
  if (isHidden(element) && !field.holders.includes(element)) return "twin"
  return element.type === "file" ? "file" : element.localName
}
