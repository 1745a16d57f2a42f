import { stripWidgets } from "../adapters/widgets.js"
import type { Control } from "../fields/control.js"
import { Field } from "../fields/field.js"
import { writeValue } from "../fields/writing.js"
import { rename } from "../naming/renaming.js"
import * as markers from "../page/markers.js"
import { impose, show } from "../page/overrides.js"
import { findIn } from "../page/tree.js"
import type { Item } from "./item.js"
import { valueAttribute } from "./settings.js"

type TwinOf = (original: Element) => Control

const OUR_STATE = [markers.NEW, markers.REMOVED, markers.RENDERED, markers.ORDERED, markers.MADE_WITH]

/** An item's markup as a template: the placeholder for its key, no values, no record, nested lists cut to one item. */
export function blankMarkupOf(item: Item, placeholder: string): DocumentFragment {
  const { content } = document.createElement("template")
  content.append(...item.nodes.map((node) => content.ownerDocument.importNode(node, true)))
  const clones = findIn<Control>(content.children, "*")
  const twins = new Map(findIn(item.nodes, "*").map((original, index) => [original as Element, clones[index]!]))
  const twinOf: TwinOf = (original) => twins.get(original)!

  for (const extra of findIn(content.children, `${markers.LEAVING_SELECTOR},.${markers.LIVE_REGION_CLASS}`))
    extra.remove()
  clones.forEach(stripState)
  clear(item, twinOf)
  stripWidgets([...content.children])
  rename([{ nodes: [...content.children], names: item.names, key: placeholder, slots: item.list.templates.slots }])
  return content
}

function clear(item: Item, twinOf: TwinOf): void {
  // An id such as `task_5` names the record: a stream aimed at it must not find another item.
  if (item.recordId && item.element.id.endsWith(item.recordId)) twinOf(item.element).removeAttribute("id")
  for (const [name, field] of item.fields) {
    const twin = new Field()
    for (const element of [...field.controls, ...field.views]) twin.add(twinOf(element))
    writeValue(twin, null)
    for (const control of twin.holders) {
      if (item.isRecordId(name)) control.remove()
      else if (/^(file|password)$/.test(control.type)) control.value = control.defaultValue = ""
    }
  }
  for (const list of item.lists) {
    twinOf(list.element).removeAttribute(valueAttribute(list.identifier, "items"))
    const [first, ...rest] = list.all
    const extras = [...list.survey.targets("data"), ...rest.flatMap(({ elements }) => elements)]
    for (const extra of extras) twinOf(extra)?.remove()
    if (first) clear(first, twinOf)
  }
}

function stripState(element: HTMLElement): void {
  if (element.hasAttribute(markers.DISPLAY)) show(element)
  if (element.matches(markers.IN_MOTION_SELECTOR)) element.classList.remove(...markers.MOTION_CLASSES)
  for (const name of element.getAttributeNames()) {
    if (name.startsWith(markers.IMPOSED)) impose(element, name.slice(markers.IMPOSED.length), false)
    // The address that deletes the original must not be the new item's.
    else if (OUR_STATE.includes(name) || isDeleteAddress(element, name)) element.removeAttribute(name)
  }
}

function isDeleteAddress(element: Element, attribute: string): boolean {
  return (
    /#remove\b/.test(element.getAttribute("data-action") ?? "") && /^data-(?!.*-attr-).*-url-param$/.test(attribute)
  )
}
