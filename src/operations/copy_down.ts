import { refreshWidget, takesNewOptions } from "../adapters/widgets.js"
import { Misuse, warn } from "../errors.js"
import { type Control, setState } from "../fields/control.js"
import type { Field, FieldValue } from "../fields/field.js"
import type { Item } from "../list/item.js"
import { copiedFields, statesToCopy } from "../list/field_copy.js"
import type { View } from "../presenters/view.js"

export function copyDown(view: View, source: Item, wanted: string[] | undefined): void {
  const { list } = view
  const copyable = copiedFields(source)
    .filter(([, { controls }]) => controls.length > 0)
    .map(([name]) => name)
  const names = wanted ?? copyable.filter((name) => name !== list.positionName)
  const unknown = names.find((name) => !copyable.includes(name))
  if (unknown)
    throw new Misuse(`"${unknown}" cannot be copied down. In the fields param, choose from ${copyable.join()}.`)
  if (!view.emit("before-copy-down", { source: source.element, names }, source) || !list.items.includes(source)) return

  const first = list.items.indexOf(source) + 1
  const changed = list.items
    .slice(first)
    .flatMap((item, offset) => names.flatMap((name) => copyField(name, source, item, first + offset)))
  // Only now, so that a listener that adds up a row finds all of it copied.
  for (const control of changed) {
    for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }))
  }
  view.announce("copied")
  view.emit("after-copy-down", { source: source.element, names }, source)
  view.emitChange("copy-down", source)
}

/** Returns the controls that a person's own edit would have fired events on. */
function copyField(name: string, source: Item, target: Item, index: number): Control[] {
  const [field, value] = [target.fields.get(name), source.fields.get(name)?.value]
  if (!field) return []
  if (!offers(field, value)) {
    warn(`Item ${index + 1}: the field "${name}" has no choice "${value}", so it is left as it is.`, target.element)
    return []
  }
  return statesToCopy(name, source, target).flatMap(([control, state]) => {
    if (!setState(control, state)) return []
    refreshWidget(control)
    return field.holders.includes(control) && (control.type !== "radio" || control.checked) ? [control] : []
  })
}

function offers(field: Field, value: FieldValue | undefined): boolean {
  const { choices, holders } = field
  if (!choices || field.isLoneCheckbox || holders.some(takesNewOptions)) return true
  return [value].flat().every((wanted) => !wanted || choices.some((choice) => choice.value === wanted))
}
