import { MORPH_EVENT } from "../adapters/turbo.js"
import { reporting } from "../errors.js"
import { baselines, recordBaseline } from "../list/baseline.js"
import type { Changes } from "../list/changes.js"
import { listSelector } from "../list/identifiers.js"
import { findIn } from "../page/tree.js"
import { mirrorEditables, postEditables } from "../presenters/editables.js"
import type { Dispatch } from "../presenters/emitter.js"
import { handlesOf } from "../presenters/handles.js"
import { blankIdlePositions } from "../presenters/positions.js"
import type { Audience, View } from "../presenters/view.js"
import { Dragging } from "./dragging.js"
import { move } from "./move.js"
import { prefill } from "./prefill.js"
import { reset } from "./reset.js"

/** A list's life in the page: loading, and answering what happens around it. */
export class Connection implements Audience {
  readonly dispatch: Dispatch
  readonly #view: View
  readonly #dragging: Dragging
  #stopListening: (() => void)[] = []
  #morphed = false

  constructor(view: View, dispatch: Dispatch) {
    this.#view = view
    this.dispatch = dispatch
    this.#dragging = new Dragging(view)
  }

  start(): void {
    const view = this.#view
    const { element, watcher } = view.list
    view.audience = this
    watcher.start(() => this.catchUp())
    this.#listen(element, MORPH_EVENT, (event) => this.#noteMorph(event.target as Element))
    this.#listen(element, "keydown", (event) => this.#moveByKey(event as KeyboardEvent))
    this.#listen(element, "input", (event) => this.#mirror(event.target as Element))
    this.#listen(element, "change", (event) => this.#noteFlag(event.target as HTMLInputElement))
    // On the root, because the list may be moved to another form.
    this.#listen(element.getRootNode(), "reset", (event) => this.#resetWithForm(event))
    this.#listen(element.getRootNode(), "formdata", (event) => this.#amend(event as FormDataEvent), true)
    this.#load()
  }

  stop(): void {
    const view = this.#view
    view.animator.finishAll()
    this.#dragging.stop()
    for (const stop of this.#stopListening.splice(0)) stop()
    view.list.watcher.stop()
    view.announcer.stop()
    view.audience = undefined
  }

  /** Takes in whatever others have done to the list. Every action and method begins with it. */
  catchUp(): View {
    const view = this.#view
    if (this.#morphed && view.audience) {
      this.#morphed = view.isLoaded = false
      view.animator.finishAll()
      view.list.forgetItems()
      this.#load()
    }
    view.refresh()
    return view
  }

  refreshed(changes: Changes): void {
    const { list, isLoaded } = this.#view
    this.#dragging.update(changes)
    if (!changes.surveyed || !isLoaded) return
    // What a stream brings is the server's, so a reset keeps it.
    const streamed = list.all.filter((item) => !baselines.has(item) && !item.isNew)
    recordBaseline(
      streamed,
      streamed.flatMap(({ nodes }) => nodes),
    )
  }

  #load(): void {
    const view = this.#view
    const { list } = view
    list.sync()
    if (!view.isLoaded) {
      list.quietly(() => view.animator.clearLeftovers())
      list.note().edited = false
      view.refresh()
      reporting(list.element, () => list.templates.deriveIfNone())
      prefill(list)
      list.clearUndo()
    }
    view.refresh()
    if (!view.isLoaded) recordBaseline(list.all, list.survey.roots)
    view.isLoaded = true
    view.emit("ready", { count: list.items.length })
  }

  #listen(target: EventTarget, type: string, listener: (event: Event) => void, capture = false): void {
    target.addEventListener(type, listener, capture)
    this.#stopListening.push(() => target.removeEventListener(type, listener, capture))
  }

  // A morph may hand an item's element to another record, so nothing that was known about the items holds.
  #noteMorph(target: Element): void {
    const { list } = this.#view
    if (this.#morphed) return
    const isOwn = target.closest(listSelector) === list.element
    const holdsItems = list.all.some(({ element }) => target.contains(element))
    if (!isOwn && !holdsItems) return
    this.#morphed =
      target === list.element ||
      holdsItems ||
      findIn([target], list.settings.wrapper).length > 0 ||
      list.survey.targets("data").includes(target as HTMLElement)
    list.invalidate()
    queueMicrotask(() => this.catchUp())
  }

  #moveByKey(event: KeyboardEvent): void {
    const { list } = this.#view
    const item = list.settings.sortable && list.itemAround(event.target as Node)
    if (
      !item ||
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      !handlesOf(item).includes(event.target as HTMLElement)
    )
      return
    const index = this.catchUp().list.items.indexOf(item)
    const toIndex = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: list.items.length - 1 }[event.key]
    if (toIndex === undefined || index < 0) return
    event.preventDefault()
    move(this.#view, item, toIndex)
    ;(event.target as HTMLElement).scrollIntoView({ block: "nearest" })
  }

  #mirror(target: Element): void {
    const { list } = this.#view
    const item = list.survey.hasEditables && list.itemAround(target)
    if (item) mirrorEditables(item)
  }

  // A person may tick a flag by hand.
  #noteFlag(target: HTMLInputElement): void {
    const { list } = this.#view
    if (target.type !== "checkbox" || !list.itemAround(target)?.flags.includes(target)) return
    list.invalidate()
    this.catchUp()
  }

  #resetWithForm({ target, defaultPrevented }: Event): void {
    // An outer list resets the lists in its items.
    if (!defaultPrevented && this.#isIn(target) && !this.#view.list.parent) reset(this.catchUp())
  }

  #amend({ target, formData }: FormDataEvent): void {
    if (!this.#isIn(target)) return
    const { list } = this.catchUp()
    if (list.survey.hasEditables) for (const item of list.items) postEditables(item, formData)
    blankIdlePositions(list, formData)
  }

  #isIn(form: EventTarget | null): boolean {
    const { element, all } = this.#view.list
    return (element.closest("form") ?? all[0]?.element.querySelector<HTMLInputElement>("[form]")?.form) === form
  }
}
