import { type Control, isCheckbox } from "../../fields/control.js"
import type { Change } from "../../list/change.js"
import { ActionParams } from "../../list/features/action_params.js"
import type { WrapperDetail } from "../../list/features/events.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { ListEditor } from "../../list/writing/editor.js"
import { Announcer } from "../accessibility/announcer.js"
import { Focus } from "../accessibility/focus.js"
import { ActionControls } from "../limits/action_controls.js"
import { Limits } from "../limits/limits.js"
import { closeModals } from "./concealment.js"
import { confirmationFor } from "./confirmation.js"
import { canTellServer, staysFlagged } from "./flagging.js"

const REMOVED = message("removed", "Item removed. {count} remaining.")

export interface RemoveEvents {
  "before-remove": WrapperDetail & { waitUntil(verdict: unknown): void }
  "after-remove": WrapperDetail & { flagged: boolean }
}

export class Removing extends Feature<RemoveEvents, "remove"> {
  static actions = ["remove"]
  static messages = [REMOVED]

  readonly #controls = new ActionControls(this.list, "remove")

  /** Runs to its end at once, unless a dialog, a listener or the server has to be waited for. */
  async remove(item: Item, params?: ActionParams): Promise<boolean> {
    const { list } = this
    if (item.state !== "live" || !this.feature(Limits).checkMin(item)) return false
    const focused = document.activeElement
    const mustTellServer = !params?.get("url") && !this.#isDeclaredNew(item)
    if (mustTellServer && !canTellServer(item)) return this.#refuse(item, "its flag or id is disabled")
    let deletion: Promise<Item | undefined> | undefined
    let leaving: Item | undefined = item

    item.transition("hold")
    try {
      const answer = confirmationFor(list, params)
      if (answer !== undefined) {
        const isConfirmed = typeof answer === "boolean" ? answer : await answer
        if (!isConfirmed) return this.#refuse(item, "it was not confirmed")
        if (!this.#mayGo(item)) return false
      }
      const verdict = this.askListeners(item)
      if (typeof verdict !== "boolean" && !(await verdict)) return this.#refuse(item, "waitUntil did not agree")
      if (!verdict || !this.#mayGo(item)) return false
      deletion = params && list.features.service("serverDelete")?.deleteRecord(item, params)
      if (deletion) leaving = await deletion
    } finally {
      item.transition("resume")
    }
    if (!leaving) return false

    // A person who went on to another field while this one waited stays there.
    const { activeElement, body } = document
    const isFocusIdle = activeElement === focused || activeElement === body || leaving.element.contains(activeElement)
    this.#takeOut(leaving, deletion !== undefined, params !== undefined && isFocusIdle)
    return true
  }

  /** Fires `before-remove`. The answer is a promise only if a listener called `waitUntil`. */
  askListeners(item: Item, index?: number): boolean | Promise<boolean> {
    const verdicts: unknown[] = []
    const waitUntil = (verdict: unknown): void => void verdicts.push(verdict)
    if (!this.emit("before-remove", { wrapper: item.element, waitUntil }, item, index)) return false
    if (verdicts.length === 0) return true
    return Promise.all(verdicts).then(
      (all) => !all.includes(false),
      () => false,
    )
  }

  /**
   * Removes the items, each given with its index. Counts and form data change now, whatever an animation still shows.
   * Call the result once the change has ended: it fires `after-remove` for the items that are not animated.
   */
  withdraw(editor: ListEditor, items: [Item, number][], { isDeleted = false, animates = true }): () => void {
    const { list } = this
    const vanish = (gone: Item[]): void =>
      isDeleted ? gone.forEach((item) => editor.discard(item)) : editor.vanish(...gone)
    const immediate = new Map<Item, () => void>()

    for (const [item, index] of items) {
      const flagged = !isDeleted && !this.#isDeclaredNew(item) && staysFlagged(item)
      const finish = (): void => void this.emit("after-remove", { wrapper: item.element, flagged }, item, index)
      const endExit = (): void => {
        list.change(() => vanish([item]))
        finish()
      }
      closeModals(item)
      if (flagged) editor.flag(item)
      else editor.dismiss(item)
      if (!isDeleted) list.features.notify("didRemove", item)
      const isAnimated = animates && list.features.service("animation")?.leave(item, endExit)
      if (!isAnimated) immediate.set(item, finish)
    }
    vanish([...immediate.keys()])
    return () => immediate.forEach((finish) => finish())
  }

  override start(): void {
    this.list.listen(this.list.element, "change", ({ target }) => this.#noteTick(target as Control))
  }

  override render(change: Change): void {
    this.#controls.render(change, this.feature(Limits).atMin)
  }

  #isDeclaredNew(item: Item): boolean {
    return this.list.features.service("dialect")?.declaresNew(item) ?? false
  }

  #refuse(item: Item, reason: string): false {
    this.list.features.service("debugLog")?.didRefuse(reason, item, "remove")
    return false
  }

  #mayGo(item: Item): boolean {
    this.list.catchUp()
    return item.isLive && this.feature(Limits).checkMin(item)
  }

  #takeOut(item: Item, isDeleted: boolean, takesFocus: boolean): void {
    const { list } = this
    const index = list.items.indexOf(item)
    const fireAfterRemove = list.change((editor) => this.withdraw(editor, [[item, index]], { isDeleted }))
    if (takesFocus) this.feature(Focus).afterRemoval(index)
    this.feature(Announcer).announce(REMOVED)
    fireAfterRemove()
    this.emitChange("remove", item, index)
  }

  // Ticking a flag by hand is a request to remove, which may be refused. The removal ticks the box again.
  #noteTick(box: Control): void {
    const { list } = this
    const item = isCheckbox(box) ? list.itemAround(box) : undefined
    if (!item?.flags.includes(box)) return
    if (item.isLive && box.checked) {
      box.checked = false
      if (!list.kind.wiring.carriesAction(box, "remove")) void this.remove(item, new ActionParams(list, box))
    } else {
      list.invalidate(item)
      list.catchUp()
    }
  }
}
