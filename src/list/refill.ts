import { RENDERED } from "../page/markers.js"
import { before, bookmark, type Place } from "../page/place.js"
import type { List } from "./list.js"
import { discard } from "./membership.js"
import { defaultPlace, placeBefore } from "./placement.js"
import type { Template } from "./template.js"

/** The element that remembers whether `items` and `initial` were rendered: new HTML from the server replaces it. */
export function prefillHost(list: List): HTMLElement {
  return list.survey.targets("data")[0] ?? list.element
}

/** Readies a list in a new item for items that take the place of its own. Returns where the first of them goes. */
export function emptyOut(list: List): (template: Template) => Place {
  list.templates.deriveIfNone()
  prefillHost(list).setAttribute(RENDERED, "")
  const [first] = list.all
  const start = first && bookmark(placeBefore(first))
  for (const item of [...list.all]) discard(item)
  return (template) => (start && list.all.length === 0 ? before(start) : defaultPlace(list, template))
}
