import type { Identifiers } from "../dom/identifiers.js"
import { type Control, isCheckable, isFile, isHidden } from "./control.js"
import type { Field } from "./field.js"
import { hasOneField, hostOf } from "./widgets/hosts.js"
import { faceOf, widgetOf } from "./widgets/widgets.js"

/** Whether a person could change the field, were it in sight. */
export function isChangeable({ holders, controls, editor }: Field): boolean {
  if (editor) return true
  const isLocked = (holder: Control): boolean => holder.matches(":disabled") || isReadOnly(holder)
  return controls.length > 0 && holders.some((holder) => !isFile(holder) && !isLocked(holder))
}

/** Whether the field is of a sort that people type into or choose in. It may still be disabled, or out of sight. */
export function takesInput({ holders, controls, editor }: Field): boolean {
  if (editor) return true
  const hasFace = (holder: Control): boolean => !isHidden(holder) || faceOf(holder) !== holder
  return controls.length > 0 && holders.some((holder) => hasFace(holder) && !isFile(holder) && !isReadOnly(holder))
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

function isReadOnly(holder: Control): boolean {
  return holder.readOnly && !widgetOf(holder)?.makesReadOnly
}

function isShown(element: Element): boolean {
  // Safari has `checkVisibility` from 17.4.
  return element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0
}
