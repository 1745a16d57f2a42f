import { type DragDelegate, DragZone, loadSortable } from "../adapters/sortable.js"
import { report } from "../errors.js"
import type { Changes } from "../list/changes.js"
import type { Item } from "../list/item.js"
import { moveTo } from "../list/moving.js"
import { owners } from "../list/owners.js"
import { placeAfter, placeBefore } from "../list/placement.js"
import type { Survey } from "../list/survey.js"
import { guardValues } from "../list/value_guard.js"
import { after, before, bookmark, countBefore, endOf, type Place } from "../page/place.js"
import { handlesOf } from "../presenters/handles.js"
import type { View } from "../presenters/view.js"
import { move } from "./move.js"

const TAKES_THE_POINTER = "input,select,textarea,button,a[href],[contenteditable]"

let loadFailed = false

/** Shows where a dragged item would land. On the drop, the item is put back and moved like any other. */
export class Dragging implements DragDelegate {
  readonly #view: View
  #zone: DragZone | undefined
  /** The selector that the zone is for, or is being loaded for. */
  #draggable: string | undefined
  #drag: { item: Item; origin: Text; survey: Survey } | undefined

  constructor(view: View) {
    this.#view = view
  }

  update({ surveyed, arrivals }: Changes): void {
    const { list } = this.#view
    const draggable = list.settings.sortable ? list.settings.wrapper : undefined
    if (draggable !== this.#draggable) {
      this.stop()
      if (draggable) void this.#start(draggable)
    }
    if (surveyed) this.#zone?.dropVanished()
    this.#cover(surveyed ? list.items : arrivals)
  }

  stop(): void {
    this.#zone?.stop()
    this.#zone = this.#draggable = undefined
  }

  mayDrag(element: HTMLElement, grabbed: Element): boolean {
    const { list } = this.#view
    const item = owners.get(element)
    if (item?.element !== element || !list.items.includes(item)) return false
    if (list.settings.sortHandle) return handlesOf(item).some((handle) => handle.contains(grabbed))
    return !element.contains(grabbed.closest(TAKES_THE_POINTER))
  }

  started(element: HTMLElement): void {
    const { list, animator } = this.#view
    animator.finishAll()
    this.#drag = { item: owners.get(element)!, origin: bookmark(before(element)), survey: list.survey }
  }

  preview(place: Place): void {
    const element = this.#drag?.item.element
    if (!element) return
    guardValues([element])
    this.#view.list.quietly(() => moveTo([element], place))
  }

  ended(dropped: boolean): void {
    if (!this.#drag) return
    const view = this.#view
    const { list } = view
    const { item, origin, survey } = this.#drag
    const { element } = item
    const parent = element.parentNode
    const others = list.items.filter((other) => other !== item)
    const toIndex = parent ? countBefore(others, after(element)) : -1
    const changedParent = parent !== origin.parentNode

    if (parent && origin.parentNode && origin.nextSibling !== element) this.preview(before(origin))
    origin.remove()
    this.#drag = undefined
    // If the list was read during the drag, it took the preview for the order.
    if (list.survey !== survey) list.invalidate()
    view.refresh()
    if (!dropped || !parent || (toIndex === list.items.indexOf(item) && !changedParent)) return
    move(view, item, toIndex, () => placeAmong(others, toIndex, parent))
  }

  async #start(draggable: string): Promise<void> {
    this.#draggable = draggable
    const { list } = this.#view
    const library = await loadSortable().catch(() => {
      if (!loadFailed)
        report(`Dragging needs SortableJS. Install it, or add: pin "sortablejs", preload: false`, list.element)
      loadFailed = true
    })
    if (!library || this.#draggable !== draggable) return
    this.#zone ??= new DragZone(library, draggable, this)
    this.#cover(list.items)
  }

  #cover(items: Item[]): void {
    if (this.#zone) for (const { element } of items) if (element.parentElement) this.#zone.cover(element.parentElement)
  }
}

// Never between a neighbour and the nodes that go with it.
function placeAmong(others: Item[], index: number, parent: ParentNode): Place {
  const [previous, next] = [others[index - 1], others[index]]
  if (previous?.element.parentNode === parent) return placeAfter(previous)
  return next?.element.parentNode === parent ? placeBefore(next) : endOf(parent)
}
