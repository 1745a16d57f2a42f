import { findIn } from "../../dom/tree.js"
import { isCheckable } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { isLoneCheckbox } from "../../fields/reading.js"
import type { Item } from "../../list/item.js"
import { faceOf } from "./faces.js"

/** The texts by which a person knows a field. */
export function labelsOfField(field: Field, item: Item): string[] {
  const first = field.holders[0]!
  const face = faceOf(first)
  // The label of a radio names a choice, not the field.
  const isGroup = isCheckable(first) && !isLoneCheckbox(field) && !field.isShared
  const named = isGroup
    ? [first.closest("fieldset,[role=radiogroup],[role=group]")]
    : [first, face, face.querySelector("input")]
  const cell = first.closest("td")
  const heading = cell && headingAbove(cell)
  return [
    ...named.flatMap((element) => (element ? labelsOf(element, item) : [])),
    ...(heading ? [textOf(heading)] : []),
  ]
}

/** Looks only in the item, as `labels` searches the whole page, and finds nothing in a draft. */
export function labelsOf(element: Element, { elements }: Item): string[] {
  const root = element.getRootNode() as ParentNode
  const ids = element.getAttribute("aria-labelledby")?.match(/\S+/g) ?? []
  const labels = [
    element.closest("label") ?? element.querySelector(":scope>legend"),
    ...(element.id ? findIn(elements, `label[for="${CSS.escape(element.id)}"]`) : []),
    ...ids.map((id) => root.querySelector(`#${CSS.escape(id)}`)),
  ]
  return [...labels.flatMap((label) => (label ? textOf(label) : [])), element.getAttribute("aria-label") ?? ""]
}

function headingAbove(cell: HTMLTableCellElement): Element | undefined {
  const spread = (row: Element | null | undefined): HTMLTableCellElement[] =>
    [...((row as HTMLTableRowElement | undefined)?.cells ?? [])].flatMap((each) => Array(each.colSpan).fill(each))
  return spread(cell.closest("table")?.tHead?.lastElementChild)[spread(cell.parentElement).indexOf(cell)]
}

// A label may wrap its control, whose options are no part of its text.
function textOf(node: Node): string {
  if (node instanceof Text) return node.data
  const isControl = node instanceof Element && node.matches("select,textarea,[contenteditable],.ts-wrapper")
  return isControl ? "" : [...node.childNodes].map(textOf).join("")
}
