import type { Identifiers } from "../dom/identifiers.js"
import { type Control, isCheckable, isFile } from "./control.js"
import type { Field } from "./field.js"
import { hasOneField, hostOf } from "./widgets/hosts.js"
import { faceOf, widgetOf } from "./widgets/widgets.js"

/** Whether a person could change the field, were it in sight. */
export function isChangeable({ holders, controls, editor }: Field): boolean {
  if (editor) return true
  const isLocked = (holder: Control): boolean =>
    holder.matches(":disabled") || (holder.readOnly && !widgetOf(holder)?.makesReadOnly)
  return controls.length > 0 && holders.some((holder) => !isFile(holder) && !isLocked(holder))
}

/** Ask before writing anything: the browser then works out the styles only once. */
export function isInSight({ holders }: Field): boolean {
  // A styled checkbox is often hidden behind its label.
  return holders.some(
    (holder) => isShown(faceOf(holder)) || (isCheckable(holder) && [...(holder.labels ?? [])].some(isShown)),
  )
}

/** Whether the node is one of the field's own, or a part of its widget. */
export function isPartOf({ holders }: Field, node: Node | null): boolean {
  return holders.some((holder) => holder.contains(node) || faceOf(holder).contains(node))
}

/** Whether the person is in the field, or in an unnamed input that its controller shows in its place. */
export function hasFocus(field: Field, identifiers: Identifiers, focused = document.activeElement): boolean {
  const host = hostOf(field.holder, identifiers)
  return isPartOf(field, focused) || Boolean(host?.contains(focused) && hasOneField(host))
}

/** Whether a line break that is pasted into the element belongs to its text. */
export function takesLines(element: HTMLElement): boolean {
  return element.localName === "textarea" || element.isContentEditable
}

function isShown(element: Element): boolean {
  // Safari has `checkVisibility` from 17.4.
  return element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0
}
