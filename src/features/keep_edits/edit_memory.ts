import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { Baseline } from "../baseline.js"
import { editedFields } from "../dirty.js"
import { fingerprint, loadedFingerprint, loadedSignature, signatureOf } from "./fingerprints.js"

/**
 * Tells what in a list is the person's doing. From Turbo's cache, and in the answer to a failed save, their edits load
 * as if they were the server's. So they are noted beforehand, and known again if they load as they were left.
 */
export class EditMemory {
  /** The fingerprint of the server's value, by record, field and the person's fingerprint. */
  readonly #originals = new Map<string, string>()
  readonly #addedSignatures = new Set<string>()
  readonly #orders = new Set<string>()

  note(list: List): void {
    if (this.isReordered(list)) this.#orders.add(orderOf(list.all))
    for (const item of list.all) {
      if (this.isAdded(list, item)) this.#addedSignatures.add(signatureOf(item))
      for (const [name, original] of this.editedFields(list, item)) {
        this.#originals.set(keyOf(item, name, fingerprint(item.fields.get(name)!)), original)
      }
    }
  }

  /** Each with the fingerprint of the server's value. */
  editedFields(list: List, item: Item): Map<string, string> {
    const { fields } = item
    const edited = new Map(editedFields(list, item).map((name) => [name, loadedFingerprint(list, fields.get(name)!)]))
    for (const [name, field] of this.#originals.size > 0 ? fields : []) {
      const original = this.#originals.get(keyOf(item, name, loadedFingerprint(list, field)))
      if (original === fingerprint(field)) edited.delete(name)
      else if (original) edited.set(name, original)
    }
    return edited
  }

  isAdded(list: List, item: Item): boolean {
    if (!list.features.get(Baseline).items.has(item)) return true
    return !item.recordId && this.#addedSignatures.has(loadedSignature(list, item))
  }

  isReordered(list: List): boolean {
    const { items } = list.features.get(Baseline)
    const loaded = [...items.keys()]
    const present = list.items.filter((item) => items.has(item))
    const hasMoved = loaded.filter(({ isLive }) => isLive).some((item, index) => item !== present[index])
    return hasMoved || this.#orders.has(orderOf(loaded))
  }
}

function keyOf({ recordId }: Item, name: string, print: string): string {
  return `${recordId} ${name} ${print}`
}

// Without the flagged, whose positions are not posted.
function orderOf(items: Item[]): string {
  return items.flatMap(({ recordId, isLive }) => (isLive && recordId) || []).join()
}
