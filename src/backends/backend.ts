import type { Field } from "../fields/field.js"
import type { ItemNames } from "../naming/item_names.js"
import { freshKey } from "../naming/keys.js"

/** What a backend may know of an item. */
export interface Entry {
  readonly names: ItemNames
  readonly flagged: boolean
  readonly isNew: boolean
  readonly recordId: string
}

/** Keys that run `start`, `start + step` and so on. */
export interface Sequence {
  start: number
  step: number
}

/** What a server expects of a form. This class is for plain names, as PHP, Symfony and ASP.NET read them. */
export class Backend {
  readonly flagName: string = "_destroy"
  readonly positionName: string = "position"
  /** Whether the position field can mean nothing but order. */
  readonly alwaysOrdered: boolean = false
  /** Whether a saved item that came without a flag is deleted when it is given one. */
  readonly addsFlag: boolean = false
  readonly sequence: Sequence | undefined

  constructor(sequence?: Sequence) {
    this.sequence = sequence
  }

  /** The key for an item that joins this many others. */
  keyAt(index: number): string {
    return this.sequence ? String(this.sequence.start + index * this.sequence.step) : freshKey()
  }

  /** The items in the order of the keys that a sequence gives them. */
  inKeyOrder<Item extends Entry>(items: Item[]): Item[] {
    return [...items.filter(({ flagged }) => !flagged), ...items.filter(({ flagged }) => flagged)]
  }

  /** Whether the server would take the field for one that nobody filled in. */
  isUntouched(field: Field, _pristine: () => Field | undefined): boolean {
    return field.isBlank
  }

  /** Whether a flagged item must post nothing at all, because a live one posts under its names. */
  isSuperseded(_flagged: Entry, _live: Entry[]): boolean {
    return false
  }

  /** Tells the server what it cannot read from the items' own fields. */
  account(_items: Entry[]): void {}
}
