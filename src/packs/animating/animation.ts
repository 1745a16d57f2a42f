import { markRemoved, visibleParts } from "../../base/removing/concealment.js"
import { LEAVING_SELECTOR, PREFIX } from "../../dom/markers.js"
import { overrideAttribute } from "../../dom/overrides.js"
import { findIn } from "../../dom/tree.js"
import { Feature } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { numberKind, valueKind } from "../../list/values.js"

type AnimationName = "" | "fade" | "slide"

const ANIMATION = valueKind("fade or slide", parseAnimation)("animation", "")
const DURATION = numberKind("a number of milliseconds", /^\d+(\.\d+)?$/)("animationDuration", 300)

const KIND = `${PREFIX}animation`
const DURATION_PROPERTY = "--nested-form-duration"
const HEIGHT_PROPERTY = "--nested-form-height"
const ENTER_CLASS = "nested-form-enter"
const ENTER_ACTIVE_CLASS = "nested-form-enter-active"
const EXIT_CLASS = "nested-form-exit-active"

/** Sets the classes that the stylesheet animates. Timers end each animation, so nothing waits on the stylesheet. */
export class Animation extends Feature implements Service<"animation"> {
  static values = [ANIMATION, DURATION]
  static service = "animation" as const

  static isUsedIn({ settings }: List): boolean {
    return settings.get(ANIMATION) !== ""
  }

  static cleanClone(elements: HTMLElement[]): void {
    for (const element of elements) {
      if (element.matches(LEAVING_SELECTOR)) element.remove()
      else if (element.hasAttribute(KIND)) putAtRest(element)
    }
  }

  readonly #running = new Map<Item, () => void>()

  enter(items: Item[]): void {
    if (!this.#isOn) return
    const live = items.filter(({ isLive }) => isLive)
    for (const element of live.flatMap(visibleParts)) element.classList.add(ENTER_CLASS)
    this.#run(live, ENTER_ACTIVE_CLASS)
  }

  leave(item: Item, done: () => void): boolean {
    this.settle(item)
    if (!this.#isOn) return false
    if (item.state === "leaving") this.#mute(item)
    this.#run([item], EXIT_CLASS, done)
    for (const element of visibleParts(item)) overrideAttribute(element, "inert", true)
    return true
  }

  settle(item?: Item): void {
    if (item) this.#running.get(item)?.()
    else for (const finish of this.#running.values()) finish()
  }

  /** Turbo may have cached the page half way through an animation. */
  override willLoad(): void {
    for (const mark of [LEAVING_SELECTOR, `[${KIND}]`]) Animation.cleanClone(findIn(this.list.scan.roots, mark))
  }

  /** After a morph, the elements of the items that were on their way may be the server's. */
  override load(): void {
    this.settle()
  }

  get #isOn(): boolean {
    const isAsked = this.value(ANIMATION) !== "" && this.value(DURATION) > 0
    return isAsked && !matchMedia("(prefers-reduced-motion: reduce)").matches
  }

  /** Keeps an item that only waits for its animation to end out of the form's data. */
  #mute(item: Item): void {
    // The next item takes over its key, and with that its ids and radio groups.
    this.list.features.service("keys")?.takeNextKey(item)
    for (const control of markRemoved(item, "leaving")) overrideAttribute(control, "disabled", true)
  }

  #run(items: Item[], activeClass: string, done?: () => void): void {
    const duration = this.value(DURATION)
    // All are measured before any is changed, so the browser lays the page out once.
    const heights = items.flatMap(visibleParts).map((element) => [element, getComputedStyle(element).height] as const)
    for (const [element, height] of heights) {
      element.style.setProperty(HEIGHT_PROPERTY, height)
      element.style.setProperty(DURATION_PROPERTY, `${duration}ms`)
      element.setAttribute(KIND, this.value(ANIMATION))
      element.classList.add(activeClass)
    }
    for (const item of items) {
      const elements = visibleParts(item)
      const finish = (): void => {
        clearTimeout(timer)
        this.#running.delete(item)
        elements.forEach(putAtRest)
        done?.()
      }
      const timer = setTimeout(finish, duration)
      this.#running.set(item, finish)
    }
  }
}

function parseAnimation(text: string): AnimationName | undefined {
  return text === "none" ? "" : text === "fade" || text === "slide" ? text : undefined
}

function putAtRest(element: HTMLElement): void {
  element.classList.remove(ENTER_CLASS, ENTER_ACTIVE_CLASS, EXIT_CLASS)
  element.removeAttribute(KIND)
  element.style.removeProperty(HEIGHT_PROPERTY)
  element.style.removeProperty(DURATION_PROPERTY)
  overrideAttribute(element, "inert", false)
}
