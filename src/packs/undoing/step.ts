import { Limits } from "../../base/limits/limits.js"
import { remember } from "../../dom/remember.js"
import type { Control } from "../../fields/control.js"
import type { List } from "../../list/list.js"
import { reportEdits } from "../../list/writing/edit_reports.js"
import { differsNow } from "../../list/writing/editor.js"
import { type Operation, Write } from "./operations.js"

/** The operations of one action, which are taken back as one. */
export class Step {
  /** In the order in which they are taken back: the latest first, and the writes after all others. */
  #operations: Operation[]

  constructor(recorded: Operation[]) {
    const structural = recorded.filter((operation) => !(operation instanceof Write))
    this.#operations = [...structural.toReversed(), ...netWritesAmong(recorded)]
    for (const operation of this.#operations) operation.isKept = true
  }

  /** The steps of an outer and an inner list may share operations, which either can take back. */
  get operations(): Operation[] {
    return (this.#operations = this.#operations.filter(({ isSpent }) => !isSpent))
  }

  get isEmpty(): boolean {
    return this.operations.length === 0
  }

  all<Kind extends Operation>(kind: abstract new (...given: never[]) => Kind): Kind[] {
    return this.operations.filter((operation): operation is Kind => operation instanceof kind)
  }

  /** Whether no list would pass its `max`. A refusal is announced. */
  fits(): boolean {
    const growths = new Map<List, number>()
    for (const { list, growth } of this.operations) growths.set(list, (growths.get(list) ?? 0) + growth)
    return [...growths].every(([list, growth]) => growth <= 0 || list.features.get(Limits).checkMax(growth))
  }

  /** Ends the animations of its items. That fires `after-remove`, whose listeners may do anything. */
  settle(): void {
    for (const { list, items } of this.operations) {
      for (const item of items) list.features.service("animation")?.settle(item)
    }
  }

  /** Returns a function that fires the events of the written fields. Call it once every change has ended. */
  takeBack(): () => void {
    const { operations } = this
    const writes = this.all(Write)
    const changing = writes.map(({ overwritten }) => overwritten).filter(differsNow)
    takeBackAll(operations)
    this.spend()

    return () => {
      reportEdits(changing)
      // A listener may have overwritten one field because of another, as a product sets a price.
      const spoiled = writes.filter(({ overwritten }) => differsNow(overwritten))
      takeBackAll(spoiled)
      reportEdits(spoiled.map(({ overwritten }) => overwritten))
    }
  }

  spend(): void {
    for (const operation of this.operations) operation.spend()
  }
}

/** Only the first state of each control counts, and only if the control has another by now. */
function netWritesAmong(recorded: Operation[]): Write[] {
  const firsts = new Map<Control, Write>()
  for (const write of recorded) if (write instanceof Write) remember(firsts, write.overwritten.control, () => write)
  return [...firsts.values()].filter(({ overwritten }) => differsNow(overwritten))
}

function takeBackAll(operations: Operation[]): void {
  for (const ofOneList of runsOf(operations, ({ list }) => list)) {
    ofOneList[0]!.list.change((editor) => {
      for (const run of runsOf(ofOneList, ({ constructor }) => constructor)) run[0]!.takeBack(editor, run)
    })
  }
}

function runsOf(operations: Operation[], traitOf: (operation: Operation) => unknown): Operation[][] {
  const runs: Operation[][] = []
  for (const operation of operations) {
    const run = runs.at(-1)
    if (run && traitOf(run[0]!) === traitOf(operation)) run.push(operation)
    else runs.push([operation])
  }
  return runs
}
