import { fireEditEvents } from "../../fields/edit_events.js"
import type { Overwritten, Step } from "../features/hooks.js"
import type { Item } from "../item.js"
import type { List } from "../list.js"

/** A step that may also have brought items back, moved them, and reached into nested lists. */
export interface DeepStep extends Step {
  /** They were flagged before. */
  revived?: Item[]
  /** The earlier order, if items moved. */
  order?: Item[] | undefined
  /** Each takes back a change of an item that is in no field. */
  reversals?: (() => void)[]
  /** What it did in nested lists, each of which was told of its own part. */
  inner?: [List, DeepStep][]
}

export function isEmptyStep({ removed, added, overwritten, revived, order, reversals, inner }: DeepStep): boolean {
  return [removed, added, overwritten, revived, order, reversals, inner].every((part) => !part?.length)
}

/** Fires what a person's own edits would have: not on a hidden twin, nor on an element that only shows the value. */
export function reportEdits(overwritten: Overwritten[]): void {
  const isEdited = ({ item, control }: Overwritten): boolean =>
    [...item.fields.values()].some(
      ({ editor, controls, holders }) => (editor ?? controls[0]) && holders.includes(control),
    )
  fireEditEvents(overwritten.filter(isEdited).map(({ control }) => control))
}
