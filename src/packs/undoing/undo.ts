import { Announcer } from "../../base/accessibility/announcer.js"
import { Focus } from "../../base/accessibility/focus.js"
import { ActionControls } from "../../base/limits/action_controls.js"
import { Limits } from "../../base/limits/limits.js"
import type { Change } from "../../list/change.js"
import type { WrapperDetail } from "../../list/features/events.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Overwritten } from "../../list/features/hooks.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import { arrange } from "../../list/writing/arranging.js"
import { type DeepStep, isEmptyStep, reportEdits } from "../../list/writing/deep_step.js"
import { differsNow, type ListEditor } from "../../list/writing/editor.js"

const RESTORED = message("restored", "Item {number} restored.")
const UNDONE = message("undone", "Change undone.")
const MOST_STEPS = 1000

export interface UndoEvents {
  "after-undo": WrapperDetail
}

/** Takes back removals and bulk edits, the latest first. */
export class Undo extends Feature<UndoEvents, "undo"> implements Service<"history"> {
  static actions = ["undo"]
  static messages = [RESTORED, UNDONE]
  static service = "history" as const

  readonly #controls = new ActionControls(this.list, "undo")
  /** The removed items that a step can bring back. */
  readonly #removed = new Set<Item>()
  #steps: DeepStep[] = []

  undo(): void {
    const { list } = this
    const step = this.#steps.at(-1)
    if (!step || !this.#fits(step)) return
    // Ending an exit fires `after-remove`, whose listeners may undo it themselves.
    this.#settle(step)
    if (this.#steps.at(-1) !== step || !this.#fits(step)) return

    const { removed } = step
    const [first] = removed
    const isOneItem = first && removed.length === 1 && step.added.length + step.overwritten.length === 0
    const hadFocus = step.added.some(({ element }) => element.contains(document.activeElement))
    reportEdits(this.#takeBack(step))
    // A listener may have overwritten one field because of another, as a product sets a price.
    const spoiled = step.overwritten.filter(differsNow)
    if (spoiled.length > 0) reportEdits(list.change((editor) => writeBack(editor, spoiled)))
    if (first) this.feature(Focus).afterInsert(first, isOneItem ? RESTORED : UNDONE, true)
    else this.feature(Announcer).announce(UNDONE)
    if (hadFocus && !first) this.feature(Focus).afterRemoval(list.items.length)
    list.features.service("animation")?.enter(removed)
    const indexes = new Map(removed.length > 1 ? list.items.map((item, index) => [item, index]) : [])
    for (const item of removed) this.emit("after-undo", { wrapper: item.element }, item, indexes.get(item))
    this.emitChange("undo", isOneItem ? first : undefined)
  }

  isLatest(step: DeepStep): boolean {
    return this.#steps.at(-1) === step
  }

  override didRemove(item: Item): void {
    this.#removed.add(item)
    this.#steps.push({ removed: [item], added: [], overwritten: [] })
  }

  record(step: DeepStep): void {
    const own = new Set(step.removed)
    this.#steps = this.#steps.filter(({ removed }) => !removed.some((item) => own.has(item)))
    this.#steps.push(step)
    this.list.change((editor) => editor.touch())
  }

  override keeps(item: Item): boolean {
    return this.#removed.has(item)
  }

  /** Leaves to undo only the removals of records, from the last on screen. */
  override didRebase(): void {
    const { all, detached } = this.list
    this.#steps = []
    this.#removed.clear()
    for (const item of [...detached, ...all]) if (!item.isLive) this.didRemove(item)
  }

  override didReset(): void {
    this.didRebase()
  }

  override render(change: Change): void {
    this.#followStates(change)
    const latest = this.#steps.at(-1)
    const takesRoom = !latest || latest.removed.length > 0
    this.#controls.render(change, takesRoom ? this.feature(Limits).atMax : undefined, !latest)
  }

  // The history is trimmed only after the action ends. Until then, each removal of a bulk edit counts as a step.
  override didAct(): void {
    const forgotten = this.#steps.splice(0, this.#steps.length - MOST_STEPS).flatMap(({ removed }) => removed)
    for (const item of forgotten) this.#removed.delete(item)
    const unwanted = forgotten.filter((item) => item.state === "detached" && !this.list.features.keeps(item))
    if (unwanted.length > 0) this.list.change((editor) => unwanted.forEach((item) => editor.discard(item)))
  }

  /** The step's parts in nested lists, but for those that their own `undo` has taken back. */
  #partsOf({ inner = [] }: DeepStep): [Undo, DeepStep][] {
    return inner
      .map(([list, part]): [Undo, DeepStep] => [list.features.get(Undo), part])
      .filter(([undo, part]) => undo.#steps.includes(part))
  }

  #settle(step: DeepStep): void {
    for (const item of [...step.removed, ...step.added]) this.list.features.service("animation")?.settle(item)
    for (const [undo, part] of this.#partsOf(step)) undo.#settle(part)
  }

  #fits(step: DeepStep): boolean {
    const { removed, added, revived = [] } = step
    const growth = removed.length - [...added, ...revived].filter(({ isLive }) => isLive).length
    if (growth > 0 && !this.feature(Limits).checkMax(growth)) return false
    return this.#partsOf(step).every(([undo, part]) => undo.#fits(part))
  }

  /** Returns what it has overwritten in its turn. */
  #takeBack(step: DeepStep): Overwritten[] {
    const { list } = this
    const { removed, added, overwritten, order, reversals = [] } = step
    this.#steps.splice(this.#steps.lastIndexOf(step), 1)
    return list.change((editor) => {
      for (const item of added.toReversed()) if (item.state !== "gone") editor.discard(item)
      for (const item of removed) this.#removed.delete(item)
      const restore = (): void => removed.forEach((item) => editor.restore(item))
      if (removed.length > 1) editor.admitMany(restore)
      else restore()
      if (order) arrange(editor, list, order, { passesOthers: true })
      // Even with nothing to change, the control must show that this step is gone.
      if (removed.length === 0) editor.touch()
      const changed = writeBack(editor, overwritten)
      for (const reverse of reversals) reverse()
      const changedInside = this.#partsOf(step).flatMap(([undo, part]) => undo.#takeBack(part))
      this.#flagAgain(editor, step)
      return [...changed, ...changedInside]
    })
  }

  #flagAgain(editor: ListEditor, { revived = [] }: DeepStep): void {
    for (const item of revived.filter(({ isLive }) => isLive)) {
      editor.flag(item)
      editor.vanish(item)
    }
  }

  // Items may come flagged from the server, and others may bring one back or take its place away.
  #followStates({ touched, isRescan }: Change): void {
    const isBack = (item: Item): boolean => item.isLive && this.#removed.has(item)
    if (isRescan || [...touched].some(isBack)) {
      for (const item of this.#removed) if (item.isLive || item.state === "gone") this.#removed.delete(item)
      this.#steps = this.#steps.filter((step) => {
        step.removed = step.removed.filter((item) => this.#removed.has(item))
        step.added = step.added.filter(({ state }) => state !== "gone")
        step.overwritten = step.overwritten.filter(({ item }) => item.state !== "gone")
        step.inner &&= this.#partsOf(step).map(([undo, part]) => [undo.list, part])
        return !isEmptyStep(step)
      })
    }
    for (const item of touched) if (item.isFlagged && !this.#removed.has(item)) this.didRemove(item)
  }
}

function writeBack(editor: ListEditor, earlier: Overwritten[]): Overwritten[] {
  return editor.record(() => {
    for (const { item, control, state } of earlier) editor.write(item, [[control, state]], { asDefault: true })
  })
}
