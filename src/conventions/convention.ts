import type { ItemNames } from "../names/item_names.js"

/** What a convention may know of an item. */
export interface Entry {
  readonly names: ItemNames
  readonly isFlagged: boolean
  readonly isNew: boolean
  readonly recordId: string
  /** A formset's verdict on whether the server has this form. Keys shift, so it is given once and kept here. */
  isInitial?: boolean
}

/** Keys that run `start`, `start + step` and so on. */
export interface Sequence {
  start: number
  step: number
}

export function keyAt({ start, step }: Sequence, index: number): string {
  return String(start + index * step)
}

/** What a server expects of a form. This class is for plain names, as PHP, Symfony and ASP.NET read them. */
export class Convention {
  readonly flagName: string = "_destroy"
  /** The field that can mean nothing but order, if the server has one. */
  readonly orderName: string | undefined
  /** Whether a saved item that came without a flag is deleted when it is given one. */
  readonly addsFlag: boolean = false
  /** Whether the server passes over a new item that still has the template's values, and not only a blank one. */
  readonly skipsUnchanged: boolean = false
  readonly sequence: Sequence | undefined

  constructor(sequence?: Sequence) {
    this.sequence = sequence
  }

  /** The items in the order of the keys that a sequence gives them. */
  inKeyOrder<Item extends Entry>(items: Item[]): Item[] {
    return [...items.filter(({ isFlagged }) => !isFlagged), ...items.filter(({ isFlagged }) => isFlagged)]
  }

  /** Whether a flagged item must post nothing at all, because a live one posts under its names. */
  isSuperseded(_flagged: Entry, _live: Entry[]): boolean {
    return false
  }

  /** Tells the server what it cannot read from the items' own fields. */
  account(_items: Entry[]): void {}
}
