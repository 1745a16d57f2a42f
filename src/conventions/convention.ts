import { type Control, isCheckable, isSelect } from "../fields/control.js"
import type { Field } from "../fields/field.js"
import type { ItemNames } from "../names/item_names.js"
import type { NameFormat } from "../names/name_format.js"

/** What a convention may know of an item. */
export interface Entry {
  readonly names: ItemNames
  readonly fields: Map<string, Field>
  readonly isFlagged: boolean
  /** A formset's verdict on whether the server has this form. Keys shift, so it is given once and kept here. */
  isInitial?: boolean
}

/** What a convention may know of its list. */
export interface Context {
  /** The pattern of the list's names, such as `books-{index}-{name}`. */
  pattern: string
  /** Where fields with the list's prefix may stand. */
  scope(): ParentNode
  /** What `reindex` asks for. */
  sequence: Sequence | undefined
  /** What `id-field` says. */
  idName: string | undefined
  entries(): Entry[]
  /** The values that the templates give a field in an item with this key. */
  templateValues(shortName: string, key: string): string[]
}

/** Keys that run `start`, `start + step` and so on. */
export interface Sequence {
  start: number
  step: number
}

export function keyAt({ start, step }: Sequence, index: number): string {
  return String(start + index * step)
}

/** What a server expects of a form. This class is for plain names, as PHP, Laravel and Symfony read them. */
export class Convention {
  readonly flagName: string = "_destroy"
  /** The field that can mean nothing but order, if the server has one. */
  readonly orderName: string | undefined
  /** Whether a saved item that came without a flag is deleted when it is given one. */
  readonly addsFlag: boolean = false
  /** Whether the server passes over a new item that still has the template's values, and not only a blank one. */
  readonly skipsUnchanged: boolean = false
  /** Whether the server reads a deleted item's fields as they are, and passes over their errors. */
  readonly readsFlaggedFields: boolean = false
  /** What a hidden flag holds while it is not set. */
  readonly unsetFlagValue: string = ""
  readonly sequence: Sequence | undefined
  protected readonly context: Context

  constructor(context: Context) {
    this.context = context
    this.sequence = context.sequence
  }

  /** Whether the server validates a deleted item like any other, which must then post its fields as they loaded. */
  get validatesFlagged(): boolean {
    return !this.readsFlaggedFields
  }

  /** The short names that a record's key may have. */
  get idNames(): string[] {
    const { idName } = this.context
    return idName ? [idName] : ["id", "Id", "ID"]
  }

  /** A select or a radio is something the person chooses, not the identity of the record, unless `id-field` says so. */
  idControlOf({ fields }: Entry): Control | undefined {
    const controls = this.idNames.flatMap((name) => fields.get(name)?.controls.at(-1) ?? [])
    return controls.find((control) => !isCheckable(control) && (this.context.idName || !isSelect(control)))
  }

  /** Blank for a record that the server does not have. An id that a template gives, as `Id=0`, is no record's. */
  recordIdOf(entry: Entry): string {
    const control = this.idControlOf(entry)
    const id = String(control?.value ?? "").trim()
    return this.meansNewRecord(id, entry.names.key) ? "" : id
  }

  meansNewRecord(id: string, key: string): boolean {
    return id === "" || this.idNames.some((name) => this.context.templateValues(name, key).includes(id))
  }

  /** What a hidden input holds in a new item that is made from this one's item. */
  emptyValueOf(_hidden: Control): string {
    return ""
  }

  /** The items in the order of the keys that a sequence gives them. */
  inKeyOrder<Item extends Entry>(items: Item[]): Item[] {
    return [...items.filter(({ isFlagged }) => !isFlagged), ...items.filter(({ isFlagged }) => isFlagged)]
  }

  /** Whether these are the names of a single nested record, which has no key. */
  isHasOne(_format: NameFormat | undefined): boolean {
    return false
  }

  /** Whether a flagged item must post nothing at all, because a live one posts under its names. */
  isSuperseded(_flagged: Entry, _live: Entry[]): boolean {
    return false
  }

  /** Whether a nested item posts its parent's key, which the server refuses under any other parent. */
  readonly postsParentKey: boolean = false

  /** Tells the server what it cannot read from the items' own fields. Returns the inputs that do so. */
  writeCounters(_items: Entry[]): Control[] {
    return []
  }
}
