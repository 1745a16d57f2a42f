// Runs in the page. What undo and redo must give, worked out from what the screen showed before and after each step.
import { nodesOf } from "./screen.js"

const isSameShape = (one, other) =>
  one.element === other.element &&
  one.children.length === other.children.length &&
  one.children.every((child, index) => isSameShape(child, other.children[index]))

export class ModelHistory {
  #steps = { undo: [], redo: [] }
  /** The latest values of every item, whether it is on screen or not. */
  #values = new Map()

  see(root) {
    for (const { element, name, kind } of nodesOf(root)) this.#values.set(element, { name, kind })
  }

  add(before, after) {
    const writes = nodesOf(before).flatMap(({ element, name: from }) => {
      const to = nodesOf(after).find((node) => node.element === element)?.name ?? from
      return from === to ? [] : { element, from, to }
    })
    const step = { before, after, writes }
    if (!this.#isVoid(step)) this.#steps = { undo: [...this.#steps.undo, step], redo: [] }
  }

  /** The form that must show after a turn, or undefined where there is nothing to turn. */
  turn(direction) {
    const steps = this.#steps[direction]
    while (steps.length > 0 && this.#isVoid(steps.at(-1))) steps.pop()
    const step = steps.pop()
    if (!step) return

    const writes = this.#standing(step).map(({ element, from, to }) => ({ element, from: to, to: from }))
    for (const { element, to } of writes) this.#values.get(element).name = to
    this.#steps[direction === "undo" ? "redo" : "undo"].push({ before: step.after, after: step.before, writes })
    return this.#withValues(step.before)
  }

  /** What was typed since stays. */
  #standing({ writes }) {
    return writes.filter(({ element, to }) => this.#values.get(element).name === to)
  }

  #isVoid(step) {
    return isSameShape(step.before, step.after) && this.#standing(step).length === 0
  }

  #withValues(node) {
    return {
      ...node,
      ...this.#values.get(node.element),
      children: node.children.map((child) => this.#withValues(child)),
    }
  }
}
