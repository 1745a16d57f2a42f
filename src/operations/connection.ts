import { MORPH_EVENT } from "../adapters/turbo.js"
import { baselines, recordBaseline } from "../list/baseline.js"
import type { Changes } from "../list/changes.js"
import { listSelector } from "../list/identifiers.js"
import { liftAll } from "../page/overrides.js"
import { findIn } from "../page/tree.js"
import type { Dispatch } from "../presenters/emitter.js"
import type { Audience, View } from "../presenters/view.js"
import { Dragging } from "./dragging.js"
import { amendFormData, mirrorInput, noteTickedFlag, resetWithForm } from "./form_events.js"
import { moveByKey } from "./move.js"
import { prefill } from "./prefill.js"

/** A list's life in the page: it loads, listens, and loads again after a morph. */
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
    this.#listen(element, MORPH_EVENT, (event) => this.#noteMorph(event.target as HTMLElement))
    this.#listen(element, "keydown", (event) => moveByKey(this.catchUp(), event as KeyboardEvent))
    this.#listen(element, "input", (event) => mirrorInput(view, event))
    this.#listen(element, "change", (event) => noteTickedFlag(view, event))
    // On the root, because the list may be moved to another form.
    const root = element.getRootNode()
    this.#listen(root, "reset", (event) => resetWithForm(this.catchUp(), event))
    this.#listen(root, "formdata", (event) => amendFormData(this.catchUp(), event as FormDataEvent), true)
    // Firefox carries `disabled` over a reload, where it would pass for the server's. So ours is lifted on the way out.
    this.#listen(window, "pagehide", () => liftAll(view.list.survey.roots, "disabled"))
    this.#listen(window, "pageshow", (event) => (event as PageTransitionEvent).persisted && this.#reread())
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
    if (this.#morphed && this.#view.audience) this.#load()
    this.#view.refresh()
    return this.#view
  }

  refreshed(changes: Changes): void {
    const { list, isLoaded } = this.#view
    this.#dragging.update(changes)
    if (!changes.surveyed || !isLoaded) return
    // What a stream brings is the server's, so a reset keeps it.
    const streamed = list.all.filter((item) => !baselines.has(item) && !item.isNew)
    const nodes = streamed.flatMap((item) => item.nodes)
    recordBaseline(streamed, nodes)
  }

  #load(): void {
    const view = this.#view
    const { list, animator } = view
    this.#morphed = false
    list.sync()
    if (!view.isLoaded) {
      animator.finishAll()
      list.quietly(() => animator.clearLeftovers())
      list.note().edited = false
      view.refresh()
      list.templates.deriveIfNone()
      prefill(list)
      list.clearUndo()
      view.refresh()
      recordBaseline(list.all, list.survey.roots)
      view.isLoaded = true
    }
    view.refresh()
    view.emit("ready", { count: list.items.length })
  }

  #reread(): void {
    this.#view.list.invalidate()
    this.catchUp()
  }

  #listen(target: EventTarget, type: string, listener: (event: Event) => void, capture = false): void {
    target.addEventListener(type, listener, capture)
    this.#stopListening.push(() => target.removeEventListener(type, listener, capture))
  }

  #noteMorph(target: HTMLElement): void {
    const { list } = this.#view
    if (this.#morphed) return
    const holdsItems = list.all.some(({ element }) => target.contains(element))
    if (!holdsItems && target.closest(listSelector) !== list.element) return
    const bringsItems =
      findIn([target], list.settings.wrapper).length > 0 || list.survey.targets("data").includes(target)
    if (holdsItems || bringsItems || target === list.element) {
      // An item's elements may now be another record's, so nothing that was known about the items holds.
      list.forgetItems()
      this.#morphed = true
      this.#view.isLoaded = false
    }
    list.invalidate()
    queueMicrotask(() => this.catchUp())
  }
}
