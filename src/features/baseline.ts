import { remember } from "../dom/remember.js"
import { findIn } from "../dom/tree.js"
import { type Control, CONTROL_SELECTOR, type ControlState, hasState, holdsState, stateOf } from "../fields/control.js"
import type { Change } from "../list/change.js"
import type { Item } from "../list/item.js"
import { Feature } from "./feature.js"
import { MORPH_EVENT } from "./turbo/morphs.js"

/** The list as the server last sent it: its items, their order and flags, and the state of every control. */
export class Baseline extends Feature {
  /** In the server's order, each with whether it came flagged. */
  items = new Map<Item, boolean>()
  readonly #states = new WeakMap<Control, ControlState>()
  /** Most pages never ask, so loading only reads the states, and the first question files them. */
  readonly #unfiled: [Control[], ControlState[]][] = []

  /** Undefined for a control that the server did not send. */
  stateOf(control: Control): ControlState | undefined {
    for (const [controls, states] of this.#unfiled.splice(0)) {
      controls.forEach((recorded, index) => this.#states.set(recorded, states[index]!))
    }
    return this.#states.get(control)
  }

  hasChanged(control: Control): boolean {
    const state = this.stateOf(control)
    return state !== undefined && !hasState(control, state)
  }

  override start(): void {
    // A morph of a part of an item loads nothing, but what it writes is the server's.
    this.list.listen(this.list.element, MORPH_EVENT, ({ target }) => {
      if (this.list.isLoaded && holdsState(target as Element)) this.#record([target as Control])
    })
  }

  override didLoad(): void {
    const { all, scan } = this.list
    this.items = new Map(all.map((item) => [item, item.isFlagged]))
    this.#unfiled.length = 0
    this.#record(findIn<Control>(scan.roots, CONTROL_SELECTOR))
  }

  // What a stream brings is the server's too.
  override didRender({ isRescan, touched }: Change): void {
    const { items, list } = this
    if (!isRescan || !list.isLoaded) return
    for (const item of items.keys()) if (item.state === "gone") items.delete(item)
    const streamed = [...touched].filter((item) => !items.has(item) && item.state !== "gone" && !item.isNew)
    if (streamed.length === 0) return
    this.#record(streamed.flatMap(({ nodes }) => findIn<Control>(nodes, CONTROL_SELECTOR)))
    this.#enter(new Set(streamed))
  }

  override keeps(item: Item): true | undefined {
    return this.items.has(item) || undefined
  }

  #record(controls: Control[]): void {
    this.#unfiled.push([controls, controls.map(stateOf)])
  }

  /** Each goes after the item that stands before it. */
  #enter(streamed: Set<Item>): void {
    const followers = new Map<Item | undefined, Item[]>()
    let previous: Item | undefined
    for (const item of this.list.all) {
      if (this.items.has(item)) previous = item
      else if (streamed.has(item)) remember(followers, previous, () => []).push(item)
    }
    const order = [undefined, ...this.items.keys()].flatMap((item) => [item ?? [], followers.get(item) ?? []].flat())
    this.items = new Map(order.map((item) => [item, this.items.get(item) ?? item.isFlagged]))
  }
}
