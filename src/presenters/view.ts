import { report } from "../errors.js"
import type { ChangeAction, NestedFormEventName } from "../events.js"
import type { Changes } from "../list/changes.js"
import type { Item } from "../list/item.js"
import type { List } from "../list/list.js"
import { rekey } from "../list/rekeying.js"
import { acceptGuardedValues } from "../list/value_guard.js"
import type { MessageName } from "../options.js"
import { Animator } from "./animator.js"
import { Announcer } from "./announcer.js"
import { conceal, muteFlagged, reveal } from "./concealment.js"
import { mirrorEditables } from "./editables.js"
import { describeItem, type Dispatch, type OwnDetail } from "./emitter.js"
import { updateHandles } from "./handles.js"
import { keysToChange, qualifyBareItems } from "./keys.js"
import { Limits } from "./limits.js"
import { messageFor } from "./messages.js"
import { updateNumbers } from "./numbers.js"
import { updatePositions } from "./positions.js"
import { updateTally } from "./tally.js"
import { findUpdates, type Update } from "./updates.js"

/** What a view is given while a controller is connected to its list. */
export interface Audience {
  dispatch: Dispatch
  refreshed(changes: Changes): void
}

const views = new WeakMap<List, View>()

/** All that follows from a list, and the one step that brings it up to date. */
export class View {
  readonly list: List
  readonly animator: Animator
  readonly announcer: Announcer
  /** Items whose removal waits for an answer. */
  readonly pending = new Set<Item>()
  audience: Audience | undefined
  /** Whether the HTML that the server last sent is prefilled, and recorded for `reset`. */
  isLoaded = false
  readonly #limits: Limits
  #problems: string[] = []
  #asking = false

  static of(list: List): View {
    if (!views.has(list)) views.set(list, new View(list))
    return views.get(list)!
  }

  constructor(list: List) {
    this.list = list
    this.animator = new Animator(list)
    this.announcer = new Announcer(list)
    this.#limits = new Limits(list)
  }

  /** Returns false when a listener canceled. */
  emit<Name extends NestedFormEventName>(name: Name, detail: OwnDetail<Name>, item?: Item, index?: number): boolean {
    if (item) describeItem(detail, item, index ?? this.list.indexOf(item))
    const event = this.audience?.dispatch(name, detail, name.startsWith("before-"))
    // A listener may have altered the item or the list.
    if (name === "before-add") item?.forget()
    this.list.sync()
    return !event?.defaultPrevented
  }

  emitChange(action: ChangeAction, item?: Item, index?: number): void {
    const count = this.list.items.length
    this.emit("change", item ? { action, count, wrapper: item.element } : { action, count }, item, index)
    acceptGuardedValues()
  }

  announce(name: MessageName, number?: number): void {
    if (this.audience && this.list.settings.a11y) this.announcer.say(messageFor(this.list, name, number))
  }

  /** Costs nothing when nothing has changed, and otherwise follows what has. */
  refresh(): void {
    const { list } = this
    list.sync()
    if (!list.changes) return
    if (list.changes.surveyed) list.quietly(() => qualifyBareItems(list))

    const updates = this.#askAboutUpdates(list.changes)
    const { changes } = list
    list.changes = undefined
    if (changes) {
      list.quietly(() => this.#apply(changes, updates))
      this.audience?.refreshed(changes)
    }
    for (const { item, index, allowed } of updates) {
      if (allowed) this.emit("after-update", { wrapper: item.element }, item, index)
    }
  }

  // A listener that calls back in finishes the refresh itself, and is not asked again.
  #askAboutUpdates(changes: Changes): Update[] {
    if (!this.audience || this.#asking) return []
    const updates = findUpdates(this.list, changes)
    this.#asking = true
    for (const update of updates) {
      update.allowed = this.emit("before-update", { wrapper: update.item.element }, update.item, update.index)
    }
    this.#asking = false
    return updates
  }

  #apply(changes: Changes, updates: Update[]): void {
    const { list } = this
    const { surveyed, arrivals, from } = changes
    const unseen = surveyed ? list.all : arrivals
    if (surveyed) this.#reportProblems()

    const keys = keysToChange(list)
    if (keys.size > 0) rekey(list, keys)
    list.backend.account(list.all)
    if (list.survey.hasEditables) unseen.forEach(mirrorEditables)
    for (const item of unseen) if (!item.flagged) reveal(item)
    // Without keys, what a flagged item may post depends on the other items.
    for (const item of list.format?.keyed === false ? list.all : unseen) if (item.flagged) this.#concealFlagged(item)

    updatePositions(list, changes)
    if (list.survey.showsNumbers) {
      const keepingNumber = new Set(updates.filter(({ allowed }) => !allowed).map(({ item }) => item))
      updateNumbers(list, keys.size > 0 ? 0 : from, keepingNumber)
    }
    updateHandles(list, from, unseen)
    this.#limits.update(changes)
    updateTally(list)
    if (surveyed && this.audience) this.announcer.update()
    // Stimulus connects these later, but the form may be read before that.
    for (const item of [...arrivals, ...keys.keys()]) for (const nested of item.lists) View.of(nested).refresh()
  }

  #concealFlagged(item: Item): void {
    muteFlagged(item)
    if (!this.animator.isAnimating(item)) conceal(item)
  }

  #reportProblems(): void {
    if (!this.audience) return
    const { element, settings } = this.list
    for (const problem of settings.problems) if (!this.#problems.includes(problem)) report(problem, element)
    this.#problems = settings.problems
  }
}
