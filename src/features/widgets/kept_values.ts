import { MANAGEMENT_FIELD } from "../../conventions/bookkeeping.js"
import { findIn } from "../../dom/tree.js"
import { type Control, CONTROL_SELECTOR, isFormControl, nameOf } from "../../fields/control.js"
import { isCustom } from "../../fields/custom.js"
import type { Change } from "../../list/change.js"
import type { ItemData } from "../../list/hooks.js"
import type { Item } from "../../list/item.js"
import { Feature } from "../feature.js"
import { isBound, isInReach } from "./hosts.js"
import { restore, type Snapshot, snapshotOf, ValueGuard } from "./value_guard.js"

const BETWEEN_WORDS = /(?:_attributes|[[\].,-])+/

/**
 * Widgets start when an item enters the page, and again when it moves. Some overwrite their field as they do: Alpine's
 * `x-model`, Tom Select's `destroy()`. This names the values that must outlive that.
 */
export class KeptValues extends Feature {
  readonly #whileDetached = new WeakMap<Item, Snapshot>()
  readonly #filled = new WeakMap<Item, Control[]>()
  /** Custom elements, which start at once as they are put in place. */
  readonly #reconnecting: Snapshot = new Map()

  /** For a move that the list does not hear of. */
  keepThrough(item: Item, move: () => void): void {
    this.willMove(item)
    move()
    this.#restoreReconnected()
  }

  override start(): void {
    const { list } = this
    const { element, kind } = list
    list.listen(element, `${kind.identifier}:before-duplicate`, () => this.#open())
    list.listen(element, `${kind.identifier}:after-duplicate`, ({ detail }: CustomEvent<{ clone: HTMLElement }>) =>
      this.#guardArrival(controlsIn(list.page.owners.get(detail.clone)?.nodes ?? [])),
    )
    // Alpine may load after the list has rendered its data.
    list.listen(document, "alpine:initializing", () =>
      this.#guardArrival(list.all.flatMap((item) => this.#filled.get(item) ?? []).filter(isBound)),
    )
  }

  override willLoad(): void {
    this.#open()
  }

  /** A field that the data leaves out is left to its widget. */
  override didFill(item: Item, data: ItemData): void {
    // A datum may go by a field's full name, or be an object that fills several fields.
    const words = Object.keys(data).join().split(BETWEEN_WORDS)
    const filled = [...item.fields].filter(([name]) => words.includes(name.split(BETWEEN_WORDS, 1)[0]!))
    this.#open()
    this.#filled.set(
      item,
      filled.flatMap(([, { controls }]) => controls),
    )
  }

  override willMove(item: Item): void {
    const { identifiers } = this.list.page
    const controls = controlsIn(item.run)
    this.#noteReconnecting(controls)
    this.#guard.guard(
      controls.filter((control) => isInReach(control, identifiers)),
      identifiers,
    )
  }

  override willDetach(item: Item): void {
    const { scan } = this.list
    // Only a Stimulus controller resets a field on its way out.
    const isAtRisk = scan.hasMarker("data-controller") || scan.mentions("-target=")
    if (isAtRisk) this.#whileDetached.set(item, snapshotOf(controlsIn(item.nodes)))
  }

  override willReattach(item: Item): void {
    const { identifiers } = this.list.page
    restore([...(this.#whileDetached.get(item) ?? [])].filter(([control]) => isInReach(control, identifiers)))
    const controls = controlsIn(item.nodes)
    this.#noteReconnecting(controls)
    this.#guardArrival(controls)
  }

  override didWrite(control: Control): void {
    this.#reconnecting.delete(control)
  }

  override render({ arrivals, returned }: Change): void {
    this.#restoreReconnected()
    for (const item of arrivals) if (!returned.has(item)) this.#guardArrival(this.#filled.get(item) ?? [])
  }

  override didAct(): void {
    this.#guard.accept()
  }

  #open(): void {
    this.#guard.open(this.list.page.identifiers)
  }

  #guardArrival(controls: Control[]): void {
    this.#guard.guard(controls, this.list.page.identifiers, "arriving")
  }

  #noteReconnecting(controls: Control[]): void {
    for (const [control, state] of snapshotOf(controls.filter(isCustom))) this.#reconnecting.set(control, state)
  }

  #restoreReconnected(): void {
    if (this.#reconnecting.size === 0) return
    restore(this.#reconnecting)
    this.#reconnecting.clear()
  }

  get #guard(): ValueGuard {
    return this.list.page.shared(ValueGuard)
  }
}

// A nested list may count its forms anew as it connects.
function controlsIn(nodes: Node[]): Control[] {
  return findIn<Control>(nodes, CONTROL_SELECTOR).filter(
    (control) => isFormControl(control) && !MANAGEMENT_FIELD.test(nameOf(control)),
  )
}
