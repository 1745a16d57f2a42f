import { before, bookmark, isBookmark, type Place } from "../../dom/place.js"
import { Feature } from "../../list/features/feature.js"
import type { Edit } from "../../list/features/hooks.js"
import type { Item } from "../../list/item.js"
import { arrange } from "../../list/writing/arranging.js"
import type { ListEditor } from "../../list/writing/editor.js"
import { moveItems } from "../../list/writing/moving.js"
import { placeBefore } from "../../list/writing/placement.js"
import { Operation } from "./operations.js"
import { Recorder } from "./recorder.js"

/** Lets undo take moves back. Only the packs whose steps have moves in them bring it. */
export class UndoableMoves extends Feature {
  override noteEdit(edit: Edit): void {
    const { list } = this
    const recorder = list.page.shared(Recorder)
    if (!recorder.records(list)) return
    if (edit.kind === "move") recorder.add(new Move(list, edit.items))
    if (edit.kind === "transfer") recorder.add(new Transfer(list, edit.items))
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
