import { Limits } from "../../base/limits/limits.js"
import type { Place } from "../../dom/place.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { placeAfter, placeBefore } from "../../list/writing/placement.js"
import { Moves } from "../ordering/moves.js"
import { DropMark } from "./drop_mark.js"
import { type DropTarget, dropTargetAt, type Point } from "./drop_target.js"
import { placeIn } from "./transfer.js"
import { Transfers } from "./transfers.js"

/**
 * A drag that may end in any list of a group. A mark shows where the item would land, and the item stays where it is
 * until the drop. Were it to move, the lists would shift under the pointer, and a tree would flicker between levels.
 */
export class GroupDrag {
  readonly #source: List
  readonly #item: Item
  readonly #mark: DropMark
  readonly #listening = new AbortController()
  #point: Point | undefined
  #target: DropTarget | undefined

  constructor(source: List, item: Item) {
    this.#source = source
    this.#item = item
    this.#mark = new DropMark(item.element)

    const options = { capture: true, signal: this.#listening.signal }
    for (const type of ["pointermove", "pointerup"] as const) {
      addEventListener(type, ({ clientX: x, clientY: y }) => this.#follow({ x, y }), options)
    }
    addEventListener("scroll", () => this.#point && this.#follow(this.#point), options)
  }

  end(isDropped: boolean): void {
    this.#listening.abort()
    this.#mark.remove()
    const target = this.#target
    if (isDropped && target && this.#leadsElsewhere(target)) this.#source.attempt("move", () => this.#drop(target))
  }

  // Away from every list of the group, the last target stands.
  #follow(point: Point): void {
    this.#point = point
    const target = (this.#target = dropTargetAt(point, this.#item, this.#source) ?? this.#target)
    this.#mark.show(target && this.#leadsElsewhere(target) && this.#fitsLimits(target) ? target : undefined)
  }

  #leadsElsewhere({ list, neighbour }: DropTarget): boolean {
    return neighbour !== this.#item && (!neighbour || list.items.includes(neighbour))
  }

  #fitsLimits({ list }: DropTarget): boolean {
    const source = this.#source
    return list === source || !(list.features.get(Limits).atMax ?? source.features.get(Limits).atMin)
  }

  #drop({ list, neighbour, isAfter }: DropTarget): void {
    const [source, item] = [this.#source, this.#item]
    const others = list.items.filter((other) => other !== item)
    const index = neighbour ? others.indexOf(neighbour) + Number(isAfter) : 0
    const place = (): Place => {
      if (neighbour?.host !== list || !neighbour.isLive) return placeIn(list, index)
      return isAfter ? placeAfter(neighbour) : placeBefore(neighbour)
    }

    const changesParent = neighbour?.element.parentNode !== item.element.parentNode
    if (list !== source) source.features.get(Transfers).move(item, list, index, place)
    else if (index !== list.indexOf(item) || changesParent) list.features.get(Moves).move(item, index, place)
  }
}
