import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { differInOrder } from "../../list/orders.js"
import { Baseline } from "../resetting/baseline.js"
import { isEdited } from "../resetting/dirty.js"
import { Counterparts } from "./counterparts.js"
import type { Merge } from "./merge.js"
import { stayersIn, type Submission } from "./submission.js"

/** Decides what becomes of each item in a merge. It is worked out before anything changes. */
export class MergePlan {
  readonly counterparts: Counterparts
  /** The items that stay though the server has sent nothing for them. */
  readonly own: Set<Item>
  /** Of those, the ones whose record it has in another list. */
  readonly elsewhere: Set<Item>
  /** The new items that have left for another list since they were submitted, by what was sent for them. */
  readonly departed: Map<Item, Item>
  /** The items that must end up removed. */
  readonly removed: Set<Item>
  /** The items that a refusal sends back as added or removed, none of which it has stored. */
  readonly unsaved: Set<Item>
  /** Whether the person's order wins over the server's. */
  readonly keepsOrder: boolean
  /** Whether the order that was sent is itself the person's, and not stored. */
  readonly isSentOrderUnsaved: boolean
  readonly #merge: Merge
  readonly #list: List
  readonly #baseline: Baseline

  /** `ids` has the items that the morph covers, each with its record id. */
  constructor(merge: Merge, list: List, ids: Map<Item, string>, sentItems: Item[]) {
    this.#merge = merge
    this.#list = list
    this.#baseline = list.features.get(Baseline)
    this.counterparts = new Counterparts(merge, list, ids, sentItems)

    const pairs = [...this.counterparts]
    const pairedWhere = (test: (item: Item, sent: Item) => boolean): Item[] =>
      pairs.filter(([item, sent]) => test(item, sent)).map(([item]) => item)
    const unpaired = [...ids.keys()].filter((item) => !this.counterparts.has(item))
    this.elsewhere = new Set(unpaired.filter((item) => merge.moved.isElsewhere(item)))
    this.departed = this.#pairDeparted(sentItems)
    const own = unpaired.filter((item) => this.elsewhere.has(item) || this.#isWanted(item))
    this.own = new Set(own)
    this.removed = new Set([
      ...pairedWhere((item, sent) => this.#isRemoved(item, sent)),
      ...own.filter(({ isLive }) => !isLive),
    ])
    this.unsaved = new Set(pairedWhere((item, sent) => this.#staysUnsaved(item, sent)))

    const isReordered =
      this.#baseline.hasUnsavedOrder || differInOrder(list.items, stayersIn(list, this.#baseline.items))
    this.keepsOrder = this.#hasMovedSinceSubmit() || (isReordered && !this.#isRefusal)
    this.isSentOrderUnsaved = this.#isRefusal && (isReordered || this.keepsOrder)
  }

  get #isRefusal(): boolean {
    return this.#merge.answered?.isSaved === false
  }

  #pairDeparted(sentItems: Item[]): Map<Item, Item> {
    const [merge, list] = [this.#merge, this.#list]
    const submitted = merge.submissions.flatMap(({ lists }) => [...(lists.get(list)?.keys() ?? [])])
    const departed = submitted.filter((item) => item.host !== list && item.state !== "gone" && !item.recordId)
    if (departed.length === 0) return new Map()

    const paired = new Set(this.counterparts.values())
    const unpaired = sentItems.filter((sent) => !paired.has(sent))
    const pairs = new Counterparts(merge, list, new Map(departed.map((item) => [item, ""])), unpaired)
    return new Map([...pairs].map(([item, sent]) => [sent, item]))
  }

  #isWanted(item: Item): boolean {
    const { submissions } = this.#merge
    // A new item that was submitted and then removed is kept, so that its record is removed too when it comes.
    if (!item.isLive) return submissions.some(({ newItems }) => newItems.has(item))
    if (this.#baseline.isUnsaved(item) || isEdited(this.#list, item)) return true

    const awaitsRecord = ({ newItems, unsavedItems }: Submission): boolean =>
      newItems.has(item) && unsavedItems.has(item)
    return submissions.some((each) => awaitsRecord(each) || each.wasFlagged(this.#list, item))
  }

  #isRemoved(item: Item, sent: Item): boolean {
    const isRemovedNow = !item.isLive
    const wasSubmittedRemoved = this.#merge.answered?.wasFlagged(this.#list, item)
    // What was submitted gives way to the answer, and what came after stays.
    if (wasSubmittedRemoved === isRemovedNow) return sent.isFlagged
    if (wasSubmittedRemoved !== undefined) return isRemovedNow

    const isNewlyFlagged = sent.isFlagged && !this.#baseline.items.get(item)
    return isRemovedNow || isNewlyFlagged
  }

  #staysUnsaved(item: Item, sent: Item): boolean {
    if (!this.#isRefusal) return false
    return sent.isFlagged || (sent.recordId === "" && this.#baseline.isUnsaved(item)) || this.#merge.moved.isGuest(item)
  }

  // A refusal brings the order that was submitted, and so may a submit that was not answered.
  #hasMovedSinceSubmit(): boolean {
    const { submissions, answered } = this.#merge
    const mayBringOrder = (each: Submission): boolean => each.isInDoubt || (this.#isRefusal && each === answered)
    return submissions.filter(mayBringOrder).some((each) => each.isOrderOutdated(this.#list))
  }
}
