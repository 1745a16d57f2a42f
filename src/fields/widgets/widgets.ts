import type { Control } from "../control.js"
import { choices } from "./choices.js"
import { flatpickr } from "./flatpickr.js"
import { lexxy } from "./lexxy.js"
import { select2 } from "./select2.js"
import { tomSelect } from "./tom_select.js"
import { trix } from "./trix.js"
import type { Widget } from "./widget.js"

export const WIDGETS = [tomSelect, flatpickr, select2, choices, trix, lexxy]

/** For a widget with a pack of its own. A field is read with no list at hand, so all lists then know the widget. */
export function addWidgets(...widgets: Widget[]): void {
  WIDGETS.push(...widgets.filter((widget) => !WIDGETS.includes(widget)))
}

export function widgetOf(control: Control): Widget | undefined {
  return WIDGETS.find((widget) => widget.faceOf(control))
}

/** What the person sees of a control: itself, or the widget that stands in for it. */
export function faceOf(control: Control): HTMLElement {
  return widgetOf(control)?.faceOf(control) ?? control
}

/** Returns false if the control has no widget that can be told so. */
export function showInWidget(control: Control): boolean {
  const widget = widgetOf(control)
  widget?.show?.(control)
  return widget?.show !== undefined
}

export function prepareWidgetsToStart(nodes: Node[]): void {
  for (const widget of WIDGETS) widget.willStart?.(nodes)
}

export function mustLeaveToMove(node: Node): boolean {
  return WIDGETS.some((widget) => widget.mustLeaveToMove?.(node))
}

export function keepClonesAsleep(element: Element, isAsleep: boolean): void {
  for (const widget of WIDGETS) widget.keepClonesAsleep?.(element, isAsleep)
}
