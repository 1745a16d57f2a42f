// Django passes over an extra form only if every field is as it started, its position included.

import { twinNameOf } from "../../conventions/bookkeeping.js"
import { PREFIX } from "../../dom/markers.js"
import { attributeIs } from "../../dom/tree.js"
import { type Control, isFile, isHidden } from "../../fields/control.js"
import { isCustom } from "../../fields/custom.js"
import type { Field } from "../../fields/field.js"
import { isBlank, postedTexts } from "../../fields/posting.js"
import { type ControlState, defaultStateOf, stateOf } from "../../fields/state.js"
import type { Item } from "../item.js"
import type { List } from "../list.js"

/**
 * On an extra form that the server rendered: what its fields started with, as JSON. It is blank on a form that may
 * have been filled in before a failed save, since the server then prints what was posted.
 */
export const STARTED_WITH = `${PREFIX}started-with`

type Texts = Record<string, string>

/**
 * Notes what the server's extra forms start with. It must run before their positions and tokens are written.
 * `looksFresh` tells a form with `initial` values from one that was filled in before a failed save.
 */
export function noteStarts(list: List, items: Iterable<Item>, looksFresh: (item: Item) => boolean): void {
  for (const item of list.convention.skipsUnchanged ? items : []) {
    const isServersExtra = item.isInitial === false && !item.isNew
    if (!isServersExtra || item.element.hasAttribute(STARTED_WITH)) continue

    const hasErrors = item.find("[aria-invalid=true]").length > 0
    const isAtStart = !hasErrors && looksFresh(item)
    item.element.setAttribute(STARTED_WITH, isAtStart ? JSON.stringify(textsOf(item, printedStateOf)) : "")
  }
}

/** Whether the server would find the form's own fields unchanged. */
export function isUnchanged(list: List, item: Item, ignoredNames: (string | undefined)[]): boolean {
  let start: Texts | undefined
  return [...item.fields].every(([name, field]) => {
    const text = textOf(field, stateOf)
    // A blank is as good as the parent's key.
    const isHiddenBlank = field.elements.every(isHidden) && isBlank(field)
    if (ignoredNames.includes(name) || isHiddenBlank || text === twinOf(item, name)?.value) return true

    start ??= startOf(list, item)
    return text === (start[name] ?? "")
  })
}

/** The position or the token that leaves the form unchanged. */
export function unchangedValueOf(list: List, item: Item, name: string): string {
  return twinOf(item, name)?.value ?? list.templates.valuesOf(name, item.names.key)[0] ?? ""
}

export function twinOf(item: Item, name: string): Control | undefined {
  return item.find<Control>(attributeIs("name", twinNameOf(name, item.names)))[0]
}

/** Only a form that was filled in is posted with a position, so that tells it from one with `initial` values. */
export function wasPlaced(list: List, item: Item, positionName: string, firstPosition: number): boolean {
  const positionOf = ({ fields }: Item): string => textOf(fields.get(positionName), printedStateOf)
  const position = positionOf(item)
  if (position === "") return false
  if (position !== unchangedValueOf(list, item, positionName)) return true

  // The field's default may be a real place, which then no other form has.
  const isShared = list.all.some((other) => other !== item && positionOf(other) === position)
  return Number(position) >= firstPosition && !isShared
}

function startOf(list: List, item: Item): Texts {
  const noted = item.element.getAttribute(STARTED_WITH)
  if (noted) return JSON.parse(noted) as Texts

  const [template] = list.templates.all
  return template?.element ? textsOf(list.build(template).item, stateOf) : {}
}

function textsOf({ fields }: Item, read: (control: Control) => ControlState): Texts {
  return Object.fromEntries([...fields].map(([name, field]) => [name, textOf(field, read)]))
}

function textOf(field: Field | undefined, read: (control: Control) => ControlState): string {
  const texts = field?.controls.flatMap((control) => postedTexts(control, read(control))) ?? []
  return texts.join("\n").trim()
}

/** The state in the markup, as the person or the browser may have changed the control before the list connected. */
function printedStateOf(control: Control): ControlState {
  if (isCustom(control)) return stateOf(control)
  const state = defaultStateOf(control)
  if (typeof state !== "string" || isFile(control)) return state

  // An input respells some values, such as a date with a time.
  const probe = control.cloneNode() as Control
  probe.value = state
  return probe.value
}
