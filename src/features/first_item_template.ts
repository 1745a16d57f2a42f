import { DISPLAY, NEW, OVERRIDDEN, REMOVED, TEMPLATE } from "../dom/markers.js"
import { overrideAttribute, show } from "../dom/overrides.js"
import { findIn } from "../dom/tree.js"
import { type Control, isCheckable, isFormControl, isSelect } from "../fields/control.js"
import type { Item } from "../list/item.js"
import type { List } from "../list/list.js"
import { rename } from "../templates/renaming.js"
import { DERIVED } from "../templates/templates.js"
import { Feature } from "./feature.js"

type TwinOf = (original: Element) => Control

/** A list with no template makes one from its first item. It is kept in the page, where it outlives that item. */
export class FirstItemTemplate extends Feature {
  override didRender(): void {
    const { list } = this
    const [first] = list.all
    if (!first || list.templates.all.length > 0) return
    const placeholder = placeholderAt(list)
    const element = document.createElement("template")
    element.setAttribute(TEMPLATE, placeholder)
    element.setAttribute(DERIVED, "")
    element.content.append(blankMarkupOf(list, first, placeholder))
    list.element.append(element)
    list.rescan()
    list.catchUp()
  }
}

/** A placeholder for markup made from an item of this list, unlike those of the levels above and below it. */
export function placeholderAt(list: List, level = 1): string {
  const { parent } = list
  return parent ? placeholderAt(list.listOf(parent), level + 1) : `NEW_LEVEL_${level}_RECORD`
}

/** An item's markup as a template: the placeholder for its key, no values, no record, nested lists cut to one item. */
export function blankMarkupOf(list: List, item: Item, placeholder: string): DocumentFragment {
  const { content } = document.createElement("template")
  content.append(...item.nodes.map((node) => content.ownerDocument.importNode(node, true)))
  const clones = findIn<Control>(content.children, "*")
  const twins = new Map(findIn(item.nodes, "*").map((original, index) => [original as Element, clones[index]!]))

  clear(list, item, (original) => twins.get(original)!)
  list.features.notify("cleanClone", clones)
  clones.forEach(stripState)
  rename([{ nodes: [...content.children], names: item.names, key: placeholder, slots: list.templates.slots }])
  return content
}

function clear(list: List, item: Item, twinOf: TwinOf): void {
  // An id such as `task_5` names the record: a stream aimed at it must not find another item.
  if (item.recordId && item.element.id.endsWith(item.recordId)) twinOf(item.element).removeAttribute("id")
  for (const [name, { holders, views, editor, controls }] of item.fields) {
    for (const original of [...holders, ...views, ...(editor ? controls : [])]) {
      if (item.isRecordId(name) && holders.includes(original)) twinOf(original).remove()
      else clearControl(twinOf(original))
    }
  }
  for (const nested of list.listsIn(item)) {
    const [first, ...rest] = nested.all
    for (const extra of rest.flatMap(({ elements }) => elements)) twinOf(extra)?.remove()
    if (first) clear(nested, first, twinOf)
  }
}

function clearControl(control: Control): void {
  const element: Element = control
  if (!isFormControl(element)) {
    element.replaceChildren()
  } else if (isCheckable(control)) {
    control.checked = control.defaultChecked = false
  } else if (isSelect(element)) {
    for (const option of element.options) option.toggleAttribute("selected", !element.multiple && option.value === "")
  } else if ("defaultValue" in element) {
    control.value = control.defaultValue = ""
  } else {
    element.setAttribute("value", "")
  }
}

function stripState(element: HTMLElement): void {
  if (element.hasAttribute(DISPLAY)) show(element)
  for (const name of element.getAttributeNames()) {
    if (name.startsWith(OVERRIDDEN)) overrideAttribute(element, name.slice(OVERRIDDEN.length), false)
    else if (name === NEW || name === REMOVED) element.removeAttribute(name)
  }
}
