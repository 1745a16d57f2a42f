import { closeModals } from "../../base/removing/concealment.js"
import { staysFlagged } from "../../base/removing/flagging.js"
import { NEW } from "../../dom/markers.js"
import { before, bookmark, isBookmark, type Place } from "../../dom/place.js"
import type { Edit, Overwritten } from "../../list/features/hooks.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { arrange } from "../../list/writing/arranging.js"
import type { ListEditor } from "../../list/writing/editor.js"
import { moveItems } from "../../list/writing/moving.js"
import { placeBefore } from "../../list/writing/placement.js"

/** An edit of one list, with what it takes to reverse it. */
export abstract class Operation {
  readonly list: List
  /** The items that came, went or moved. */
  readonly items: Item[]
  /** Whether a step holds it. */
  isKept = false
  /** Whether it has been taken back, or never will be. */
  isSpent = false

  constructor(list: List, items: Item[] = []) {
    this.list = list
    this.items = items
  }

  /** By how many items taking it back would grow its list. */
  get growth(): number {
    return 0
  }

  /** Whether its items are as it left them. */
  get stands(): boolean {
    return true
  }

  /** Takes back a run of operations of this kind, of which this is the first. Many items at once cost less. */
  abstract takeBack(editor: ListEditor, run: this[]): void

  spend(): void {
    this.isSpent = true
  }
}

export class Arrival extends Operation {
  readonly #wasFlagged: boolean

  constructor(list: List, item: Item, wasFlagged: boolean) {
    super(list, [item])
    this.#wasFlagged = wasFlagged
  }

  override get growth(): number {
    return this.items[0]!.isLive ? -1 : 0
  }

  override get stands(): boolean {
    const { host, isLive, isFlagged } = this.items[0]!
    // Item data may bring an item in flagged.
    return host === this.list && (isLive || (isFlagged && !this.#wasFlagged))
  }

  takeBack(editor: ListEditor, run: this[]): void {
    const standing = run.filter(({ stands }) => stands)
    for (const arrival of standing) arrival.#takeOut(editor)
    editor.vanish(...standing.flatMap(({ items }) => items))
  }

  #takeOut(editor: ListEditor): void {
    const item = this.items[0]!
    const wasSavedSince = !item.element.hasAttribute(NEW) && staysFlagged(item)
    closeModals(item)
    if (this.#wasFlagged || wasSavedSince) editor.flag(item)
    else editor.dismiss(item)
    this.list.features.notify("didRemove", item)
  }
}

export class Removal extends Operation {
  override get growth(): number {
    return 1
  }

  override get stands(): boolean {
    const { host, isLive, state } = this.items[0]!
    return host === this.list && !isLive && state !== "gone"
  }

  takeBack(editor: ListEditor, run: this[]): void {
    const restore = (): void => run.filter(({ stands }) => stands).forEach(({ items }) => editor.restore(items[0]!))
    if (run.length > 1) editor.admitMany(restore)
    else restore()
  }

  // The item's place was kept for this operation, unless another feature wants it too.
  override spend(): void {
    const [{ list }, item] = [this, this.items[0]!]
    super.spend()
    if (item.host === list && item.state === "detached" && !list.features.keeps(item)) {
      list.change((editor) => editor.discard(item))
    }
  }
}

/** A change of order. The bookmarks know the headings and parents that the items stood under, until a morph takes them. */
export class Move extends Operation {
  readonly #spots = this.items.map((item) => bookmark(placeBefore(item)))
  readonly #order = [...this.list.all]

  override get stands(): boolean {
    return this.items.some((item) => this.#isHere(item))
  }

  takeBack(editor: ListEditor, run: this[]): void {
    for (const move of run) move.#moveBack(editor)
  }

  override spend(): void {
    super.spend()
    for (const spot of this.#spots) if (isBookmark(spot)) spot.remove()
  }

  #moveBack(editor: ListEditor): void {
    const moves = this.items.flatMap((item, index): [Item, Place][] => {
      const spot = this.#spots[index]!
      return this.#isHere(item) && isBookmark(spot) ? [[item, before(spot)]] : []
    })
    if (moves.length > 0) moveItems(editor, moves)
    arrange(editor, this.list, this.#order, { passesOthers: true })
  }

  #isHere({ host, isLive, isFlagged }: Item): boolean {
    return host === this.list && (isLive || isFlagged)
  }
}

/** An item has left this list for another. */
export class Transfer extends Operation {
  readonly #spot = bookmark(placeBefore(this.items[0]!))
  readonly #index = this.list.indexOf(this.items[0]!)

  override get growth(): number {
    return 1
  }

  override get stands(): boolean {
    const { host, isLive, element } = this.items[0]!
    return host !== this.list && isLive && !element.contains(this.list.element)
  }

  takeBack(_editor: ListEditor, run: this[]): void {
    for (const transfer of run) if (transfer.stands) transfer.#moveBack()
  }

  override spend(): void {
    super.spend()
    if (isBookmark(this.#spot)) this.#spot.remove()
  }

  #moveBack(): void {
    const [{ list }, item] = [this, this.items[0]!]
    const successor = list.items[this.#index]
    const place = isBookmark(this.#spot) ? before(this.#spot) : successor && placeBefore(successor)
    list.listOf(item).features.service("group")!.handOver(item, list, place)
  }
}

/** A change that its own feature reverses. */
export class Reversal extends Operation {
  readonly #reverse: () => void

  constructor(list: List, reverse: () => void) {
    super(list)
    this.#reverse = reverse
  }

  takeBack(_editor: ListEditor, run: this[]): void {
    for (const reversal of run) reversal.#reverse()
  }
}

/** A control of an item was given another state. */
export class Write extends Operation {
  readonly overwritten: Overwritten

  constructor(list: List, overwritten: Overwritten) {
    super(list)
    this.overwritten = overwritten
  }

  override get stands(): boolean {
    return this.overwritten.item.state !== "gone"
  }

  takeBack(editor: ListEditor, run: this[]): void {
    editor.record(() => {
      for (const { item, control, state } of run.map(({ overwritten }) => overwritten)) {
        editor.write(item, [[control, state]], { asDefault: true })
      }
    })
  }
}

export function operationsFor(list: List, edit: Edit): Operation[] {
  switch (edit.kind) {
    case "arrival":
      return [new Arrival(list, edit.item, edit.wasFlagged)]
    case "move":
      return [new Move(list, edit.items)]
    case "transfer":
      return [new Transfer(list, edit.items)]
    case "write":
      return edit.overwritten.map((overwritten) => new Write(list, overwritten))
    case "other":
      return [new Reversal(list, edit.takeBack)]
  }
}
