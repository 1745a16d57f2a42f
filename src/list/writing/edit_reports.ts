import { fireEditEvents } from "../../fields/edit_events.js"
import type { Overwritten } from "../features/hooks.js"

/** Fires what a person's own edits would have: not on a hidden twin, nor on an element that only shows the value. */
export function reportEdits(overwritten: Overwritten[]): void {
  const isEdited = ({ item, control }: Overwritten): boolean =>
    [...item.fields.values()].some(
      ({ editor, controls, holders }) => (editor ?? controls[0]) && holders.includes(control),
    )
  fireEditEvents(overwritten.filter(isEdited).map(({ control }) => control))
}
