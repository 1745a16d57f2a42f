import { MANAGEMENT_FIELD } from "../conventions/bookkeeping.js"
import { keyAt } from "../conventions/convention.js"
import { type Control, nameOf } from "../fields/control.js"
import type { Change } from "../list/change.js"
import { Feature } from "../list/features/feature.js"
import type { Service } from "../list/features/services.js"
import type { Item } from "../list/item.js"
import type { List } from "../list/list.js"
import { rekey } from "../list/writing/rekeying.js"
import { afterMorphIn } from "../turbo/events.js"

/** Keeps keys in sequence where the server or `reindex` wants that, and a formset's management form right. */
export class Keys extends Feature implements Service<"keys"> {
  static service = "keys" as const
  static stage = "keys" as const

  static isUsedIn({ convention }: List): boolean {
    return convention.sequence !== undefined
  }

  #isInSequence = false

  /** The items whose keys are out of sequence, each with its right key. */
  get corrections(): Map<Item, string> {
    const { convention, all } = this.list
    const { sequence } = convention
    const keys = new Map<Item, string>()
    if (!sequence || this.#isInSequence) return keys
    convention.inKeyOrder(all.filter(({ names }) => names.format?.keyed)).forEach((item, index) => {
      const key = keyAt(sequence, index)
      if (key !== item.names.key) keys.set(item, key)
    })
    return keys
  }

  takeNextKey(item: Item): void {
    const { list } = this
    const key = list.isInSequence(item) ? list.nextKey() : item.names.key
    if (key !== item.names.key) list.change((editor) => rekey(editor, list, new Map([[item, key]])))
  }

  // The management form may stand outside the list, where a morph or a script can reset it unseen.
  override start(): void {
    const { list } = this
    const root = list.element.getRootNode()
    const writeCounters = (): Control[] => {
      list.catchUp()
      return list.change(() => list.convention.writeCounters(list.all))
    }
    afterMorphIn(list, root, (element) => {
      if (MANAGEMENT_FIELD.test(nameOf(element))) queueMicrotask(writeCounters)
    })
    list.listen(
      root,
      "formdata",
      ({ target, formData }: FormDataEvent) => {
        for (const { name, value, form } of writeCounters())
          if (form === target && formData.has(name)) formData.set(name, value)
      },
      true,
    )
  }

  override willRender(change: Change): void {
    this.#isInSequence = this.#keepsSequence(change)
  }

  override render(change: Change): void {
    this.#isInSequence = change.isPartial || this.#keepsSequence(change)
    const { list, corrections } = this
    if (corrections.size > 0) list.change((editor) => rekey(editor, list, corrections))
    list.convention.writeCounters(list.all)
  }

  // An unsaved item at the end was built with the next key, so the others need no look.
  #keepsSequence({ isInsertion, arrivals }: Change): boolean {
    const { convention, all, items } = this.list
    if (!convention.sequence || !isInsertion || all.length !== items.length) return false
    const first = all.length - arrivals.size
    const isRight = (item: Item, offset: number): boolean =>
      arrivals.has(item) && item.names.key === keyAt(convention.sequence!, first + offset) && !item.recordId
    return all.slice(first).every(isRight)
  }
}
