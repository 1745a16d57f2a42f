import { Announcer } from "../../base/accessibility/announcer.js"
import { Focus } from "../../base/accessibility/focus.js"
import { ActionControls } from "../../base/limits/action_controls.js"
import { Limits } from "../../base/limits/limits.js"
import { Change } from "../../list/change.js"
import type { WrapperDetail } from "../../list/features/events.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Edit, Params } from "../../list/features/hooks.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { Arrival, type Operation, operationsFor, Removal, Write } from "./operations.js"
import { Recorder } from "./recorder.js"
import { Step } from "./step.js"

const RESTORED = message("restored", "Item {number} restored.")
export const UNDONE = message("undone", "Change undone.")
export const MOST_STEPS = 1000

export interface UndoEvents {
  "after-undo": WrapperDetail
}

/** Takes back the list's own removals and bulk edits, the latest first. Under `history`, the form's history does. */
export class Undo extends Feature<UndoEvents, "undo"> implements Service<"undo"> {
  static actions = ["undo"]
  static messages = [RESTORED, UNDONE]
  static service = "undo" as const

  readonly #recorder = this.list.page.shared(Recorder)
  readonly #controls = new ActionControls(this.list, "undo")
  #steps: Step[] = []

  /** Others may have brought a step's items back, or taken them away. What is left of it can still be undone. */
  get latest(): Step | undefined {
    for (let step = this.#steps.at(-1); step; step = this.#steps.at(-1)) {
      spendFallen(step.operations)
      if (!step.isEmpty) return step
      this.#steps.pop()
    }
  }

  /** Returns whether it took anything back. Without params, code has asked, and the focus stays where it is. */
  undo(params: Params | undefined, takesFocus = params !== undefined): boolean {
    const { list } = this
    if (isUnderHistory(list)) return list.features.service("history")!.undo(params)

    const step = this.latest
    if (!step?.fits()) return false
    step.settle()
    if (this.latest !== step || !step.fits()) return false

    const [removed, added] = [this.#itemsOf(step.all(Removal)), this.#itemsOf(step.all(Arrival))]
    const [first] = removed
    const isOneItem = removed.length === 1 && added.length + step.all(Write).length === 0
    const hadFocus = added.some(({ element }) => element.contains(document.activeElement))
    this.#takeBack(step)
    if (first) this.feature(Focus).afterInsert(first, isOneItem ? RESTORED : UNDONE, takesFocus || hadFocus)
    else this.feature(Announcer).announce(UNDONE)
    if (hadFocus && !first) this.feature(Focus).afterRemoval(list.items.length)
    this.welcome(removed)
    this.emitChange("undo", isOneItem ? first : undefined)
    return true
  }

  /** Animates removed items that are back, and tells listeners of each. */
  welcome(items: Item[]): void {
    const { list } = this
    list.features.service("animation")?.enter(items)
    const indexes = new Map(items.length > 1 ? list.items.map((item, index) => [item, index]) : [])
    for (const item of items) this.emit("after-undo", { wrapper: item.element }, item, indexes.get(item))
  }

  run<Result>(work: () => Result): Result {
    return this.#recorder.run(work)
  }

  skip<Result>(work: () => Result): Result {
    return this.#recorder.skip(work)
  }

  markStep(): boolean {
    const { list } = this
    if (isUnderHistory(list)) return false
    const isInside = ({ list: { element } }: Operation): boolean =>
      list.scan.roots.some((root) => root.contains(element))
    const step = new Step(this.#recorder.pending.filter(isInside))
    if (step.isEmpty) return false

    // Until now, each removal of a bulk edit was a step by itself.
    const own = new Set(step.operations)
    this.#steps = this.#steps.filter(({ operations }) => !own.has(operations[0]!))
    this.#steps.push(step)
    list.change((editor) => editor.touch())
    return true
  }

  override noteEdit(edit: Edit): void {
    if (!this.#recorder.records(this.list)) return
    for (const operation of operationsFor(this.list, edit)) this.#recorder.add(operation)
  }

  override didRemove(item: Item): void {
    const { list } = this
    if (!this.#recorder.records(list)) return
    this.#recorder.add(isUnderHistory(list) ? this.#recorder.removalOf(list, item) : this.#addStepFor(item))
  }

  override keeps(item: Item): boolean {
    return this.#recorder.mayBringBack(item)
  }

  /** Leaves to undo only the removals of records, from the last on screen. */
  override didRebase(): void {
    const { all, detached } = this.list
    const outdated = this.#steps.splice(0)
    const removed = isUnderHistory(this.list) ? [] : [...detached, ...all].filter(({ isLive }) => !isLive)
    for (const item of removed) this.#addStepFor(item)
    for (const step of outdated) step.spend()
    this.#recorder.drop()
  }

  override didReset(): void {
    this.didRebase()
  }

  override render(change: Change): void {
    if (isUnderHistory(this.list)) return
    this.#followStates(change)
    const { latest } = this
    const takesRoom = !latest || this.#itemsOf(latest.all(Removal)).length > 0
    this.#controls.render(change, takesRoom ? this.feature(Limits).atMax : undefined, !latest)
  }

  override didAct(action?: string): void {
    if (action) this.#recorder.drop(({ list }) => !isUnderHistory(list))
    for (const step of this.#steps.splice(0, this.#steps.length - MOST_STEPS)) step.spend()
  }

  #addStepFor(removed: Item): Removal {
    const removal = this.#recorder.removalOf(this.list, removed)
    this.#steps.push(new Step([removal]))
    return removal
  }

  #itemsOf(operations: Operation[]): Item[] {
    return operations.filter(({ list }) => list === this.list).flatMap(({ items }) => items)
  }

  #takeBack(step: Step): void {
    const lists = new Set(step.operations.map(({ list }) => list))
    const fireEvents = this.skip(() => this.list.change(() => step.takeBack()))
    // Even with nothing else to change, the controls must show that this step is gone.
    for (const list of lists.add(this.list)) list.features.get(Undo).render(new Change())
    fireEvents()
  }

  // Items may come flagged from the server, and others may bring one back.
  #followStates({ touched }: Change): void {
    const isBack = (item: Item): boolean => item.isLive && this.keeps(item)
    if ([...touched].some(isBack)) for (const step of this.#steps) spendFallen(step.all(Removal))
    for (const item of touched) if (item.isFlagged && !this.keeps(item)) this.#addStepFor(item)
  }
}

export function isUnderHistory({ features }: List): boolean {
  return features.service("history")?.isOn ?? false
}

function spendFallen(operations: Operation[]): void {
  for (const operation of operations) {
    const mayStandAgain = operation instanceof Arrival && operation.isSetAside
    if (!operation.stands && !mayStandAgain) operation.spend()
  }
}
