import { checkIndex } from "../../controllers/connection.js"
import { Misuse } from "../../dom/errors.js"
import type { Place } from "../../dom/place.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { Item, ItemHost } from "../../list/item.js"
import { outerListOf } from "../../list/reading/outer_list.js"
import { GroupDrag } from "./group_drag.js"
import { areInOneGroup, GROUP } from "./members.js"
import { Neighbours } from "./neighbours.js"
import { placeIn, transfer } from "./transfer.js"
import { Transfers } from "./transfers.js"

/** Ties a list to the others of its group. Every list has one, as a change to any may add or remove members. */
export class Group extends Feature implements Service<"group"> {
  static values = [GROUP]
  static service = "group" as const

  readonly #neighbours = this.list.page.shared(Neighbours)

  get name(): string {
    return this.value(GROUP)
  }

  get ends(): { from: HTMLElement; to: HTMLElement } | undefined {
    const { element } = this.list
    return this.value(GROUP) ? { from: element, to: element } : undefined
  }

  continues(direction: number): boolean {
    return this.#neighbours.of(this.list, direction) !== undefined
  }

  passOn(item: Item, direction: number): boolean {
    const target = this.#neighbours.find(this.list, direction)
    if (!target) return false
    return this.feature(Transfers).move(item, target, direction < 0 ? target.items.length : 0)
  }

  moveTo(item: Item, element: Element, index: number): boolean {
    const { list } = this
    const isList = element instanceof HTMLElement && element.matches(list.page.identifiers.selector)
    const target = isList ? list.listAt(element) : undefined
    if (!target || !areInOneGroup(list, target)) {
      throw new Misuse(
        "The item can move only to a list of its group. Pass the element that has the controller, and give both lists the same group value, identifier and form.",
      )
    }
    target.catchUp()
    checkIndex(index, target.items.length + 1)
    return this.feature(Transfers).move(item, target, index)
  }

  handOver(item: Item, { element }: ItemHost, place?: Place): void {
    const { list } = this
    const target = list.listAt(element)
    list.features.service("animation")?.settle(item)
    if (item.state === "gone" || item.element.contains(element)) return
    if (item.state === "detached") list.change((editor) => editor.restore(item))
    transfer(item, target, place ?? placeIn(target, target.items.length))
  }

  followDrag(item: Item): ((isDropped: boolean) => void) | undefined {
    if (!this.value(GROUP)) return
    const drag = new GroupDrag(this.list, item)
    return (isDropped) => drag.end(isDropped)
  }

  override didRender(change: Change): void {
    const { list } = this
    if (list.isConnected && this.value(GROUP)) this.#neighbours.lists.add(list)
    // A script that moves a whole list has it scanned again. An inner list moves only with an item, which is an edit.
    const mayHaveMoved = change.isRescan && !outerListOf(list)
    if (change.isEdit || change.concerns(GROUP) || mayHaveMoved) this.#neighbours.outdate()
  }

  override stop(): void {
    this.#neighbours.lists.delete(this.list)
    this.#neighbours.outdate()
  }
}
