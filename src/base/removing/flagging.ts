import { report } from "../../dom/errors.js"
import { isOverridden } from "../../dom/overrides.js"
import { findIn, nameContains } from "../../dom/tree.js"
import { type Control, isHidden } from "../../fields/control.js"
import type { Item } from "../../list/item.js"

/** Whether the item is saved, and has a flag to tell the server by or can be given one. */
export function staysFlagged(item: Item): boolean {
  const { flagName, convention } = item.host
  // Most new items have neither, which shows without the cost of reading their fields.
  const hasEither = (): boolean =>
    findIn(item.nodes, [flagName, ...convention.idNames].map(nameContains).join()).length > 0
  if (!item.remember("flag or id", hasEither)) return false

  const hasFlag = item.flags.length > 0
  const isKnownAsSaved = item.recordId !== "" || item.isInitial
  if (isKnownAsSaved) return hasFlag || convention.addsFlag
  // A failed save sends a new item back with a blank id. Were it posted again, its errors would stay, out of sight.
  if (convention.validatesFlagged && hasBlankHiddenId(item)) return false
  // The server may know a record by something other than an id, if it gave the item a flag.
  return hasFlag && !item.isUnsaved
}

function hasBlankHiddenId(item: Item): boolean {
  const id = item.host.convention.idControlOf(item)
  return id !== undefined && isHidden(id) && id.value === ""
}

/** An item whose flag or id would not be posted must stay in sight, as its record will stay. */
export function canTellServer(item: Item): boolean {
  if (!staysFlagged(item)) return true
  const isMute = (control: Control): boolean => control.matches(":disabled") && !isOverridden(control, "disabled")
  const id = item.host.convention.idControlOf(item)
  const { flags, element } = item
  const isFlagMute = flags.length > 0 ? flags.every(isMute) : element.closest("fieldset[disabled]") !== null
  if (!isFlagMute && !(id && isMute(id))) return true
  report(
    `The item is not removed: its ${item.host.flagName} or id field is disabled, so the server would never hear of it. Enable both, and any <fieldset> around them.`,
    element,
  )
  return false
}
