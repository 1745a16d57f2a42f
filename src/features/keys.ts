import { keyAt } from "../conventions/convention.js"
import type { Item } from "../list/item.js"
import { Feature } from "./feature.js"

/** Keeps keys in sequence where the server or `reindex` wants that, and a formset's management form right. */
export class Keys extends Feature {
  /** The items whose keys are out of sequence, each with its right key. */
  get corrections(): Map<Item, string> {
    const { convention, all } = this.list
    const { sequence } = convention
    const keys = new Map<Item, string>()
    if (!sequence) return keys
    convention.inKeyOrder(all.filter(({ names }) => names.format?.keyed)).forEach((item, index) => {
      const key = keyAt(sequence, index)
      if (key !== item.names.key) keys.set(item, key)
    })
    return keys
  }

  override render(): void {
    const { list, corrections } = this
    if (corrections.size > 0) list.change((editor) => editor.rekey(corrections))
    list.convention.account(list.all)
  }
}
