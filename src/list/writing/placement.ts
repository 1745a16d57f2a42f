import { Misuse } from "../../dom/errors.js"
import { after, before, endOf, type Place } from "../../dom/place.js"
import { placeholderFor } from "../../templates/placeholder.js"
import type { Template } from "../../templates/template.js"
import type { Item } from "../item.js"
import type { List } from "../list.js"

export function placeBefore(item: Item): Place {
  return before(item.run[0]!)
}

export function placeAfter(item: Item): Place {
  return after(item.run.at(-1)!)
}

/** Where an item must go to have this live index. */
export function placeAt(list: List, index: number, template: Template): Place {
  const [previous, next] = [list.items[index - 1], list.items[index]]
  if (next) return placeBefore(next)
  return previous ? placeAfter(previous) : defaultPlace(list, template)
}

/** Where the list's add control would put an item of this template. */
export function defaultPlace(list: List, template: Template): Place {
  const controls = list.scan.outerControls("add")
  const control = controls.find((control) => placeholderFor(control) === template.placeholder) ?? controls[0]
  if (control) return placeForControl(list, control, template)
  return fitRow(list, list.features.service("dialect")?.defaultPlace() ?? endOfItems(list), template)
}

function endOfItems({ scan, all, element }: List): Place {
  const [container] = scan.targets("container")
  if (container) return endOf(container)
  const last = all.at(-1)
  if (last) return placeAfter(last)
  const [template] = scan.templates
  return template?.parentNode ? before(template) : endOf(element)
}

export function placeForControl(list: List, control: HTMLElement, template: Template): Place {
  const selector = control.getAttribute("data-target")
  const given = !selector && !control.hasAttribute("data-insertion") && list.features.service("dialect")?.defaultPlace()
  if (given) return fitRow(list, given, template)
  const target = selector ? list.scan.findTarget(control) : list.scan.targets("container")[0]
  if (selector && !target)
    throw new Misuse(`data-target="${selector}" matches nothing. Use a selector such as "#tasks".`)
  const insertion = control.getAttribute("data-insertion") || (target ? "append" : "before")
  const item = target && insertion.endsWith("pend") ? undefined : list.itemAround(control)
  const parent = target ?? (item?.run[0] ?? control).parentNode!
  switch (insertion) {
    case "before":
      return fitRow(list, item ? placeBefore(item) : before(control), template)
    case "after":
      return fitRow(list, item ? placeAfter(item) : after(control), template)
    case "append":
      return fitRow(list, endOf(parent), template)
    case "prepend":
      return fitRow(list, { parent, next: parent.firstChild }, template)
    default:
      throw new Misuse(`data-insertion="${insertion}" is unknown. Use before, after, append or prepend.`)
  }
}

// A row next to a button, or right in a `<table>`, would be a stray element.
function fitRow(list: List, place: Place, { element }: Template): Place {
  const parent = place.parent as Element
  if (element?.localName !== "tr" || parent.matches("tbody,thead,tfoot")) return place
  const last = list.all.at(-1)
  if (last) return placeAfter(last)
  const body = parent.querySelector(":scope>tbody") ?? list.element.querySelector("tbody")
  return body ? endOf(body) : place
}
