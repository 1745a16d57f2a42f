import { REJECTS } from "../../dom/markers.js"
import { type Control, nameOf } from "../../fields/control.js"
import { isBlank, postedTexts } from "../../fields/posting.js"
import { stateOf } from "../../fields/state.js"
import { lastNameOf } from "../../names/item_names.js"
import type { Item } from "../item.js"
import type { List } from "../list.js"

// Which new items a server passes over. What we write into such an item must not make the server save it.

/** Whether the server passes over the item, as nobody has filled it in. */
export function isIdle(list: List, item: Item): boolean {
  return isUntouched(list, item) && !isKeptWhenEmpty(list, item)
}

/** Whether the item's own fields are blank, or for a server that compares them, as they started. */
export function isEmpty(list: List, item: Item): boolean {
  const ignoredNames = managedNamesOf(list)
  const extraForms = list.features.service("extraForms")
  if (extraForms) return extraForms.isUnchanged(item, ignoredNames)
  return [...item.fields].every(([name, field]) => ignoredNames.includes(name) || isBlank(field))
}

/** The short names of the fields that the list fills in, and the person does not. */
export function managedNamesOf({ flagName, tokenName, positionName }: List): (string | undefined)[] {
  return [flagName, tokenName, positionName]
}

/** "nothing", "all-blank" or "custom". Hand-written markup does not say. */
export function rejectionRuleOf({ scan }: List): string | undefined {
  return scan.targets("container")[0]?.getAttribute(REJECTS) ?? undefined
}

function isUntouched(list: List, item: Item): boolean {
  if (item.isInitial || item.recordId !== "") return false

  const hasOnlyIdleItems = (inner: List): boolean => inner.items.every((child) => isIdle(inner, child))
  return isEmpty(list, item) && list.listsIn(item).every(hasOnlyIdleItems)
}

/** Rails finds no array or hash blank, even one of blanks. */
function isKeptWhenEmpty(list: List, item: Item): boolean {
  const rule = rejectionRuleOf(list)
  const fields = [...item.fields]
  const postsArray = fields.some(([, { controls }]) => controls.some(postsArrayEntry))
  if (postsArray || rule === "nothing") return true
  if (rule !== "all-blank") return false

  const postsHash = fields.some(([name, { controls }]) => name !== lastNameOf(name) && controls.some(isPosted))
  const hasInnerItems = list.listsIn(item).some(({ items }) => items.length > 0)
  const postsOwnFlag = list.flagName !== list.convention.flagName && item.fields.has(list.flagName)
  return postsHash || hasInnerItems || postsOwnFlag
}

function postsArrayEntry(control: Control): boolean {
  return nameOf(control).endsWith("[]") && isPosted(control)
}

function isPosted(control: Control): boolean {
  return !control.matches(":disabled") && postedTexts(control, stateOf(control)).length > 0
}
