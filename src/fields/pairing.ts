import { ATTR } from "../dom/markers.js"
import { choiceValue, type Control, isCheckable, isFile, isFormControl, isHidden, isRadio } from "./control.js"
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
  if (isCheckable(element)) return `${isRadio(element)}:${element.getAttribute(`${ATTR}value`) ?? choiceValue(element)}`
  if (isHidden(element) && !field.holders.includes(element)) return "twin"
  return isFile(element) ? "file" : element.localName
}
