// An item's fields as the columns that a person sees.

import { isChangeable, isInSight } from "../../fields/access.js"
import type { Field } from "../../fields/field.js"
import { labelsOfField } from "../../fields/field_labels.js"
import type { Item } from "../../list/item.js"
import { partedFieldsOf } from "../../list/named_fields.js"
import { headingKey } from "./header.js"
import { MaskedField } from "./masked_field.js"

export class ItemColumns {
  /** By short name, in screen order. A date in parts is one, and a masked input stands for its hidden twin. */
  readonly fields: Map<string, Field>
  /** The names of those that the person can use now, which cells without a header fill. */
  readonly open: string[]
  readonly #item: Item

  constructor(item: Item, positionName: string) {
    this.#item = item
    const wholes = [...partedFieldsOf(item)].filter(([, whole]) => whole.looksLikeOne)
    const parts = new Set(wholes.flatMap(([, whole]) => [...whole.parts.values()]))
    const own = [...item.fields].filter(([name]) => name !== item.host.flagName)
    const asShown = ([name, field]: [string, Field]): [string, Field] => {
      const isBookkeeping = name === positionName || item.isRecordId(name)
      return [name, (isBookkeeping ? undefined : MaskedField.of(field)) ?? field]
    }
    // A field's hidden twin may stand anywhere, so the fields are not yet in the order that people see.
    this.fields = new Map([...wholes, ...own.map(asShown)].sort(([, one], [, other]) => compareOnScreen(one, other)))
    const isOpen = (field: Field): boolean => !parts.has(field) && isChangeable(field) && isInSight(field)
    this.open = [...this.fields].flatMap(([name, field]) => (isOpen(field) ? name : []))
  }

  /** Fields that cannot be filled count too: `Id` and `Total` show a row to be a header. */
  get namesByHeading(): Map<string, string> {
    const names = [...new Set([...this.open, ...this.fields.keys()])]
    const labels = names.flatMap((name) => labelsOfField(this.fields.get(name)!).map((label) => [label, name]))
    // A new item often has no id field, though the saved ones below it do.
    const { idNames } = this.#item.host.convention
    const shortNames = [...names, ...this.#item.fields.keys(), ...idNames]
    // An export may say "Id" for a hidden key of another name, such as `uuid`.
    const hiddenKeys = idNames.filter((name) => !this.open.includes(name)).map((name) => ["id", name])
    // The earlier entry wins: a label before a short name.
    const entries = [...labels, ...shortNames.map((name) => [name, name]), ...hiddenKeys].reverse()
    const byHeading = new Map(entries.map(([text, name]) => [headingKey(text!), name!]))
    byHeading.delete("")
    return byHeading
  }
}

function compareOnScreen(one: Field, other: Field): number {
  return one.holder.compareDocumentPosition(other.holder) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1
}
