import { Announcer } from "../../base/accessibility/announcer.js"
import { Focus } from "../../base/accessibility/focus.js"
import { ActionControls } from "../../base/limits/action_controls.js"
import { Limits } from "../../base/limits/limits.js"
import { withdrawAll } from "../../base/removing/bulk.js"
import { confirmationFor } from "../../base/removing/confirmation.js"
import { canTellServer } from "../../base/removing/flagging.js"
import { Removing } from "../../base/removing/removing.js"
import { minOf } from "../../list/bounds.js"
import type { Change } from "../../list/change.js"
import type { ActionParams } from "../../list/features/action_params.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"

const CLEARED = message("cleared", "Items removed. {count} remaining.")

/** Removes items from the end, down to `min`. */
export class Clear extends Feature<object, "clear"> {
  static actions = ["clear"]
  static messages = [CLEARED]

  static isUsedIn({ scan }: List): boolean {
    return Clear.actions.some((action) => scan.offers(action))
  }

  readonly #controls = new ActionControls(this.list, "clear")
  #isAsking = false

  /** Runs to its end at once, unless a dialog or a listener has to be waited for. */
  async clear(params: ActionParams): Promise<void> {
    const { list } = this
    const last = list.items.findLast(({ state }) => state === "live")
    if (this.#isAsking || !last || !this.feature(Limits).checkMin(last)) return
    const focused = document.activeElement
    const unasked = [...list.items]
    const agreed = new Set<Item>()

    this.#isAsking = true
    try {
      const answer = confirmationFor(list, params) ?? true
      if (!(typeof answer === "boolean" ? answer : await answer))
        return list.features.service("debugLog")?.didRefuse("it was not confirmed", undefined, "clear")
      // Where a listener keeps an item, an earlier one goes in its place.
      while (unasked.length > 0 && this.#spare() > 0) {
        const verdicts = this.#ask(unasked, agreed)
        if (verdicts.length > 0) await Promise.all(verdicts)
      }
    } finally {
      this.#isAsking = false
      for (const item of agreed) item.transition("resume")
    }
    const spare = this.#spare()
    const going = spare > 0 ? list.items.filter((item) => agreed.has(item)).slice(-spare) : []
    if (going.length > 0) this.#takeOut(going, focused)
  }

  override render(change: Change): void {
    this.#controls.render(change, this.feature(Limits).atMin)
  }

  /** How many items may go, if all that wait to be removed go too. */
  #spare(): number {
    const { list } = this
    list.catchUp()
    return list.items.filter(({ state }) => state === "live").length - minOf(list.settings)
  }

  /** Asks about as many items as may go, and holds those that are not refused. Returns the answers still to come. */
  #ask(unasked: Item[], agreed: Set<Item>): Promise<void>[] {
    const verdicts: Promise<void>[] = []
    for (let spare = this.#spare(); spare > 0 && unasked.length > 0;) {
      const item = unasked.pop()!
      if (item.state !== "live" || !canTellServer(item)) continue
      const heed = (mayGo: boolean): void => {
        if (mayGo) return
        agreed.delete(item)
        item.transition("resume")
      }
      item.transition("hold")
      agreed.add(item)
      const index = this.list.items[unasked.length] === item ? unasked.length : undefined
      const verdict = this.feature(Removing).askListeners(item, index)
      if (typeof verdict === "boolean") heed(verdict)
      else verdicts.push(verdict.then(heed))
      if (verdict) spare--
    }
    return verdicts
  }

  #takeOut(removed: Item[], focused: Element | null): void {
    const { list } = this
    // A person who went on to another field while this waited stays there.
    const { activeElement, body } = document
    const takesFocus =
      activeElement === focused ||
      activeElement === body ||
      removed.some(({ element }) => element.contains(activeElement))
    const report = list.change((editor) => {
      const report = withdrawAll(list, editor, removed)
      list.features.service("undo")?.markStep()
      return report
    })
    if (takesFocus) this.feature(Focus).afterRemoval(list.items.length)
    this.feature(Announcer).announce(CLEARED)
    report()
    this.emitChange("clear")
  }
}
