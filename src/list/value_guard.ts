import { refreshWidget } from "../adapters/widgets.js"
import {
  type Control,
  type ControlState,
  adoptAsDefault,
  hasState,
  isFormControl,
  setState,
  stateOf,
} from "../fields/control.js"
import { findIn } from "../page/tree.js"
import { listSelector } from "./identifiers.js"

// Stimulus reconnects the controllers in a moved element once the running script ends, and some reset their field
// when they disconnect: Tom Select's `destroy()` does. These are the values to put back when that has happened.

export type Snapshot = Map<Control, ControlState>

const CONTROLLER = "data-controller"

let guarded: Snapshot | undefined

/** The values that a controller can reach as it comes and goes with the nodes: inside its element, or as its target. */
export function snapshotOf(nodes: Node[]): Snapshot {
  const hosts = findIn(nodes, `[${CONTROLLER}]`).filter((host) => !host.matches(listSelector))
  const hosted = new Set(findIn(hosts, "[name]"))
  const isInReach = (control: Control): boolean =>
    hosted.has(control) || control.getAttributeNames().some((name) => name.endsWith("-target"))
  const controls = findIn<Control>(nodes, "[name]").filter((control) => isInReach(control) && isFormControl(control))
  return new Map(controls.map((control) => [control, stateOf(control)]))
}

export function restore(snapshot: Snapshot): void {
  for (const [control, state] of snapshot) {
    if (!setState(control, state)) continue
    adoptAsDefault(control)
    refreshWidget(control)
  }
}

/** Call it just before the nodes move. */
export function guardValues(nodes: Node[]): void {
  const values = snapshotOf(nodes)
  if (values.size === 0) return
  if (!guarded) {
    const snapshot: Snapshot = (guarded = new Map())
    queueMicrotask(() => guarded === snapshot && acceptGuardedValues())
    afterObservers(() => {
      guarded = undefined
      void repair(snapshot)
    })
  }
  for (const [control, state] of values) guarded.set(control, state)
}

/** Takes the values as they are now for the right ones: what was written since the move was meant. */
export function acceptGuardedValues(): void {
  guarded?.forEach((_, control, snapshot) => snapshot.set(control, stateOf(control)))
}

// Any other text was written on purpose, by a script that ran on after the move.
function looksReset(control: Control): boolean {
  const state = stateOf(control)
  return typeof state !== "string" || state === "" || state === control.defaultValue
}

// Observers are called in the order they were made, so a new one runs right after those of Stimulus.
function afterObservers(callback: () => void): void {
  const probe = document.createTextNode("")
  const observer = new MutationObserver(() => {
    observer.disconnect()
    callback()
  })
  observer.observe(probe, { characterData: true })
  probe.data = " "
}

// A widget has by now started from the wrong value. Whatever its kind, it shows the right one after one more restart.
async function repair(snapshot: Snapshot): Promise<void> {
  const damaged: Snapshot = new Map(
    [...snapshot].filter(([control, state]) => !hasState(control, state) && looksReset(control)),
  )
  if (damaged.size === 0) return
  const hosts = new Map<Element, string>()
  for (const control of damaged.keys()) {
    const host = control.closest(`[${CONTROLLER}]`)
    if (host && !host.matches(listSelector) && !host.querySelector(listSelector))
      hosts.set(host, host.getAttribute(CONTROLLER)!)
  }

  for (const host of hosts.keys()) host.removeAttribute(CONTROLLER)
  await new Promise<void>(afterObservers)
  restore(damaged)
  for (const [host, identifiers] of hosts) host.setAttribute(CONTROLLER, identifiers)
  await new Promise<void>(afterObservers)
  restore(damaged)
}
