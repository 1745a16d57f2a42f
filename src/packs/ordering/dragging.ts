import { report } from "../../dom/errors.js"
import { DRAGGING_CLASS } from "../../dom/markers.js"
import { after, before, bookmark, countBefore, endOf, isBookmark, type Place } from "../../dom/place.js"
import { findIn } from "../../dom/tree.js"
import { isNamedControl } from "../../fields/control.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import type { ListScan } from "../../list/reading/scan.js"
import { moveNodes } from "../../list/writing/moving.js"
import { placeAfter, placeBefore } from "../../list/writing/placement.js"
import { KeptValues } from "../widgets/kept_values.js"
import { cancelDrag, DragZone, GHOST_CLASS, loadSortable, Sortables } from "./drag_zone.js"
import { Handles, SORT_HANDLE } from "./handles.js"
import { Moves } from "./moves.js"
import { SORTABLE } from "./positions.js"

const TAKES_THE_POINTER = "input,select,textarea,button,a[href],[contenteditable]"

/** Shows where a dragged item would land. On the drop, the item is put back and moved like any other. */
export class Dragging extends Feature implements Service<"dragging"> {
  static values = [SORTABLE]
  static service = "dragging" as const

  static isUsedIn({ settings }: List): boolean {
    return settings.get(SORTABLE)
  }

  static cleanClone(elements: HTMLElement[]): void {
    for (const { classList } of elements)
      if (classList.contains(DRAGGING_CLASS)) classList.remove(DRAGGING_CLASS, GHOST_CLASS)
  }

  #zone: DragZone | undefined
  /** The selector that the zone is for, or is being loaded for. */
  #draggable: string | undefined
  #held: Item | undefined
  /** Ends a drag that the list's group has taken over, as it may lead to another list. */
  #endGroupDrag: ((isDropped: boolean) => void) | undefined
  #drag: { item: Item; origin: Text; scan: ListScan } | undefined

  letGo(): void {
    if (!this.#held) return
    this.#held = undefined
    cancelDrag()
  }

  override didRender({ isRescan, arrivals }: Change): void {
    const { list } = this
    this.#letGoIfGone()
    const draggable = list.isConnected && this.value(SORTABLE) ? list.settings.wrapper : undefined
    if (draggable !== this.#draggable) {
      this.stop()
      if (draggable) void this.#startZone(draggable)
    }
    if (isRescan) this.#zone?.dropVanished()
    this.#cover(isRescan ? list.items : arrivals)
  }

  override stop(): void {
    this.#zone?.stop()
    this.#zone = this.#draggable = this.#held = undefined
  }

  /** Turbo may have cached the page half way through a drag. */
  override willLoad(): void {
    Dragging.cleanClone(findIn(this.list.scan.roots, `.${DRAGGING_CLASS}`))
  }

  async #startZone(draggable: string): Promise<void> {
    const { element, page } = this.list
    const sortables = page.shared(Sortables)
    this.#draggable = draggable
    const library = await loadSortable().catch(() => {
      if (!sortables.isMissing)
        report(
          `Dragging needs SortableJS. Run npm install sortablejs, or add to config/importmap.rb: pin "sortablejs", preload: false`,
          element,
        )
      sortables.isMissing = true
    })
    if (!library || this.#draggable !== draggable) return
    this.#zone ??= new DragZone(library, sortables, draggable, {
      controllerAttribute: page.identifiers.schema.controllerAttribute,
      mayDrag: (element, path) => this.#mayDrag(element, path),
      held: (element) => (this.#held = element && page.owners.get(element)),
      started: (element) => this.#begin(element),
      preview: (place) => this.#preview(place),
      ended: (dropped) => this.#end(dropped),
    })
    this.#cover(this.list.items)
  }

  // The item has left, or after a morph its element may stand for another record.
  #letGoIfGone(): void {
    if (!this.#held?.isLive || this.#held.host !== this.list) this.letGo()
  }

  #cover(items: Iterable<Item>): void {
    if (this.#zone) for (const { element } of items) if (element.parentElement) this.#zone.cover(element.parentElement)
  }

  #mayDrag(element: HTMLElement, path: EventTarget[]): boolean {
    const item = this.list.page.owners.get(element)
    if (item?.element !== element || item.host !== this.list || !item.isLive) return false
    if (this.value(SORT_HANDLE))
      return this.feature(Handles)
        .of(item)
        .some((handle) => path.includes(handle))
    return !path.slice(0, path.indexOf(element) + 1).some(takesThePointer)
  }

  #begin(element: HTMLElement): void {
    const { features, page, scan } = this.list
    features.service("animation")?.settle()
    const item = page.owners.get(element)!
    this.#endGroupDrag = features.service("group")?.followDrag(item)
    if (!this.#endGroupDrag) this.#drag = { item, origin: bookmark(before(element)), scan }
  }

  // A preview moves only the element, so the list's order stays as it was until the drop.
  #preview(place: Place): void {
    const { list } = this
    // A morph of the item has given its element a new one.
    const item = this.#drag && list.page.owners.get(this.#drag.item.element)
    if (item)
      this.feature(KeptValues).keepThrough(item, () => list.change(() => moveNodes(list, [[[item.element], place]])))
  }

  #end(isDropped: boolean): void {
    this.#endGroupDrag?.(isDropped)
    this.#endGroupDrag = undefined
    if (!this.#drag) return
    const { list } = this
    const { item, origin, scan } = this.#drag
    const { element } = item
    const parent = element.parentNode
    const others = list.items.filter((other) => other !== item)
    const toIndex = parent ? countBefore(others, after(element)) : -1
    const hasChangedParent = parent !== origin.parentNode

    // A morph of the parent has put all in its place already.
    if (isBookmark(origin)) {
      if (parent && origin.nextSibling !== element) this.#preview(before(origin))
      origin.remove()
    }
    this.#drag = undefined
    // If the list was read during the drag, it took the preview for the order.
    if (list.scan !== scan) list.rescan()
    list.catchUp()
    if (!isDropped || !parent || (toIndex === list.indexOf(item) && !hasChangedParent)) return
    this.feature(Moves).move(item, toIndex, () => placeAmong(others, toIndex, parent))
  }
}

// A closed shadow root hides its input, so a custom field counts as a whole.
function takesThePointer(target: EventTarget): boolean {
  return target instanceof Element && (target.matches(TAKES_THE_POINTER) || isNamedControl(target))
}

// Never between a neighbour and the nodes that go with it.
function placeAmong(others: Item[], index: number, parent: ParentNode): Place {
  const [previous, next] = [others[index - 1], others[index]]
  if (previous?.element.parentNode === parent) return placeAfter(previous)
  return next?.element.parentNode === parent ? placeBefore(next) : endOf(parent)
}
