import { remember } from "../../dom/remember.js"
import type { Field } from "../../fields/field.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import type { Submission } from "./submission.js"

export interface Conflict {
  /** None for a field that is in no item. */
  item: Item | undefined
  name: string
  mine: unknown
  theirs: unknown
}

/** What all the parts of one merge know, and what they find. */
export interface Merge {
  /** The submits whose outcome may still arrive, oldest first. */
  submissions: Submission[]
  /** The one that this morph answers. */
  answered: Submission | undefined
  /** The lists that were merged, inner ones first, each with its conflicts. */
  conflicts: Map<List, Conflict[]>
  /** Whether the list merges a morph, or lets it happen. */
  keepsEdits(list: List): boolean
  /** Has the write wait until the focus has left the field. */
  defer(field: Field, write: () => void): void
}

export function conflictsOf(merge: Merge, list: List): Conflict[] {
  return remember(merge.conflicts, list, () => [])
}

export function didMergeList(merge: Merge, list: List): void {
  for (const submission of merge.submissions) submission.didMerge(list)
  if (!merge.conflicts.has(list)) merge.conflicts.set(list, [])
}
