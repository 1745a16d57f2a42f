import { type Control, isHidden, isNamedControl, nameOf } from "../fields/control.js"
import { findIn } from "../page/tree.js"
import type { Item } from "./item.js"
import type { List } from "./list.js"
import { owners } from "./owners.js"

/** Gives each item that the server rendered what belongs to it outside its wrapper. */
export function adoptCompanions(list: List, items: Item[]): void {
  const templateItems = list.templates.all.flatMap(({ element }) => element ?? [])
  for (const item of items) for (const model of templateItems) adoptLookalikes(item, model)

  const strays = controlsOutsideItems(list.scope, list)
  if (strays.length === 0) return
  const byPrefix = new Map(items.map((item) => [identityOf(item), item]))
  const formats = [...new Map(items.map(({ names: { format } }) => [format?.pattern, format])).values()]
  for (const control of strays) {
    for (const format of formats) {
      const parts = format?.parse(nameOf(control))
      if (!format || !parts) continue
      // Without a prefix of the item's own, the name might as well be another list's or the parent's.
      const item = format.prefixed ? byPrefix.get(`${format.pattern} ${parts.key}`) : itemJustBefore(control, list)
      if (item && (format.prefixed || parts.key === item.names.key)) item.adopt(largestPartOf(item, control))
    }
  }
}

/** Lets go of former items. One that a stream removed takes its id input along, which would else post a dead record. */
export function dismiss(list: List, former: Item[]): void {
  if (former.length === 0) return
  const identities = new Set(list.all.map(identityOf))
  const vanished = former.filter((item) => !item.element.isConnected && !identities.has(identityOf(item)))
  adoptCompanions(list, vanished)
  list.quietly(() => vanished.flatMap(({ nodes }) => nodes).forEach((node) => node.remove()))
  for (const item of former) item.release(() => true)
}

function identityOf({ names }: Item): string {
  return `${names.format?.pattern} ${names.key}`
}

// Such as the second row of an item that takes two: the template tells what to expect beside the wrapper.
function adoptLookalikes(item: Item, model: Element): void {
  if (model.parentElement) return
  for (const side of ["previousElementSibling", "nextElementSibling"] as const) {
    let sibling = item.element[side]
    for (let expected = model[side]; expected && sibling && !owners.has(sibling); expected = expected[side]) {
      if (expected.tagName !== sibling.tagName || expected.className !== sibling.className) break
      if (!holdsOnlyFieldsOf(item, sibling)) break
      item.adopt(sibling)
      sibling = sibling[side]
    }
  }
}

function controlsOutsideItems(parent: ParentNode, list: List, found: Control[] = []): Control[] {
  // Reading any property of a form makes the browser index all its controls first. A walker reads none.
  const first = document.createTreeWalker(parent, NodeFilter.SHOW_ELEMENT).firstChild() as Element | null
  for (let child = first; child; child = child.nextElementSibling) {
    if (owners.get(child)?.list === list) continue
    if (isNamedControl(child)) found.push(child as Control)
    else controlsOutsideItems(child, list, found)
  }
  return found
}

function itemJustBefore(control: Control, list: List): Item | undefined {
  const item = control.previousElementSibling && owners.get(control.previousElementSibling)
  return isHidden(control) && item?.list === list ? item : undefined
}

// A row or a box beside the wrapper goes with the item whole, if it holds nothing of anyone else's.
function largestPartOf(item: Item, control: Control): HTMLElement {
  let part: HTMLElement | null = control
  while (part && part.parentNode !== item.element.parentNode) part = part.parentElement
  if (!part || part === control || part.querySelector(`template,${item.list.settings.wrapper}`)) return control
  const isAdjacent = [part.previousElementSibling, part.nextElementSibling].some(
    (node) => node && owners.get(node) === item,
  )
  const holdsAddControl = item.list.survey.addControls.some((add) => part.contains(add))
  return isAdjacent && !holdsAddControl && holdsOnlyFieldsOf(item, part) ? part : control
}

function holdsOnlyFieldsOf({ names }: Item, element: Element): boolean {
  return findIn([element], "[name]").every((control) => !isNamedControl(control) || names.parse(nameOf(control)))
}
