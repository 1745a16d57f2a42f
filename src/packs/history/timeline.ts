import type { Operation } from "../undoing/operations.js"
import type { Recorder } from "../undoing/recorder.js"
import { MOST_STEPS } from "../undoing/undo.js"
import { FormStep } from "./form_step.js"

export type Direction = "undo" | "redo"

/** The steps of one form that can be undone, and those that can be redone. */
export class Timeline {
  /** Each shows on the controls of one list what can be done. */
  readonly watchers = new Set<() => void>()
  readonly #recorder: Recorder
  readonly #steps: Record<Direction, FormStep[]> = { undo: [], redo: [] }
  /** During a carry: what its moves have done so far. */
  #held: { operations: Operation[]; label: string } | undefined
  #isCheckDue = false
  #toldAbilities = ""

  constructor(recorder: Recorder) {
    this.#recorder = recorder
  }

  has(direction: Direction): boolean {
    return this.#steps[direction].length > 0
  }

  /** The step that is next in that direction. */
  next(direction: Direction): FormStep | undefined {
    this.#commitHeld()
    this.#dropImpossible()
    return this.#steps[direction].at(-1)
  }

  add(operations: Operation[], label: string): void {
    if (this.#held) this.#held = { operations: [...this.#held.operations, ...operations], label }
    else this.#commit(new FormStep(operations, label))
  }

  hold(): (hasChanged: boolean) => void {
    this.#held = { operations: [], label: "" }
    return (hasChanged) => {
      if (hasChanged) this.#commitHeld()
      for (const operation of this.#held?.operations ?? []) operation.spend()
      this.#held = undefined
    }
  }

  /** Takes the next step back. What the editors record meanwhile is the step that leads the other way. */
  turn(direction: Direction): void {
    const recorder = this.#recorder
    const step = this.#steps[direction].pop()!
    const [fireEvents, recorded] = recorder.run(
      () => [recorder.skip(() => step.takeBack(), false), recorder.take()] as const,
    )
    const inverse = new FormStep(recorded, step.label)
    if (!inverse.isEmpty) this.#steps[direction === "undo" ? "redo" : "undo"].push(inverse)
    fireEvents()
    inverse.noteWritten()
    this.#dropImpossible()
  }

  clear(): void {
    for (const steps of Object.values(this.#steps)) for (const step of steps.splice(0)) step.spend()
    this.#tellWatchers()
  }

  /** Others may have changed the form. Half way through their work no step can be judged, so this waits for its end. */
  checkSoon(): void {
    if (this.#isCheckDue || !(this.has("undo") || this.has("redo"))) return
    this.#isCheckDue = true
    queueMicrotask(() => {
      this.#isCheckDue = false
      if (this.#recorder.isIdle && !this.#held) this.#dropImpossible()
    })
  }

  #commitHeld(): void {
    if (this.#held) this.#commit(new FormStep(this.#held.operations.splice(0), this.#held.label))
  }

  #commit(step: FormStep): void {
    if (step.isEmpty) return
    const { undo, redo } = this.#steps
    undo.push(step)
    for (const outdated of [...redo.splice(0), ...undo.splice(0, undo.length - MOST_STEPS)]) outdated.spend()
    this.#tellWatchers()
  }

  // An earlier step can be judged only when those after it have been taken back.
  #dropImpossible(): void {
    for (const steps of Object.values(this.#steps)) {
      while (steps.at(-1)?.isPossible === false) steps.pop()!.spend()
    }
    this.#tellWatchers()
  }

  // A tree has a watcher in every node.
  #tellWatchers(): void {
    const abilities = `${this.has("undo")} ${this.has("redo")}`
    if (abilities === this.#toldAbilities) return
    this.#toldAbilities = abilities
    for (const watcher of this.watchers) watcher()
  }
}
