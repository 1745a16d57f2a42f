import { refreshWidget, takesNewOptions } from "../adapters/widgets.js"
import { Misuse, warn } from "../errors.js"
import { type Control, type ControlState, isSelect, optionFor, setState, stateOf } from "../fields/control.js"
import type { Item } from "../list/item.js"
import { copiedFields, pairControls } from "../list/item_copy.js"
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
  const field = target.fields.get(name)
  return pairControls(name, source, target).flatMap(([control, original]) => {
    const state = original ? stateOf(original) : false
    if (lacksOption(control, state)) {
      warn(
        `Item ${index + 1}: the field "${name}" has no option "${source.fields.get(name)!.value}", so it is left.`,
        control,
      )
      return []
    }
    if (!setState(control, state)) return []
    refreshWidget(control)
    return field?.holders.includes(control) && (control.type !== "radio" || control.checked) ? [control] : []
  })
}

function lacksOption(control: Control, state: ControlState): boolean {
  const element: Element = control
  if (!isSelect(element) || takesNewOptions(control)) return false
  return (state as HTMLOptionElement[]).some(({ value }) => !optionFor(element, value))
}
