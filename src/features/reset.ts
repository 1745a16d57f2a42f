import { before, bookmark } from "../dom/place.js"
import { findIn } from "../dom/tree.js"
import {
  adoptAsDefault,
  type Control,
  CONTROL_SELECTOR,
  type ControlState,
  hasState,
  holdsState,
  isHidden,
  setState,
  stateOf,
} from "../fields/control.js"
import type { Change } from "../list/change.js"
import type { ListEditor } from "../list/editor.js"
import type { Item } from "../list/item.js"
import { placeBefore } from "../list/placement.js"
import { Feature } from "./feature.js"
import { moveItems } from "./ordering/moving.js"

/** How an item was when it loaded. */
interface Baseline {
  wasFlagged: boolean
  /** Where the item stood, from its first move on. Items that never move keep their order by themselves. */
  home?: Text
}

/** Puts back the items, order, flags and values that loaded, at every depth. */
export class Reset extends Feature<object, "reset"> {
  static actions = ["reset"]

  readonly #baselines = new Map<Item, Baseline>()
  readonly #states = new WeakMap<Control, ControlState>()

  reset(): void {
    this.#putBack()
    this.emitChange("reset")
  }

  override start(): void {
    const { list } = this
    // On the root, because the list may be moved to another form.
    list.listen(list.element.getRootNode(), "reset", ({ target, defaultPrevented }) => {
      // An outer list resets the lists in its items.
      if (defaultPrevented || !list.belongsTo(target) || list.parent) return
      list.catchUp()
      this.reset()
    })
  }

  override didLoad(): void {
    this.#baselines.clear()
    this.#record(this.list.all, this.list.scan.roots)
  }

  // What a stream brings is the server's, so a reset keeps it.
  override didRender({ isRescan, touched }: Change): void {
    if (!isRescan || !this.list.isLoaded) return
    for (const item of this.#baselines.keys()) if (item.state === "gone") this.#baselines.delete(item)
    const streamed = [...touched].filter((item) => !this.#baselines.has(item) && item.state !== "gone" && !item.isNew)
    const nodes = streamed.flatMap((item) => item.nodes)
    this.#record(streamed, nodes)
  }

  override willMove(item: Item): void {
    const baseline = this.#baselines.get(item)
    if (baseline) baseline.home ??= bookmark(placeBefore(item))
  }

  override keeps(item: Item): true | undefined {
    return this.#baselines.has(item) || undefined
  }

  #record(items: Item[], nodes: Node[]): void {
    for (const item of items) this.#baselines.set(item, { wasFlagged: item.isFlagged })
    for (const control of findIn<Control>(nodes, CONTROL_SELECTOR)) {
      if (holdsState(control)) this.#states.set(control, stateOf(control))
    }
  }

  #putBack(): void {
    const { list } = this
    list.features.notify("settle")
    list.change((editor) => {
      for (const item of [...list.all, ...list.detached]) if (!this.#baselines.has(item)) editor.discard(item)
      for (const item of [...list.detached]) editor.restore(item)
      for (const item of [...list.all]) this.#restoreFlag(editor, item)
      this.#restoreOrder(editor)
    })
    // Only now, as the features have written positions.
    list.change((editor) => {
      for (const item of list.all) this.#restoreValues(item)
      list.features.notify("didReset")
      editor.touch()
    })
    for (const nested of list.all.flatMap((item) => list.listsIn(item))) {
      if (nested.isLoaded) nested.features.get(Reset).#putBack()
    }
  }

  #restoreFlag(editor: ListEditor, item: Item): void {
    const baseline = this.#baselines.get(item)!
    if (item.isFlagged && !baseline.wasFlagged) {
      editor.restore(item)
    } else if (!item.isFlagged && baseline.wasFlagged) {
      editor.flag(item)
      editor.vanish(item)
    }
  }

  #restoreOrder(editor: ListEditor): void {
    const moved = [...this.#baselines].filter(([item, { home }]) => home?.parentNode && item.state !== "gone")
    if (moved.length > 0)
      moveItems(
        editor,
        moved.map(([item, { home }]) => [item, before(home!)]),
      )
    for (const baseline of this.#baselines.values()) {
      baseline.home?.remove()
      baseline.home = undefined
    }
  }

  // The values become the defaults too, or the form's own reset, which follows ours, would change them again.
  #restoreValues(item: Item): void {
    const controls = item.find<Control>(CONTROL_SELECTOR).filter(holdsState)
    // Ticking one radio unticks another, so all are compared before any is written.
    const changed = controls.filter((control) => !hasState(control, this.#states.get(control) ?? stateOf(control)))
    for (const control of changed) setState(control, this.#states.get(control)!)
    for (const control of controls) {
      adoptAsDefault(control)
      // A hidden input's widget may show it in a field that the form's own reset would clear.
      if (changed.includes(control) || isHidden(control)) this.list.features.notify("didWrite", control)
    }
  }
}
