import { RENDERED } from "../../dom/markers.js"
import { before, bookmark, type Place } from "../../dom/place.js"
import type { Template } from "../../templates/template.js"
import type { List } from "../list.js"
import { defaultPlace, placeBefore } from "./placement.js"

/** Says where the first item of a list goes. */
export type FirstPlace = (template: Template) => Place

/** Readies a list in a new item for items that take the place of its own, and of those that its data would make. */
export function emptyOut(list: List): FirstPlace {
  list.catchUp()
  dataHolderOf(list).setAttribute(RENDERED, "")
  const [first] = list.all
  const start = first && bookmark(placeBefore(first))
  if (first) list.change((editor) => [...list.all].forEach((item) => editor.discard(item)))
  return (template) => (start && list.all.length === 0 ? before(start) : defaultPlace(list, template))
}

/** The element from which a list's `items` are read. */
export function dataHolderOf({ scan, element }: List): HTMLElement {
  return scan.targets("data")[0] ?? element
}
