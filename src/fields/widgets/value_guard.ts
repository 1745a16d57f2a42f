import type { Identifiers } from "../../dom/identifiers.js"
import { type Control, isHidden } from "../control.js"
import { adoptAsDefault, type ControlState, hasState, setState, stateOf, type States, statesOf } from "../state.js"
import { isBound, tellListeners } from "./bindings.js"
import { afterObservers, hostOf, isInReach, isWidgetPart, restart } from "./hosts.js"
import { showInWidget } from "./widgets.js"

export type Snapshot = Map<Control, ControlState>

/** What is at risk from the end of the running script until widgets have started. */
interface Watch {
  values: Snapshot
  /** The controls that enter the page with a value of ours. */
  arriving: Set<Control>
  /** The controls that we wrote behind a widget which shows them only when it starts. */
  outdated: Set<Control>
  /** Whether the values were read between the script's end and the widgets' start. Any change is then a widget's. */
  isExact: boolean
}

/** Puts back the values that widgets overwrite as they start or stop. One serves all lists. */
export class ValueGuard {
  #watch: Watch | undefined
  /** Those whose values are still to be put back, the open one included. */
  readonly #unfinished = new Set<Watch>()

  /** Best called before the page changes, which is what lines the observers up. */
  open(identifiers: Identifiers): Watch {
    if (this.#watch) return this.#watch
    const watch: Watch = { values: new Map(), arriving: new Set(), outdated: new Set(), isExact: false }
    queueMicrotask(() => {
      if (this.#watch !== watch) return
      // A binding may have started already, if the script itself ran in an observer.
      for (const control of watch.values.keys()) if (!isBound(control)) watch.values.set(control, stateOf(control))
      watch.isExact = true
    })
    afterObservers(() => {
      this.#watch = undefined
      void repair(watch, identifiers).finally(() => this.#unfinished.delete(watch))
    })
    this.#unfinished.add(watch)
    return (this.#watch = watch)
  }

  guard(controls: Control[], identifiers: Identifiers, kind?: "arriving" | "outdated"): void {
    for (const control of controls) {
      const watch = this.open(identifiers)
      watch.values.set(control, stateOf(control))
      if (kind) watch[kind].add(control)
    }
  }

  /** The control was written on purpose, so its earlier value must not come back. */
  update(control: Control): void {
    for (const { values } of this.#unfinished) if (values.has(control)) values.set(control, stateOf(control))
  }

  /** Takes the values as they are now for the right ones: what was written since was meant. */
  accept(): void {
    this.#watch?.values.forEach((_, control, values) => values.set(control, stateOf(control)))
  }
}

export function snapshotOf(controls: Control[]): Snapshot {
  return new Map(statesOf(controls))
}

/** Returns the controls that it had to write. */
export function restore(values: Iterable<[Control, ControlState]>): Control[] {
  const written = [...values].flatMap(([control, state]) => (setState(control, state) ? [control] : []))
  for (const control of written) {
    adoptAsDefault(control)
    showInWidget(control)
  }
  return written
}

async function repair(watch: Watch, identifiers: Identifiers): Promise<void> {
  const values = [...watch.values].filter(([control]) => control.isConnected)
  const stale = values.filter(
    ([control, state]) => watch.outdated.has(control) || isDamaged(control, state, watch, identifiers),
  )
  // A framework may put its start off for a moment.
  const doubtful = new Map([...values.filter(([control]) => isBound(control)), ...stale])
  if (doubtful.size === 0) return
  const hosts = stale.flatMap(([control]) => (isBound(control) ? [] : (hostOf(control, identifiers) ?? [])))
  const latest = (entries: Iterable<[Control, ControlState]>): States =>
    [...entries].map(([control]) => [control, watch.values.get(control)!])
  await restart(hosts, identifiers, () => restore(latest(stale)).filter(isBound).forEach(tellListeners))
  restore(latest(doubtful)).forEach(tellListeners)
}

function isDamaged(control: Control, state: ControlState, watch: Watch, identifiers: Identifiers): boolean {
  if (hasState(control, state) || isWidgetPart(control, identifiers)) return false
  if (isBound(control)) return true
  const current = stateOf(control)
  const isReached = isInReach(control, identifiers)
  // A hidden input that no widget reaches is a list's own bookkeeping.
  if (watch.isExact && watch.arriving.has(control))
    return (isReached || !isHidden(control)) && !isReformatted(state, current)
  // Any other text may have been written on purpose, by a script that ran on.
  return isReached && (typeof current !== "string" || current === "" || current === control.defaultValue)
}

// A mask adds or drops punctuation.
function isReformatted(state: ControlState, current: ControlState): boolean {
  if (typeof state !== "string" || typeof current !== "string") return false
  const [before, after] = [state, current].map((text) => text.replace(/[^\p{L}\p{N}]/gu, ""))
  return before !== "" && before === after
}
