import { MANAGEMENT_FIELD } from "../../conventions/bookkeeping.js"
import { PREFIX } from "../../dom/markers.js"
import { findIn } from "../../dom/tree.js"
import { type Control, CONTROL_SELECTOR, isFormControl, nameOf } from "../../fields/control.js"
import { isCustom } from "../../fields/custom.js"
import { adoptAsDefault, defaultStateOf, stateOf } from "../../fields/state.js"
import { BINDINGS_WILL_START, isBound, tellListeners } from "../../fields/widgets/bindings.js"
import { isInReach } from "../../fields/widgets/hosts.js"
import { restore, type Snapshot, snapshotOf, ValueGuard } from "../../fields/widgets/value_guard.js"
import { prepareWidgetsToStart, WIDGETS } from "../../fields/widgets/widgets.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import { beforeCaching } from "../../turbo/events.js"

/** On a bound control in a page that Turbo has cached. Its default is then the value that it was left with. */
const CACHED = `${PREFIX}cached`

/**
 * Widgets start when an item enters the page, and again when it moves. Some overwrite their field as they start or stop.
 * This names the values that must outlive that.
 */
export class KeptValues extends Feature implements Service<"valueKeeper"> {
  static service = "valueKeeper" as const
  static stage = "widgets" as const

  readonly #whileDetached = new WeakMap<Item, Snapshot>()
  readonly #filled = new WeakMap<Item, Control[]>()
  /** Custom elements, which start at once as they are put in place. */
  readonly #reconnecting: Snapshot = new Map()
  #cached: Snapshot | undefined

  /** For a move that the list does not hear of. */
  keepThrough(item: Item, move: () => void): void {
    this.willMove(item)
    move()
    this.#restoreReconnected()
  }

  override start(): void {
    const { list } = this
    list.listen(document, BINDINGS_WILL_START, () =>
      this.#guardArrival(list.all.flatMap((item) => this.#filled.get(item) ?? []).filter(isBound)),
    )
    beforeCaching(list, () => this.#prepareForCache(), { isEarly: true })
  }

  // The page is copied for the cache a moment after it is left, when its widgets have stopped.
  override stop(): void {
    if (!this.list.element.isConnected) restore(this.#cached ?? [])
  }

  override willLoad(): void {
    this.#open()
    prepareWidgetsToStart(this.list.scan.roots)
    const cached = findIn<Control>(this.list.scan.roots, `[${CACHED}]`)
    for (const control of cached) control.removeAttribute(CACHED)
    restore(cached.map((control) => [control, defaultStateOf(control)])).forEach(tellListeners)
    this.#guardArrival(cached)
  }

  /** A field that is not filled is left to its widget. */
  didFill(item: Item, controls: Control[]): void {
    this.#open()
    for (const widget of WIDGETS) if (widget.didFill) controls.forEach(widget.didFill)
    this.#filled.set(item, [...(this.#filled.get(item) ?? []), ...controls.filter(isFormControl)])
  }

  /** For nodes that a morph may move. */
  willMorph(nodes: Node[]): void {
    for (const widget of WIDGETS) widget.willMorph?.(nodes)
    this.#guardMove(nodes)
  }

  override willMove(item: Item): void {
    this.#guardMove(item.run)
  }

  #guardMove(nodes: Node[]): void {
    const { identifiers } = this.list.page
    const controls = controlsIn(nodes)
    prepareWidgetsToStart(nodes)
    this.#noteReconnecting(controls)
    this.#guard.guard(
      controls.filter((control) => isInReach(control, identifiers)),
      identifiers,
    )
  }

  override willDetach(item: Item): void {
    const { scan, page } = this.list
    // Only a Stimulus controller resets a field on its way out.
    const isAtRisk = scan.hasMarker(page.identifiers.schema.controllerAttribute) || scan.mentions("-target=")
    // A custom element may forget its value while it is out of the page.
    const controls = isAtRisk
      ? controlsIn(item.nodes)
      : findIn<Control>(item.nodes, "[name]:not(input)").filter(isCustomControl)
    if (controls.length > 0) this.#whileDetached.set(item, snapshotOf(controls))
  }

  willReattach(item: Item): void {
    const { identifiers } = this.list.page
    const earlier = [...(this.#whileDetached.get(item) ?? [])]
    restore(earlier.filter(([control]) => isCustom(control) || isInReach(control, identifiers)))
    const controls = controlsIn(item.nodes)
    prepareWidgetsToStart(item.nodes)
    this.#noteReconnecting(controls)
    this.#guardArrival(controls)
  }

  override didWrite(control: Control): void {
    this.#reconnecting.delete(control)
    this.#guard.update(control)
    const item = !control.isConnected && this.list.page.owners.around(control)
    if (item) this.#whileDetached.get(item)?.set(control, stateOf(control))
  }

  override render({ arrivals, returned }: Change): void {
    this.#restoreReconnected()
    for (const item of arrivals) if (!returned.has(item)) this.#guardArrival(this.#filled.get(item) ?? [])
  }

  override didAct(): void {
    this.#guard.accept()
  }

  /** A copy of the page has the values of native controls, and of the others only what is in their markup. */
  #prepareForCache(): void {
    const { scan, page } = this.list
    const controls = controlsIn(scan.roots).filter(
      (control) => isCustom(control) || isInReach(control, page.identifiers),
    )
    prepareWidgetsToStart(scan.roots)
    controls.forEach(adoptAsDefault)
    for (const control of controls) if (isBound(control) && !isCustom(control)) control.setAttribute(CACHED, "")
    this.#cached = snapshotOf(controls)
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

function isCustomControl(control: Control): boolean {
  return isCustom(control) && isFormControl(control)
}
