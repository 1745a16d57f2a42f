import { Feature, type Message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import { selector } from "../../list/values.js"
import { A11Y, Announcer } from "./announcer.js"
import { focusFirst, ItemFocus } from "./item_focus.js"
import { numberAt } from "./messages.js"

const FOCUS = selector("focus", "")

/** Puts the focus where the person will go on after an action. */
export class Focus extends Feature {
  static values = [FOCUS]

  #inNewItem: ItemFocus | undefined

  /** Moves into an item that has come in, if asked to, and says that it has come. */
  afterInsert(item: Item, message: Message, takesFocus: boolean): void {
    const { list } = this
    if (!this.value(A11Y)) return
    if (takesFocus) this.moveInto(item)
    this.feature(Announcer).announce(message, { number: numberAt(list, list.indexOf(item)) })
  }

  moveInto(item: Item): void {
    this.stop()
    if (this.value(A11Y)) this.#inNewItem = new ItemFocus(item, this.value(FOCUS))
  }

  /** The index is the one that the removed item had. */
  afterRemoval(index: number): void {
    if (!this.value(A11Y)) return
    const { scan, items, element } = this.list
    const neighbours = [items[index], items[index - 1]].flatMap((item) =>
      item ? [...scan.controls("remove", item.nodes), ...item.flagBoxes] : [],
    )
    focusFirst([...neighbours, ...scan.outerControls("add")], element)
  }

  override stop(): void {
    this.#inNewItem?.stop()
  }
}
