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

/** The records that stand in one list of a group, and that the server has in another. */
export interface MovedRecords {
  noteSent(list: List, sentItems: Item[]): void
  /** Whether the person has moved the item from another list, and the server may not have that move. */
  isGuest(item: Item): boolean
  /** For an item that was not sent for its own list: whether its record lives on in another. */
  isElsewhere(item: Item): boolean
  /** `known` is the item in another list that has become the sent record. */
  didBringIn(standIn: Item, sent: Item, known?: Item): void
  /** Leaves one item for each record. It is called when the lists have been merged. */
  settle(merge: Merge): void
}

/** What all the parts of one merge know, and what they find. */
export interface Merge {
  /** The submits whose outcome may still arrive, oldest first. */
  submissions: Submission[]
  /** The one that this morph answers. */
  answered: Submission | undefined
  /** The lists that were merged, inner ones first, each with its conflicts. */
  conflicts: Map<List, Conflict[]>
  moved: MovedRecords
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
