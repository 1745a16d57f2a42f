import { attributeIs, findIn } from "../dom/tree.js"
import { isCheckable } from "./control.js"
import type { Field } from "./field.js"
import { PartedField } from "./kinds/date_in_parts.js"
import { labelsOf, labelText } from "./labels.js"
import { choicesOf } from "./reading.js"
import { faceOf } from "./widgets/widgets.js"

const GROUP = "fieldset,[role=radiogroup],[role=group]"

/** The texts by which a person knows a field: its labels, and the heading of its column. */
export function labelsOfField(field: Field): string[] {
  const { holder, surroundings } = field
  const face = faceOf(holder)
  // The label of a radio names a choice, not the field.
  const isGroup = isCheckable(holder) && choicesOf(field) !== undefined
  const named = isGroup ? [holder.closest(GROUP)] : [holder, face, face.querySelector("input")]
  const cell = holder.closest("td")
  const heading = cell && headingAbove(cell)
  return [
    ...named.flatMap((element) => (element ? labelsOf(element, surroundings) : [])),
    // A custom element draws its label itself.
    holder.getAttribute("label") ?? "",
    ...(field instanceof PartedField ? labelsOfWhole(field) : []),
    ...(heading ? [labelText(heading, holder)] : []),
  ]
}

/** Django puts the parts in a fieldset. Rails' label names their id without its ending, such as `_1i`. */
function labelsOfWhole({ holder, surroundings }: Field): string[] {
  const id = holder.id.replace(/_\di$/, "")
  const labels = findIn(surroundings, `label${attributeIs("for", id)}`).map((label) => labelText(label, holder))
  const group = holder.closest(GROUP)
  return group && surroundings.some((node) => node.contains(group))
    ? [...labels, ...labelsOf(group, surroundings)]
    : labels
}

function headingAbove(cell: HTMLTableCellElement): Element | undefined {
  const spread = (row: Element | null | undefined): HTMLTableCellElement[] =>
    [...((row as HTMLTableRowElement | undefined)?.cells ?? [])].flatMap((each) => Array(each.colSpan).fill(each))
  return spread(cell.closest("table")?.tHead?.lastElementChild)[spread(cell.parentElement).indexOf(cell)]
}
