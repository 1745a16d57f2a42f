import { isHidden } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { postedTexts } from "../../fields/posting.js"
import { stateOf } from "../../fields/state.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import type { Draft } from "../../list/writing/editor.js"
import { copiedFields, missingControls } from "../../list/writing/field_copy.js"
import type { Template } from "../../templates/template.js"
import { markedIn } from "./marked_content.js"

/** A new item from the template that is most like the source. None if each lacks a control that the source shows. */
export function buildFromBestTemplate(
  source: Item,
  list: List,
  build: (template: Template) => Draft,
): Draft | undefined {
  const fitting = list.templates.all
    .filter(({ element }) => element)
    .map(build)
    .filter(({ item }) => markedIn(item).length >= markedIn(source).length)
    .filter(({ item }) => list.listsIn(item).length === list.listsIn(source).length)
    .filter(({ item }) => missingControls(source, item).every(([, control]) => isHidden(control)))
  return fitting.sort((one, other) => distance(source, one.item) - distance(source, other.item))[0]
}

// Templates with the same fields differ in their association, in a hidden `type`, or in their looks.
function distance(source: Item, copy: Item): number {
  const association = ({ names }: Item): string | undefined => names.format?.pattern.replace(/\d+/g, "")
  const unlike = copiedFields(copy).filter(([name, field]) => {
    const original = source.fields.get(name)
    return !original || (field.controls.every(isHidden) && textOf(field) !== textOf(original))
  })
  return (
    (association(source) === association(copy) ? 0 : 100) +
    unlike.length +
    missingControls(source, copy).length +
    (source.element.className === copy.element.className ? 0 : 0.5)
  )
}

function textOf({ holders }: Field): string {
  return holders.flatMap((holder) => postedTexts(holder, stateOf(holder))).join()
}
