import type { Step } from "./hooks.js"
import type { Item } from "./item.js"
import type { List } from "./list.js"

/** A step that may also have brought items back, moved them, and reached into nested lists. */
export interface DeepStep extends Step {
  /** They were flagged before. */
  revived?: Item[]
  /** The earlier order, if items moved. */
  order?: Item[] | undefined
  /** What it did in nested lists, each of which was told of its own part. */
  inner?: [List, DeepStep][]
}

export function isEmptyStep({ removed, added, overwritten, revived, order, inner }: DeepStep): boolean {
  return [removed, added, overwritten, revived, order, inner].every((part) => !part?.length)
}
