import { Announcer } from "../../base/accessibility/announcer.js"
import { before, bookmark, isBookmark, type Place } from "../../dom/place.js"
import { remember } from "../../dom/remember.js"
import { type Control, CONTROL_SELECTOR, holdsState, isHidden } from "../../fields/control.js"
import { stateOf, type States } from "../../fields/state.js"
import { widgetOf } from "../../fields/widgets/widgets.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import { isDrawnByField } from "../../list/item_fields.js"
import type { List } from "../../list/list.js"
import { arrange } from "../../list/writing/arranging.js"
import type { ListEditor } from "../../list/writing/editor.js"
import { moveItems } from "../../list/writing/moving.js"
import { placeBefore } from "../../list/writing/placement.js"
import { Baseline } from "./baseline.js"

const RESET = message("reset", "All changes to the list undone.")

/** Puts back the items, order, flags and values that loaded, at every depth. */
export class Reset extends Feature<object, "reset"> {
  static actions = ["reset"]
  static messages = [RESET]

  /** Where each item stood, from its first move on. Items that never move keep their order by themselves. */
  readonly #homes = new Map<Item, Text>()

  reset(): void {
    this.#reclaimItems()
    this.#sendGuestsHome()
    this.#putBack()
    this.feature(Announcer).announce(RESET)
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
    this.#forgetHomes()
  }

  override didRebase(): void {
    this.#forgetHomes()
  }

  override willMove(item: Item): void {
    if (this.feature(Baseline).items.has(item)) remember(this.#homes, item, () => bookmark(placeBefore(item)))
  }

  /** Outer lists go first, as in a tree an inner list may by now stand inside an item that it loaded with. */
  #reclaimItems(): void {
    const { list } = this
    for (const item of this.feature(Baseline).items.keys()) if (item.host !== list) handOver(item, list)
    for (const inner of this.#innerResets) inner.#reclaimItems()
  }

  /** The items that have come from lists outside the one that is reset go back there. */
  #sendGuestsHome(): void {
    for (const item of [...this.list.all, ...this.list.dismissed]) {
      const home = this.feature(Baseline).homeOf(item)
      if (home) handOver(item, home)
    }
    for (const inner of this.#innerResets) inner.#sendGuestsHome()
  }

  get #innerResets(): Reset[] {
    const { list } = this
    if (!list.features.service("group")) return []
    return [...list.all, ...list.dismissed]
      .flatMap((item) => list.listsIn(item))
      .map(({ features }) => features.get(Reset))
  }

  #putBack(): void {
    const { list } = this
    list.features.service("animation")?.settle()
    list.features.notify("willReset")
    list.change((editor) => {
      for (const item of [...list.all, ...list.detached]) if (!this.feature(Baseline).keeps(item)) editor.discard(item)
      editor.admitMany(() => {
        for (const item of [...list.detached]) editor.restore(item)
        for (const item of [...list.all]) this.#restoreFlag(editor, item)
      })
      this.#restoreOrder(editor)
    })
    // Only now, as the features have written positions.
    list.change((editor) => {
      for (const item of list.all) this.#restoreValues(editor, item)
      list.features.notify("didReset")
      editor.touch()
    })
    for (const nested of list.all.flatMap((item) => list.listsIn(item))) {
      if (nested.isLoaded) nested.features.get(Reset).#putBack()
    }
  }

  #restoreFlag(editor: ListEditor, item: Item): void {
    const wasFlagged = this.feature(Baseline).items.get(item)
    if (item.isFlagged && !wasFlagged) {
      editor.restore(item)
    } else if (!item.isFlagged && wasFlagged) {
      editor.flag(item)
      editor.vanish(item)
    }
  }

  #restoreOrder(editor: ListEditor): void {
    const moves = [...this.#homes]
      .filter(([item, home]) => isBookmark(home) && item.state !== "gone" && item.host === this.list)
      .map(([item, home]): [Item, Place] => [item, before(home)])
    if (moves.length > 0) moveItems(editor, moves)
    // After a save or a merge, the server's order is no longer that of the homes.
    arrange(editor, this.list, [...this.feature(Baseline).items.keys()])
    this.#forgetHomes()
  }

  /** For when the items stand where the server has put them, whatever moves came before. */
  #forgetHomes(): void {
    for (const home of this.#homes.values()) if (isBookmark(home)) home.remove()
    this.#homes.clear()
  }

  // The values become the defaults too, or the form's own reset, which follows ours, would change them again.
  #restoreValues(editor: ListEditor, item: Item): void {
    const baseline = this.feature(Baseline)
    const controls = item
      .find<Control>(CONTROL_SELECTOR)
      .filter((control) => holdsState(control) && !isDrawnByField(control, item.names))
    const states: States = controls.map((control) => [control, baseline.stateOf(control) ?? stateOf(control)])
    editor.write(item, states, { asDefault: true })
    // A hidden input's widget may show it in a field that the form's own reset would clear.
    for (const control of controls.filter(isHidden)) this.list.features.notify("didWrite", control)
    for (const control of controls) widgetOf(control)?.willReset?.(control)
  }
}

function handOver(item: Item, home: List): void {
  home.listOf(item).features.service("group")!.handOver(item, home)
}
