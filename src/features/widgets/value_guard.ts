import type { Identifiers } from "../../dom/identifiers.js"
import { findIn } from "../../dom/tree.js"
import {
  adoptAsDefault,
  type Control,
  type ControlState,
  hasState,
  isFormControl,
  setState,
  stateOf,
} from "../../fields/control.js"
import type { Item } from "../../list/item.js"
import { Feature } from "../feature.js"
import { refreshWidget } from "./widgets.js"

type Snapshot = Map<Control, ControlState>

const CONTROLLER = "data-controller"

/**
 * Stimulus reconnects the controllers in a moved element once the running script ends, and some reset their field when
 * they disconnect: Tom Select's `destroy()` does. This puts the values back when that has happened.
 */
export class KeptValues extends Feature {
  readonly #whileDetached = new WeakMap<Item, Snapshot>()

  override willMove(item: Item): void {
    this.#guard.guard(item.run, this.list.page.identifiers)
  }

  override willDetach(item: Item): void {
    this.#whileDetached.set(item, snapshotOf(item.nodes, this.list.page.identifiers))
  }

  override willReattach(item: Item): void {
    restore(this.#whileDetached.get(item)!)
    this.#guard.guard(item.nodes, this.list.page.identifiers)
  }

  override didAct(): void {
    this.#guard.accept()
  }

  get #guard(): ValueGuard {
    return this.list.page.shared(ValueGuard)
  }
}

/** The values at risk in the running script, for all lists: a parent's move takes its children along. */
export class ValueGuard {
  #guarded: Snapshot | undefined

  /** Call it just before the nodes move. */
  guard(nodes: Node[], identifiers: Identifiers): void {
    const values = snapshotOf(nodes, identifiers)
    if (values.size === 0) return
    if (!this.#guarded) {
      const snapshot: Snapshot = (this.#guarded = new Map())
      queueMicrotask(() => this.#guarded === snapshot && this.accept())
      afterObservers(() => {
        this.#guarded = undefined
        void repair(snapshot, identifiers)
      })
    }
    for (const [control, state] of values) this.#guarded.set(control, state)
  }

  /** Takes the values as they are now for the right ones: what was written since the move was meant. */
  accept(): void {
    this.#guarded?.forEach((_, control, snapshot) => snapshot.set(control, stateOf(control)))
  }
}

/** The values that a controller can reach as it comes and goes with the nodes: inside its element, or as its target. */
function snapshotOf(nodes: Node[], identifiers: Identifiers): Snapshot {
  const hosts = findIn(nodes, `[${CONTROLLER}]`).filter((host) => !host.matches(identifiers.selector))
  const hosted = new Set(findIn(hosts, "[name]"))
  const isInReach = (control: Control): boolean =>
    hosted.has(control) || control.getAttributeNames().some((name) => name.endsWith("-target"))
  const controls = findIn<Control>(nodes, "[name]").filter((control) => isInReach(control) && isFormControl(control))
  return new Map(controls.map((control) => [control, stateOf(control)]))
}

function restore(snapshot: Snapshot): void {
  for (const [control, state] of snapshot) {
    if (!setState(control, state)) continue
    adoptAsDefault(control)
    refreshWidget(control)
  }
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
async function repair(snapshot: Snapshot, identifiers: Identifiers): Promise<void> {
  const damaged: Snapshot = new Map(
    [...snapshot].filter(([control, state]) => !hasState(control, state) && looksReset(control)),
  )
  if (damaged.size === 0) return
  const hosts = new Map<Element, string>()
  for (const control of damaged.keys()) {
    const host = control.closest(`[${CONTROLLER}]`)
    if (host && !host.matches(identifiers.selector) && !host.querySelector(identifiers.selector))
      hosts.set(host, host.getAttribute(CONTROLLER)!)
  }

  for (const host of hosts.keys()) host.removeAttribute(CONTROLLER)
  await new Promise<void>(afterObservers)
  restore(damaged)
  for (const [host, controllers] of hosts) host.setAttribute(CONTROLLER, controllers)
  await new Promise<void>(afterObservers)
  restore(damaged)
}
