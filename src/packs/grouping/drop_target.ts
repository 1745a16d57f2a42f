import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { SORTABLE } from "../ordering/positions.js"
import { areInOneGroup, memberIn, takesItems } from "./members.js"
import { isWithin } from "./transfers.js"

export interface Point {
  x: number
  y: number
}

/** Where a dragged item would land: beside an item of the list, or with none, in the list as its only item. */
export interface DropTarget {
  list: List
  neighbour?: Item
  isAfter?: boolean
}

/** The innermost list of the group at the point decides. An item that holds such a list counts as a part of it. */
export function dropTargetAt(point: Point, dragged: Item, source: List): DropTarget | undefined {
  const { owners, identifiers } = source.page
  const takesDrop = (list: List): boolean =>
    areInOneGroup(source, list) && list.settings.get(SORTABLE) && takesItems(list) && !isWithin(dragged, list)

  const pointed = document.elementFromPoint(point.x, point.y) as HTMLElement | null
  for (let element = pointed; element; element = element.parentElement) {
    const item = owners.get(element)
    if (item === dragged) return { list: source, neighbour: dragged }

    const ownList = element.matches(identifiers.selector) ? [source.listAt(element)] : []
    if (ownList.some(takesDrop)) return targetIn(ownList[0]!, point)
    if (!item?.isLive) continue

    const list = source.listOf(item)
    if (takesDrop(list)) return { list, neighbour: item, isAfter: goesAfter(item, list, dragged, point) }
    const inner = list.listsIn(item).find(takesDrop)
    if (inner) return targetIn(inner, point)
  }
}

/** Whether the list's items stand side by side. */
export function isRow({ items: [first, second] }: List): boolean {
  return (
    second !== undefined && first!.element.getBoundingClientRect().top === second.element.getBoundingClientRect().top
  )
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === "rtl"
}

function targetIn(list: List, point: Point): DropTarget {
  const next = list.items.find(({ element }) => !isPastMiddle(point, element.getBoundingClientRect(), list))
  const neighbour = next ?? list.items.at(-1)
  return neighbour ? { list, neighbour, isAfter: !next } : { list }
}

// In its own list, an item takes the place of the one that it is over, as it does in a list with no group.
function goesAfter(item: Item, list: List, dragged: Item, point: Point): boolean {
  if (dragged.host === list) return list.indexOf(dragged) < list.indexOf(item)
  return isPastMiddle(point, ownBoxOf(item, list), list)
}

/** In a tree, the item's own row ends where its children begin. */
function ownBoxOf(item: Item, list: List): DOMRect {
  const box = item.element.getBoundingClientRect()
  const childrenTop = memberIn(list, item)?.element.getBoundingClientRect().top ?? 0
  return childrenTop > box.top ? new DOMRect(box.x, box.y, box.width, childrenTop - box.top) : box
}

function isPastMiddle({ x, y }: Point, box: DOMRect, list: List): boolean {
  const isLevel = y >= box.top && y <= box.bottom
  if (!isLevel || !isRow(list)) return y > box.top + box.height / 2
  return x > box.left + box.width / 2 !== isRightToLeft(list.element)
}
