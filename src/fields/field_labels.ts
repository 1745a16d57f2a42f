import { isCheckable } from "./control.js"
import type { Field } from "./field.js"
import { labelsOf, labelText } from "./labels.js"
import { choicesOf } from "./reading.js"
import { faceOf } from "./widgets/widgets.js"

/** The texts by which a person knows a field: its labels, and the heading of its column. */
export function labelsOfField(field: Field): string[] {
  const { holder, surroundings } = field
  const face = faceOf(holder)
  // The label of a radio names a choice, not the field.
  const isGroup = isCheckable(holder) && choicesOf(field) !== undefined
  const named = isGroup
    ? [holder.closest("fieldset,[role=radiogroup],[role=group]")]
    : [holder, face, face.querySelector("input")]
  const cell = holder.closest("td")
  const heading = cell && headingAbove(cell)
  return [
    ...named.flatMap((element) => (element ? labelsOf(element, surroundings) : [])),
    ...(heading ? [labelText(heading, holder)] : []),
  ]
}

function headingAbove(cell: HTMLTableCellElement): Element | undefined {
  const spread = (row: Element | null | undefined): HTMLTableCellElement[] =>
    [...((row as HTMLTableRowElement | undefined)?.cells ?? [])].flatMap((each) => Array(each.colSpan).fill(each))
  return spread(cell.closest("table")?.tHead?.lastElementChild)[spread(cell.parentElement).indexOf(cell)]
}
