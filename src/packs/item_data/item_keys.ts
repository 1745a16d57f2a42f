import { NESTED_RECORD_ID, RailsConvention } from "../../conventions/rails.js"
import { Misuse } from "../../dom/errors.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { partedFieldsOf } from "../../list/named_fields.js"
import { associationOf } from "../../list/reading/association.js"
import { lastNameOf } from "../../names/item_names.js"
import type { NameParts } from "../../names/name_format.js"

/** What the keys of item data can name in one item. It only reads the item. */
export class ItemKeys {
  readonly item: Item
  /** The lists nested in the item, each with its association. */
  readonly lists: [List, string][]
  readonly #list: List
  #spellings: [name: string, folded: string][] | undefined

  constructor(list: List, item: Item) {
    this.#list = list
    this.item = item
    this.lists = list.listsIn(item).map((nested) => [nested, associationOf(nested, item)])
  }

  /** A full name is taken with whatever key it has. */
  parse(key: string): Pick<NameParts, "shortName"> & Partial<NameParts> {
    const name = key.replace(/NEW_\w+|__prefix__/, "0")
    const parts = this.item.names.formats.map((format) => format.parse(name)).find(Boolean)
    return parts ?? { shortName: key.replace(/\[\]$/, "") }
  }

  /** The short name of the field, date or record id that the key names, in any spelling. */
  field(key: string): string | undefined {
    const { fields } = this.item
    if (fields.has(key) || fields.get(lastNameOf(key))?.isShared) return key
    const folded = fold(key)
    const names = new Set(this.#names.filter(([, other]) => other === folded).map(([name]) => name))
    if (names.has(key)) return key
    if (names.size > 1) throw new Misuse(`The key "${key}" could mean ${[...names].join(" or ")}. Use one of them.`)
    return [...names][0] ?? this.#idNamed(key)
  }

  isId(name: string): boolean {
    return this.item.host.convention.idNames.includes(name) || NESTED_RECORD_ID.test(name)
  }

  /** How the names start in a record that is nested without a list: `address_attributes[` for `address`. */
  head(key: string): string | undefined {
    const folded = fold(key)
    const heads = this.#names
      .filter(([, other]) => other.startsWith(`${folded}.`))
      .flatMap(([name]) => [...name.matchAll(/[[.]/g)].map(({ index }) => name.slice(0, index + 1)))
    return heads.find((head) => head.slice(0, -1) === key) ?? heads.find((head) => fold(head) === `${folded}.`)
  }

  listsNamed(key: string): [List, string][] {
    const exact = this.lists.filter(([, association]) => association === key)
    if (exact.length > 0 || this.item.fields.has(key)) return exact
    return this.lists.filter(([, association]) => fold(association) === fold(key))
  }

  /** For a name such as `subtasks_attributes[0][name]`: the list, and the child's key and field. */
  child(key: string): [List, NameParts] | undefined {
    for (const [list] of this.lists) {
      const parts = list.format?.parse(this.item.names.nameFor(key))
      if (parts?.key) return [list, parts]
    }
  }

  /** The name under which an attribute pattern shows the datum. */
  token(key: string): string | undefined {
    const tokens = this.#list.features.service("numbers")?.tokensIn(this.item) ?? []
    return tokens.includes(key) ? key : tokens.find((token) => fold(token) === fold(key))
  }

  /** Whether the key names anything. An id does not count, as any record has one. */
  knows(key: string): boolean {
    const { shortName } = this.parse(key)
    const field = this.field(shortName)
    if (field) return !this.isId(field)
    return Boolean(this.listsNamed(shortName)[0] ?? this.head(shortName) ?? this.child(shortName) ?? this.token(key))
  }

  #idNamed(key: string): string | undefined {
    const nested = key.replace(/\[id\]$/i, "[id]")
    if (NESTED_RECORD_ID.test(nested)) return nested
    const { convention } = this.item.host
    // Rails would take a record with an `Id` for a new one.
    if (convention.idNames.includes(key) && !(convention instanceof RailsConvention)) return key
    return convention.idNames.find((name) => fold(name) === fold(key))
  }

  // The flag is left out: only its exact name may delete a record.
  get #names(): [string, string][] {
    const { fields, host } = this.item
    return (this.#spellings ??= [...fields.keys(), ...partedFieldsOf(this.item).keys()]
      .filter((name) => name !== host.flagName)
      .map((name) => [name, fold(name)]))
  }
}

/** The same for `homeAddress.zipCode` and `home_address_attributes[zip_code]`. */
function fold(name: string): string {
  return name
    .toLowerCase()
    .replace(/([^\s_[.-])[\s_-]+/g, "$1")
    .replace(/\Battributes(?=[\][.]|$)|\]/g, "")
    .replaceAll("[", ".")
}
