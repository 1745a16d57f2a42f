import { Focus } from "../../base/accessibility/focus.js"
import { REMOVED } from "../../dom/markers.js"
import { remember } from "../../dom/remember.js"
import { unfoldAround } from "../../dom/tree.js"
import type { Params } from "../../list/features/hooks.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { Arrival, Removal, Write } from "../undoing/operations.js"
import type { Step } from "../undoing/step.js"
import { Undo } from "../undoing/undo.js"

/** What taking a step back does, as the person and the listeners must be shown. Make it before the step is taken back. */
export class Outcome {
  /** By list, the items that come, go, move or are written. */
  readonly #changed = new Map<List, Set<Item>>()
  readonly #hadFocus = document.activeElement !== document.body
  readonly #returning: Item[]
  /** The list and the index of each item that leaves. */
  readonly #leaving: [List, number][]

  constructor(step: Step) {
    for (const operation of step.operations) {
      const items = operation instanceof Write ? [operation.overwritten.item] : operation.items
      remember(this.#changed, operation.list, () => new Set())
      for (const item of items) this.#note(item, operation.list, operation.list.listOf(item))
    }
    this.#returning = step.all(Removal).flatMap(({ items }) => items)
    this.#leaving = step.all(Arrival).map(({ list, items }) => [list, list.indexOf(items[0]!)])
  }

  /** Scrolls to the change. A button keeps the focus, so that it can be pressed again, unless an item has come back. */
  show(params: Params | undefined): void {
    const returned = this.#returning.find(isInSight)
    const changed = returned ?? [...this.#changed.values()].flatMap((items) => [...items]).find(isInSight)
    const [list, index = 0] = this.#leaving.findLast(([list]) => list.element.isConnected) ?? []
    const neighbour = list?.items[Math.min(index, list.items.length - 1)]
    const shown = (changed ?? neighbour ?? list)?.element
    if (shown?.parentElement) unfoldAround(shown.parentElement)

    const focused = document.activeElement as HTMLElement
    const hasLostFocus = this.#hadFocus && (focused === document.body || focused.closest(`[${REMOVED}]`) !== null)
    const followsChange = params !== undefined && (returned !== undefined || params.control === undefined)
    if (changed && (hasLostFocus || (followsChange && !changed.element.contains(focused)))) this.#focusIn(changed)
    else if (hasLostFocus) list?.features.get(Focus).afterRemoval(index)
    // jsdom has no such method.
    shown?.scrollIntoView?.({ block: "nearest" })
  }

  /** Tells listeners of the items that are back. Returns each list that has changed, with its item if only one has. */
  welcomeItems(): [List, Item | undefined][] {
    return [...this.#changed].map(([list, items]) => {
      list.features.get(Undo).welcome(this.#returning.filter(({ host, isLive }) => host === list && isLive))
      return [list, items.size === 1 ? [...items][0] : undefined]
    })
  }

  #note(item: Item, ...lists: List[]): void {
    for (const list of lists) remember(this.#changed, list, () => new Set()).add(item)
  }

  #focusIn(item: Item): void {
    const [anyList] = this.#changed.keys()
    anyList!.listOf(item).features.get(Focus).moveInto(item)
  }
}

function isInSight({ isLive, element }: Item): boolean {
  return isLive && element.isConnected
}
