import { isHidden, namedControlsIn, nameOf } from "../../fields/control.js"
import { guessFormats } from "../../names/format_inference.js"
import type { Template } from "../../templates/template.js"
import type { Item } from "../item.js"

// Tells, by their names, the items and templates of an inner list that the markup does not declare.

export const LACKS_CONTROLLER =
  "A list inside an item has no data-controller of its own, so its buttons would act on the outer list. Wrap its items, template and add button in an element with the same data-controller."

/** A key in `a[0][b]`, `a-0-b` or `A[any].B`. */
const KEY = /\[\d+\](?=\[[^\]])|[-.]\d+(?=[-.])|\[[^\][]+\](?=\.)/g

function depthOf(name: string): number {
  return name.match(KEY)?.length ?? 0
}

function namesIn(nodes: Node[]): string[] {
  return namedControlsIn(nodes).map(nameOf)
}

/** The smallest element around the control that holds fields. */
function groupAround(control: Element, limit: Element): Element {
  let group = control
  while (group !== limit && group.parentElement && namesIn([group]).length === 0) group = group.parentElement
  return group
}

/** Whether a control in an inner list, and in none of its items, stands with fields that should be such an item. */
export function isInUnmarkedItem(
  control: Element,
  list: Item["host"] & { itemAround(node: Node): Item | undefined },
  parent: Item,
): boolean {
  const { formats, all } = list.templates
  const group = groupAround(control, list.element)
  return namedControlsIn([group]).some((field) => {
    const name = nameOf(field)
    if ((group === list.element && field.parentElement !== group) || list.itemAround(field)) return false
    if (all.length === 0) return depthOf(parent.names.shortNameOf(name)) > 0
    const isKeyless = !isHidden(field) && field.type !== "radio" && all.some(({ names }) => names.includes(name))
    return formats[0]?.keyed ? formats.some((format) => format.parse(name)) : isKeyless
  })
}

/** Whether a control of the item belongs to a record inside it. */
export function isInInnerRecord(control: Element, item: Item, wrapper: string): boolean {
  const marked = control.closest(wrapper)
  const isMarked = marked !== null && marked !== item.element
  const group = isMarked ? marked : groupAround(control, item.element)
  if (group === item.element || !item.element.contains(group)) return false
  // Without the wrapper class it may be mere layout, unless the item has such a control of its own too.
  const { actionAttribute } = item.host.page.identifiers.schema
  const isTwin = (other: HTMLElement): boolean =>
    !group.contains(other) && other.getAttribute(actionAttribute) === control.getAttribute(actionAttribute)
  if (!isMarked && !item.find(`[${actionAttribute}]`).some(isTwin)) return false
  const ownDepth = Math.min(...namesIn(item.nodes).map((name) => depthOf(name) || Infinity))
  const isInner = (name: string): boolean =>
    depthOf(name) > ownDepth || (item.names.parse(name) !== undefined && depthOf(item.names.shortNameOf(name)) > 0)
  const names = namesIn([group])
  return isMarked ? names.some(isInner) : names.length > 0 && names.every(isInner)
}

/** Whether the template's names continue those of an item, as another template or the item around it names them. */
export function continuesNames({ names, placeholder }: Template, all: Template[], holder: Element): boolean {
  const name = names.find((name) => name.includes(placeholder))
  if (!name) return false
  const formats = [...all.flatMap(({ formats }) => formats), ...guessFormats(namesIn([holder]), "")]
  return formats.some((format) => format.prefixed && format.parse(name)?.shortName.includes(placeholder))
}
