import type { Item } from "../list/item.js"
import type { List } from "../list/list.js"
import * as markers from "../page/markers.js"
import { impose, liftAll } from "../page/overrides.js"
import { findIn } from "../page/tree.js"
import { visibleParts } from "./concealment.js"

const KIND = "data-nested-form-animation"
const DURATION = "--nested-form-duration"
const HEIGHT = "--nested-form-height"

/** Sets the classes that the stylesheet animates. Timers end each animation, so nothing waits on the stylesheet. */
export class Animator {
  readonly #list: List
  readonly #running = new Map<Item, () => void>()

  constructor(list: List) {
    this.#list = list
  }

  get isOn(): boolean {
    const { animation, animationDuration } = this.#list.settings
    return animation !== "" && animationDuration > 0 && !matchMedia("(prefers-reduced-motion: reduce)").matches
  }

  isAnimating(item: Item): boolean {
    return this.#running.has(item)
  }

  enter(items: Item[]): void {
    if (!this.isOn) return
    const live = items.filter((item) => this.#list.items.includes(item))
    for (const element of live.flatMap(visibleParts)) element.classList.add(markers.ENTER_CLASS)
    this.#run(live, markers.ENTER_ACTIVE_CLASS)
  }

  /** Calls back once, when the item is out of sight. */
  exit(item: Item, done: () => void): void {
    this.finish(item)
    this.#run([item], markers.EXIT_CLASS, done)
    for (const element of visibleParts(item)) impose(element, "inert", true)
  }

  finish(item: Item): void {
    this.#running.get(item)?.()
  }

  finishAll(): void {
    for (const finish of this.#running.values()) finish()
  }

  /** Turbo may have cached the page half way through an animation, a drag or a request. */
  clearLeftovers(): void {
    const { roots } = this.#list.survey
    for (const element of findIn(roots, markers.LEAVING_SELECTOR)) element.remove()
    for (const selector of [`[${KIND}]`, `.${markers.DRAGGING_CLASS}`]) findIn(roots, selector).forEach(settle)
    liftAll(roots, "aria-busy")
  }

  #run(items: Item[], activeClass: string, done?: () => void): void {
    const { animation, animationDuration } = this.#list.settings
    // All are measured before any is changed, so the browser lays the page out once.
    const heights = items.flatMap(visibleParts).map((element) => [element, getComputedStyle(element).height] as const)
    for (const [element, height] of heights) {
      element.style.setProperty(HEIGHT, height)
      element.style.setProperty(DURATION, `${animationDuration}ms`)
      element.setAttribute(KIND, animation)
      element.classList.add(activeClass)
    }
    for (const item of items) {
      const elements = visibleParts(item)
      const finish = (): void => {
        clearTimeout(timer)
        this.#running.delete(item)
        elements.forEach(settle)
        done?.()
      }
      const timer = setTimeout(finish, animationDuration)
      this.#running.set(item, finish)
    }
  }
}

function settle(element: HTMLElement): void {
  element.classList.remove(...markers.MOTION_CLASSES)
  element.removeAttribute(KIND)
  element.style.removeProperty(HEIGHT)
  element.style.removeProperty(DURATION)
  impose(element, "inert", false)
}
