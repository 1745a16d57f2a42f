import { type Control, isCheckable, isHidden } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"

export interface Enhanced extends Control {
  tomselect?: { wrapper: HTMLElement }
  _flatpickr?: { altInput?: HTMLElement; config: { dateFormat: string } }
}

/** What the person sees of a control: itself, or the widget that stands in for it. */
export function faceOf(control: Enhanced): HTMLElement {
  const { tomselect, _flatpickr: flatpickr, id } = control
  const editor =
    id && isHidden(control) && control.parentNode!.querySelector<HTMLElement>(`trix-editor[input="${CSS.escape(id)}"]`)
  return tomselect?.wrapper ?? flatpickr?.altInput ?? (editor || control.closest(".choices") || control)
}

/** Whether a person could change the field, were it in sight. */
export function isEditable({ holders, controls, editor }: Field): boolean {
  if (editor) return true
  if (controls.length === 0) return false
  // flatpickr makes its input read-only, so that the calendar is used.
  return holders.some(
    (holder: Enhanced) =>
      holder.type !== "file" && !holder.matches(":disabled") && (!holder.readOnly || holder._flatpickr),
  )
}

/** Ask before writing anything: the browser then works out the styles only once. */
export function isInSight({ holders }: Field): boolean {
  // A styled checkbox is often hidden behind its label.
  return holders.some(
    (holder) => isShown(faceOf(holder)) || (isCheckable(holder) && [...(holder.labels ?? [])].some(isShown)),
  )
}

function isShown(element: Element): boolean {
  // Safari has `checkVisibility` from 17.4.
  return element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0
}
