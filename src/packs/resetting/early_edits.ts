import { type Control, holdsState, isCheckable, isFile, isSelect, nameOf } from "../../fields/control.js"
import { CustomValue, isCustom } from "../../fields/custom.js"
import { type ControlState, hasState, stateOf } from "../../fields/state.js"

/** What a control held at the person's first move. An element that has no value gives a clone of itself. */
export type EarlyNote = [move: Event, value: unknown, isTicked: boolean, chosen: HTMLOptionElement[]]

/** The lazy loader shares no module with the controller, so it leaves its notes on the document. */
export type NotedDocument = Document & { nestedFormNotes?: Map<Control, EarlyNote> }

/** The controls that were edited while the lazy loader fetched the controller, each with the state that it had before. */
export class EarlyEdits extends Map<Control, ControlState> {
  /** Call it before any feature writes, as only what differs by then is the person's. */
  takeNotes(): void {
    const noted: NotedDocument = document
    const notes = noted.nestedFormNotes
    if (!notes) return
    delete noted.nestedFormNotes
    for (const [control, note] of notes) if (holdsState(control)) this.#compare(control, notedStateOf(control, note))
    // The browser has put back what was typed before the person left, and fired no event.
    for (const control of cameByHistory() ? document.querySelectorAll<Control>("input,select,textarea") : []) {
      this.#compare(control, stateAfterReset(control))
    }
    // The lists that waited all connect at once. Whatever loads later is the server's.
    queueMicrotask(() => this.clear())
  }

  #compare(control: Control, before: ControlState): void {
    if (!hasState(control, before)) this.set(control, before)
  }
}

function notedStateOf(control: Control, [move, value, isTicked, chosen]: EarlyNote): ControlState {
  if (value instanceof Element) return stateOf(value as Control)
  // Autofill and a dropped file give no warning, so their field had changed already.
  const isTooLate = move.type === "input" && nameOf(move.target as Element) === nameOf(control)
  if (isFile(control) || (isTooLate && !isCustom(control))) return stateAfterReset(control)
  if (isCheckable(control)) return isTicked
  if (isSelect(control)) return chosen
  return typeof value === "string" ? value : new CustomValue(value)
}

// The markup alone does not tell it: a range with no `value` still has one.
function stateAfterReset(control: Control): ControlState {
  const form = document.createElement("form")
  const clone = form.appendChild(control.cloneNode(true) as Control)
  // A control that is named "reset" hides the form's method.
  HTMLFormElement.prototype.reset.call(form)
  return stateOf(clone)
}

function cameByHistory(): boolean {
  const arrivals = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[]
  return arrivals.some(({ type }) => type === "back_forward")
}
