import { isInitialTwin } from "../../conventions/bookkeeping.js"
import { BORROW, COPY, DISPLAY, NEW, OVERRIDDEN, REMOVED, UNSAVED } from "../../dom/markers.js"
import { overrideAttribute, show } from "../../dom/overrides.js"
import { findIn, inertCloneOf } from "../../dom/tree.js"
import { type Control, isFile, isHidden } from "../../fields/control.js"
import { clearControl } from "../../fields/state.js"
import { rename } from "../../templates/renaming.js"
import type { Item } from "../item.js"
import type { List } from "../list.js"
import { LOADED } from "../reading/loaded_texts.js"
import { stripErrors, stripStoredFile } from "./server_marks.js"

type TwinOf = (original: Element) => Control

/** A placeholder for markup made from an item of this list, unlike those of the levels above and below it. */
export function placeholderAt(list: List, level = 1): string {
  const { parent } = list
  return parent ? placeholderAt(list.listOf(parent), level + 1) : `NEW_LEVEL_${level}_RECORD`
}

/** An item's markup as a template: the placeholder for its key, no values, no record, nested lists cut to one item. */
export function blankMarkupOf(list: List, item: Item, placeholder: string): DocumentFragment {
  const { content } = document.createElement("template")
  content.append(...item.nodes.map(inertCloneOf))
  const clones = findIn<Control>(content.children, "*")
  const twins = new Map(findIn(item.nodes, "*").map((original, index) => [original as Element, clones[index]!]))

  clear(list, item, (original) => twins.get(original)!)
  for (const radio of keyedChoicesOf(item))
    twins.get(radio)!.value = withPlaceholder(radio.value, item.names.key, placeholder)
  stripErrors(twins, content, list.kind.wiring.actionAttribute)
  for (const clone of clones) if (isFile(clone)) stripStoredFile(clone)
  list.features.cleanClone(clones)
  clones.forEach(stripState)
  rename([{ nodes: [...content.children], names: item.names, key: placeholder, slots: list.templates.slots }])
  return content
}

function clear(list: List, item: Item, twinOf: TwinOf): void {
  // An id such as `task_5` names the record: a stream aimed at it must not find another item.
  if (item.recordId && item.element.id.endsWith(item.recordId)) twinOf(item.element).removeAttribute("id")
  for (const [name, { holders, views, editor, controls }] of item.fields) {
    for (const original of [...holders, ...views, ...(editor ? controls : [])]) {
      if (item.isRecordId(name) && isHidden(original)) twinOf(original).remove()
      else if (isHidden(original)) twinOf(original).value = emptyValueOf(list, name, original)
      else clearControl(twinOf(original))
    }
  }
  for (const marked of item.find(`[${COPY}]`)) clearRecordContent(twinOf(marked))
  for (const twin of item.find<Control>("[type=hidden]"))
    if (isInitialTwin(twin.name, item.names)) twinOf(twin).value = ""
  for (const nested of list.listsIn(item)) {
    // A list that borrows its template needs no item to make one from.
    const first = nested.element.hasAttribute(BORROW) ? undefined : nested.all[0]
    for (const other of nested.all) if (other !== first) other.elements.forEach((extra) => twinOf(extra)?.remove())
    if (first) clear(nested, first, twinOf)
  }
}

function emptyValueOf({ convention, flagName }: List, shortName: string, hidden: Control): string {
  return shortName === flagName ? convention.unsetFlagValue : convention.emptyValueOf(hidden)
}

// What only a duplicate takes along is no part of a new item, unless the person could not do without it.
function clearRecordContent(marked: Element): void {
  if (!marked.querySelector("[name]:not([type=hidden])")) marked.replaceChildren()
  for (const name of ["src", "srcset"]) marked.removeAttribute(name)
}

/** The radios and checkboxes that stand for the item in a group that spans the items. */
function keyedChoicesOf({ fields, names }: Item): Control[] {
  return [...fields.values()].flatMap(({ isShared, controls }) =>
    controls.filter(
      ({ type, name, value }) => isShared || (type === "checkbox" && value === names.key && !names.parse(name)),
    ),
  )
}

// A value that does not hold the key, such as the record's id, must still not be the new item's.
function withPlaceholder(value: string, key: string, placeholder: string): string {
  const parts = value.split(/(\d+)/)
  return parts.includes(key) ? parts.with(parts.lastIndexOf(key), placeholder).join("") : placeholder
}

/** Takes off a clone what we had set on its original. */
export function stripState(element: HTMLElement): void {
  if (element.hasAttribute(DISPLAY)) show(element)
  for (const name of element.getAttributeNames()) {
    if (name.startsWith(OVERRIDDEN)) overrideAttribute(element, name.slice(OVERRIDDEN.length), false)
    else if ([NEW, REMOVED, UNSAVED, LOADED].includes(name)) element.removeAttribute(name)
  }
}
