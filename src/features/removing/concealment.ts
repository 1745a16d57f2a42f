import { REMOVED } from "../../dom/markers.js"
import { hide, overrideAttribute, show, unhide } from "../../dom/overrides.js"
import { findIn } from "../../dom/tree.js"
import { type Control, isFormControl, isHidden, nameOf } from "../../fields/control.js"
import { setFlag } from "../../fields/flag.js"
import type { Change } from "../../list/change.js"
import type { Item } from "../../list/item.js"
import { Feature } from "../feature.js"

/** Keeps a flagged item out of sight, and out of the form's data but for what tells the server to delete it. */
export class Concealment extends Feature {
  override render({ touched }: Change): void {
    const { all, format } = this.list
    for (const item of touched) if (item.isLive) this.#reveal(item)
    // Without keys, what a flagged item may post depends on the other items.
    for (const item of format?.keyed === false ? all : touched) if (item.isFlagged) this.#conceal(item)
  }

  // Disabled controls cannot block a submit either.
  #conceal(item: Item): void {
    const { convention, items } = this.list
    const { flags, names } = item
    // A server that sends an item flagged may hide it for that reason alone.
    if (!item.element.hasAttribute(REMOVED)) visibleParts(item).forEach(show)
    flags.forEach(setFlag)
    const controls = markRemoved(item, "flagged")
    const shownNames = new Set(controls.filter((control) => !isHidden(control)).map(nameOf))
    const posts = (control: Control): boolean =>
      flags.includes(control) ||
      (isHidden(control) ? !shownNames.has(nameOf(control)) : item.isRecordId(names.shortNameOf(nameOf(control))))
    const isSuperseded = convention.isSuperseded(item, items)
    for (const control of controls) overrideAttribute(control, "disabled", isSuperseded || !posts(control))
    if (item.state === "flagged") visibleParts(item).forEach(hide)
  }

  #reveal(item: Item): void {
    if (!item.element.hasAttribute(REMOVED)) return
    for (const control of ownControls(item)) {
      overrideAttribute(control, "disabled", false)
      this.list.features.notify("didWrite", control)
    }
    for (const element of item.elements) element.removeAttribute(REMOVED)
    visibleParts(item).forEach(unhide)
  }
}

export function visibleParts(item: Item): HTMLElement[] {
  return item.elements.filter((element) => !element.matches("[type=hidden],script,style,template"))
}

/** Returns the controls that go out of the form with the item. */
export function markRemoved(item: Item, state: "flagged" | "leaving"): Control[] {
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
