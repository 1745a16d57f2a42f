import { checkItemCount, MAX, MIN, minOf } from "../../list/bounds.js"
import type { Change } from "../../list/change.js"
import { Feature, message, type Message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import { valueAttribute } from "../../list/settings.js"
import { textKind } from "../../list/values.js"
import { Announcer } from "../accessibility/announcer.js"

export type LimitBehavior = "disable" | "hide" | "error"

const LIMIT_BEHAVIOR = textKind<LimitBehavior>("disable, hide or error", /^(disable|hide|error)$/)(
  "limitBehavior",
  "disable",
)
const LIMIT_REACHED = message("limitReached", "No more than {limit} allowed.")
const MINIMUM_REACHED = message("minimumReached", "At least {minimum} required.")

export interface LimitEvents {
  "limit-reached": { limit: number; current: number }
  "minimum-reached": { minimum: number; current: number }
}

/** `min` and `max`. The features that add or remove ask here first. */
export class Limits extends Feature<LimitEvents> {
  static values = [MIN, MAX, LIMIT_BEHAVIOR]
  static messages = [LIMIT_REACHED, MINIMUM_REACHED]

  #count = 0
  /** The limit that the list has just come to. Its controls are disabled from now on, so no refusal would tell of it. */
  #reached: Message | undefined

  /** How a control that adds must show itself, if the list is full. */
  get atMax(): LimitBehavior | undefined {
    return this.list.items.length >= this.value(MAX) ? this.value(LIMIT_BEHAVIOR) : undefined
  }

  get atMin(): LimitBehavior | undefined {
    const min = minOf(this.list.settings)
    return min > 0 && this.list.items.length <= min ? this.value(LIMIT_BEHAVIOR) : undefined
  }

  /** Whether this many more items may come in. A refusal is announced. */
  checkMax(more = 1): boolean {
    const [current, limit] = [this.list.items.length, this.value(MAX)]
    if (current + more <= limit) {
      checkItemCount(current + more, "One more")
      return true
    }
    return this.refuseOver(limit, current)
  }

  /** Whether the item may go, if all others that wait to be removed go too. A refusal is announced. */
  checkMin(item: Item): boolean {
    const { items, settings } = this.list
    const minimum = minOf(settings)
    if (minimum === 0 || items.filter((other) => other !== item && other.state !== "pending").length >= minimum)
      return true
    return this.refuseUnder(minimum, items.length, item)
  }

  refuseOver(limit: number, current: number): false {
    this.feature(Announcer).announce(LIMIT_REACHED, { limit })
    this.list.features.service("debugLog")?.didRefuse(`max is ${limit}`)
    this.emit("limit-reached", { limit, current })
    return false
  }

  refuseUnder(minimum: number, current: number, item?: Item): false {
    this.feature(Announcer).announce(MINIMUM_REACHED, { minimum })
    this.list.features.service("debugLog")?.didRefuse(`min is ${minimum}`, item, item && "remove")
    this.emit("minimum-reached", { minimum, current })
    return false
  }

  override render(change: Change): void {
    this.#followCount()
    if (!change.concerns(MIN, MAX) || this.value(MIN) <= this.value(MAX)) return
    const { identifier } = this.list.kind
    const [min, max] = [MIN, MAX].map((value) => `${valueAttribute(identifier, value.name)}="${this.value(value)}"`)
    this.list.reportOnce(`${min} is ignored, as it is above ${max}. Lower min or raise max.`)
  }

  override didAct(): void {
    if (this.#reached) this.feature(Announcer).append(this.#reached)
    this.#reached = undefined
  }

  #followCount(): void {
    const { items, isLoaded } = this.list
    const growth = items.length - this.#count
    this.#count = items.length
    if (growth === 0) return

    this.#reached = undefined
    if (isLoaded && growth > 0 && this.atMax) this.#reached = LIMIT_REACHED
    if (isLoaded && growth < 0 && this.atMin) this.#reached = MINIMUM_REACHED
    // If a stream or a morph made the change, no action ends, and a later one must not tell of it.
    if (this.#reached) queueMicrotask(() => (this.#reached = undefined))
  }
}
