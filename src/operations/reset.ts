import { refreshWidget } from "../adapters/widgets.js"
import { adoptAsDefault, type Control, CONTROL_SELECTOR, holdsState, setState } from "../fields/control.js"
import { baselines, loadedStates } from "../list/baseline.js"
import type { Item } from "../list/item.js"
import { discard, relocate, setFlagged } from "../list/membership.js"
import { acceptGuardedValues } from "../list/value_guard.js"
import { ORDERED } from "../page/markers.js"
import { before } from "../page/place.js"
import { View } from "../presenters/view.js"
import { bringBack } from "./undo.js"

export function reset(view: View): void {
  putBack(view)
  view.emitChange("reset")
}

function putBack(view: View): void {
  const { list } = view
  view.animator.finishAll()
  view.refresh()
  for (const item of list.all.filter((item) => !baselines.has(item))) discard(item)
  // The keys must be in sequence again before an item comes back into it.
  view.refresh()
  for (const item of list.removed.splice(0)) if (baselines.get(item)?.flagged === false) bringBack(item)
  for (const item of [...list.all]) {
    const baseline = baselines.get(item)!
    if (baseline.flagged && !item.flagged) setFlagged(item, true)
    if (baseline.home?.parentNode) relocate(item, before(baseline.home))
    baseline.home?.remove()
    baseline.home = undefined
  }
  list.clearUndo()
  view.refresh()

  for (const item of [...list.all]) {
    list.quietly(() => restoreValues(item))
    for (const nested of item.lists) if (View.of(nested).isLoaded) putBack(View.of(nested))
  }
  list.element.removeAttribute(ORDERED)
  acceptGuardedValues()
}

// The values become the defaults too, or the form's own reset, which follows ours, would change them again.
function restoreValues(item: Item): void {
  const controls = item.find<Control>(CONTROL_SELECTOR).filter(holdsState)
  for (const control of controls) {
    const state = loadedStates.get(control)
    if (state !== undefined) setState(control, state)
  }
  for (const control of controls) {
    adoptAsDefault(control)
    refreshWidget(control)
  }
}
