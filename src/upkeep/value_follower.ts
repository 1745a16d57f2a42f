import { type Control, isRadio } from "../fields/control.js"
import { WIDGETS } from "../fields/widgets/widgets.js"
import { type Change, eachAffected } from "../list/change.js"
import { Feature } from "../list/features/feature.js"
import type { Item } from "../list/item.js"

/** A feature that keeps something true to the items' values, whoever writes them. */
export abstract class ValueFollower extends Feature {
  static stage = "followers" as const

  readonly #outdated = new Set<Item>()
  readonly #heard = new Map<EventTarget, AbortController>()

  protected abstract get isUsed(): boolean

  /** Runs inside a change. The items may have other values than before, or may have been removed. */
  protected abstract follow(items: Item[]): void

  override stop(): void {
    for (const watch of this.#heard.values()) watch.abort()
    this.#heard.clear()
  }

  override render(change: Change): void {
    if (!this.isUsed) return
    const { list } = this
    if (list.isConnected) for (const root of list.scan.roots) this.#listenAt(root)
    eachAffected(change, list.items, change.isFresh || change.values.size > 0, (item) => this.#outdated.add(item))
    for (const item of change.touched) this.#outdated.add(item)
    this.#followOutdated()
  }

  // A list also writes into the lists in its items.
  override didWrite(control: Control): void {
    const item = this.isUsed && this.list.page.owners.around(control)
    if (!item) return
    const follower = this.list.listOf(item).features.get(this.constructor as new () => ValueFollower)
    if (follower.#outdated.size === 0) queueMicrotask(() => follower.#catchUp())
    follower.#note(item, control)
  }

  override didAct(): void {
    this.#catchUp()
  }

  #listenAt(root: HTMLElement): void {
    if (this.#heard.has(root)) return
    const { list } = this
    const hear = (target: EventTarget | null): void => {
      const item = list.page.owners.around(target as Node, root)
      if (item?.host === list) this.#note(item, target as Control)
      this.#catchUp()
    }
    // On the way down for an event that does not bubble, and on the way up for what the field's own listeners wrote.
    for (const type of ["input", "change"]) {
      for (const capture of [true, false]) list.listen(root, type, ({ target }) => hear(target), capture)
    }
    const watch = new AbortController()
    for (const widget of WIDGETS) widget.watch?.(root, hear, watch.signal)
    this.#heard.set(root, watch)
  }

  #note(item: Item, control: Control): void {
    // Ticking a radio that the items share unticks another, and no event says so.
    const isShared = isRadio(control) && !item.names.parse(control.name)
    for (const affected of isShared ? this.list.items : [item]) this.#outdated.add(affected)
  }

  #catchUp(): void {
    if (this.#outdated.size > 0) this.list.change(() => this.#followOutdated())
  }

  #followOutdated(): void {
    const items = [...this.#outdated]
    this.#outdated.clear()
    this.follow(items)
  }
}
