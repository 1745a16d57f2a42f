import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { differsNow } from "../../list/writing/editor.js"
import { type Operation, Removal, Reversal, Write } from "./operations.js"

/** Collects what the editors of a page do, until the action that asked for it ends. */
export class Recorder {
  /** One for each running action, innermost last. The first is for what goes on after a dialog, a drag or a key. */
  readonly #frames: Operation[][] = [[]]
  readonly #removals = new WeakMap<Item, Operation[]>()
  #isSkipping = false

  /** What the innermost action has done so far. */
  get pending(): Operation[] {
    return this.#frames.at(-1)!
  }

  get isIdle(): boolean {
    return this.#frames.every(({ length }) => length === 0)
  }

  /** Whether the innermost action was called by a listener of another, which has changed something already. */
  get isNested(): boolean {
    return this.#frames.slice(0, -1).some(({ length }) => length > 0)
  }

  /** What loads is no step, and neither is what is done to a list in an item that is still being built. */
  records({ isLoading, element }: List): boolean {
    return !this.#isSkipping && !isLoading && element.isConnected
  }

  add(operation: Operation): void {
    // No action ends after a morph or a mistake, and a later one must not take their edits for its own.
    if (this.#frames.length === 1 && this.pending.length === 0) setTimeout(() => this.drop())
    this.pending.push(operation)
  }

  /** The item's place is kept for as long as this may bring it back. */
  removalOf(list: List, item: Item): Removal {
    const removal = new Removal(list, [item])
    const earlier = this.#removals.get(item)?.filter(({ isSpent }) => !isSpent) ?? []
    this.#removals.set(item, [...earlier, removal])
    return removal
  }

  mayBringBack(item: Item): boolean {
    return this.#removals.get(item)?.some(({ isSpent }) => !isSpent) ?? false
  }

  /** Takes the operations that pass the test out of the pending ones. */
  take(isWanted: (operation: Operation) => boolean = () => true): Operation[] {
    return takeFrom(this.pending, isWanted)
  }

  /** The same for all running actions, the outermost first. */
  takeFromAll(isWanted: (operation: Operation) => boolean): Operation[] {
    return this.#frames.flatMap((frame) => takeFrom(frame, isWanted))
  }

  drop(isUnwanted?: (operation: Operation) => boolean): void {
    for (const operation of this.take(isUnwanted)) if (!operation.isKept) operation.spend()
  }

  /** What the work leaves pending becomes a part of the action around it. */
  run<Result>(work: () => Result): Result {
    this.#frames.push([])
    try {
      return work()
    } finally {
      const isVoid = (operation: Operation): boolean => operation instanceof Write && !differsNow(operation.overwritten)
      const left = this.#frames.pop()!.filter((operation) => !isVoid(operation))
      // A call that has changed no item and no field fires no `change`, so nothing would end its step.
      const hasNoEnd = this.isIdle && left.every((operation) => operation instanceof Reversal)
      if (!hasNoEnd) for (const operation of left) this.add(operation)
    }
  }

  skip<Result>(work: () => Result, isSkipping = true): Result {
    const wasSkipping = this.#isSkipping
    this.#isSkipping = isSkipping
    try {
      return work()
    } finally {
      this.#isSkipping = wasSkipping
    }
  }
}

function takeFrom(frame: Operation[], isWanted: (operation: Operation) => boolean): Operation[] {
  const taken: Operation[] = []
  for (const operation of frame.splice(0)) (isWanted(operation) ? taken : frame).push(operation)
  return taken
}
