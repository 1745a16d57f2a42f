import type { List } from "../../list/list.js"
import { Moves } from "../ordering/moves.js"
import { levelsOf, takesItems } from "./members.js"

/** The lists to which items go on from the top (-1) and from the bottom (1) of a list. */
type Links = Record<number, List | undefined>

/** Knows which lists of a group follow each other at one depth. A change to any list of the page may alter that. */
export class Neighbours {
  /** The connected lists that have a group. */
  readonly lists = new Set<List>()
  readonly #links = new WeakMap<List, Links>()
  #isOutdated = false

  of(list: List, direction: number): List | undefined {
    return this.#links.get(list)?.[direction]
  }

  /** The same, but as the page is at this very moment. */
  find(list: List, direction: number): List | undefined {
    this.#isOutdated = true
    this.#update()
    return this.of(list, direction)
  }

  /** Many lists may render in a row, so the links are worked out once, when they are done. */
  outdate(): void {
    if (this.#isOutdated || this.lists.size === 0) return
    this.#isOutdated = true
    queueMicrotask(() => this.#update())
  }

  #update(): void {
    if (!this.#isOutdated) return
    const unvisited = new Set(this.lists)
    for (const list of unvisited) {
      for (const level of levelsOf(list)) {
        for (const member of level) unvisited.delete(member)
        this.#link(level.filter(takesItems))
      }
    }
    this.#isOutdated = false
  }

  #link(level: List[]): void {
    level.forEach((list, index) => this.#setLinks(list, { [-1]: level[index - 1], 1: level[index + 1] }))
  }

  #setLinks(list: List, links: Links): void {
    const hasOtherEnds = [-1, 1].some((direction) => !this.of(list, direction) !== !links[direction])
    this.#links.set(list, links)
    if (hasOtherEnds) list.features.get(Moves).markEnds()
  }
}
