import { refreshWidget } from "../adapters/widgets.js"
import { type Control, isFormControl, isHidden, nameOf } from "../fields/control.js"
import { setFlag } from "../fields/flag.js"
import type { Item } from "../list/item.js"
import { REMOVED } from "../page/markers.js"
import { hide, impose, show } from "../page/overrides.js"
import { findIn } from "../page/tree.js"

/** Lets a flagged item post its flag and hidden inputs alone. Disabled controls cannot block a submit either. */
export function muteFlagged(item: Item): void {
  const { list, flags } = item
  for (const flag of flags) setFlag(flag, true)
  const controls = mark(item, "flagged")
  const shownNames = new Set(controls.filter((control) => !isHidden(control)).map(nameOf))
  const posts = (control: Control): boolean =>
    flags.includes(control) ||
    (isHidden(control) ? !shownNames.has(nameOf(control)) : item.isRecordId(item.names.shortNameOf(nameOf(control))))
  const superseded = list.backend.isSuperseded(item, list.items)
  for (const control of controls) impose(control, "disabled", superseded || !posts(control))
}

/** Keeps an item that only waits for its animation to end out of the form's data. */
export function muteLeaving(item: Item): void {
  for (const control of mark(item, "leaving")) impose(control, "disabled", true)
}

export function conceal(item: Item): void {
  visibleParts(item).forEach(hide)
}

export function reveal(item: Item): void {
  if (!item.element.hasAttribute(REMOVED)) return
  for (const control of ownControls(item)) {
    impose(control, "disabled", false)
    refreshWidget(control)
  }
  for (const element of item.elements) element.removeAttribute(REMOVED)
  visibleParts(item).forEach(show)
}

export function visibleParts(item: Item): HTMLElement[] {
  return item.elements.filter((element) => !element.matches("[type=hidden],script,style,template"))
}

function mark(item: Item, state: string): Control[] {
  for (const element of item.elements) element.setAttribute(REMOVED, state)
  return ownControls(item)
}

// A removed item inside this one keeps its own state, so that it stays removed when this one comes back.
function ownControls({ nodes }: Item): Control[] {
  return findIn<Control>(nodes, "input,select,textarea,[name],[required]").filter(
    (control) =>
      (isFormControl(control) || control.hasAttribute("required")) && nodes.includes(control.closest(`[${REMOVED}]`)!),
  )
}
