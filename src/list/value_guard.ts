import { refreshWidget } from "../adapters/widgets.js"
import { type Control, type ControlState, hasState, nameOf, setState, stateOf } from "../fields/control.js"
import { statefulIn } from "./baseline.js"
import { listSelector } from "./identifiers.js"

// Stimulus reconnects the controllers in a moved element once the running script ends, and some reset their field
// when they disconnect: Tom Select's `destroy()` does. These are the values to put back when that has happened.

export type Snapshot = Map<Control, ControlState>

const CONTROLLER = "data-controller"

let guarded: Snapshot | undefined

export function snapshotOf(nodes: Node[]): Snapshot {
  return new Map(
    statefulIn(nodes)
      .filter(nameOf)
      .map((control) => [control, stateOf(control)]),
  )
}

/** Returns the controls that it changed. */
export function restore(snapshot: Snapshot): Control[] {
  return [...snapshot].filter(([control, state]) => setState(control, state)).map(([control]) => control)
}

/** Call it just before the nodes move. */
export function guardValues(nodes: Node[]): void {
  if (!guarded) {
    const snapshot: Snapshot = (guarded = new Map())
    queueMicrotask(() => guarded === snapshot && acceptGuardedValues())
    afterObservers(() => {
      guarded = undefined
      void repair(snapshot)
    })
  }
  for (const [control, state] of snapshotOf(nodes)) guarded.set(control, state)
}

/** Takes the values as they are now for the right ones: what was written since the move was meant. */
export function acceptGuardedValues(): void {
  guarded?.forEach((_, control, snapshot) => snapshot.set(control, stateOf(control)))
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
  const damaged: Snapshot = new Map([...snapshot].filter(([control, state]) => !hasState(control, state)))
  if (damaged.size === 0) return
  const hosts = new Map<Element, string>()
  for (const control of damaged.keys()) {
    const host = control.closest(`[${CONTROLLER}]`)
    if (host && !host.matches(listSelector) && !host.querySelector(listSelector))
      hosts.set(host, host.getAttribute(CONTROLLER)!)
  }

  for (const host of hosts.keys()) host.removeAttribute(CONTROLLER)
  await new Promise<void>(afterObservers)
  restore(damaged).forEach(refreshWidget)
  for (const [host, identifiers] of hosts) host.setAttribute(CONTROLLER, identifiers)
  await new Promise<void>(afterObservers)
  restore(damaged).forEach(refreshWidget)
}
