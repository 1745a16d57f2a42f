import { Misuse, report } from "../dom/errors.js"
import { Change } from "./change.js"
import { ListContents } from "./contents.js"
import { Features, type FeatureTable } from "./features/features.js"
import type { Offer } from "./features/offer.js"
import type { Item } from "./item.js"
import type { Page } from "./page.js"
import type { Schema, Settings } from "./settings.js"
import type { BaseEditor } from "./writing/base_editor.js"
import type { ListEditor } from "./writing/editor.js"

/** What the lists under one identifier are made of. */
export interface ListKind extends Schema {
  features: FeatureTable<List>
  Editor: typeof BaseEditor
  actions: string[]
  missingPacks: Offer[]
}

/** What a list is given while a controller is connected to it. */
export interface ListDelegate {
  dispatch(name: string, detail: object, cancelable: boolean): Event
  isDebugging(): boolean
}

/** A list and its features: it changes, renders, and while a controller is connected, loads and fires events. */
export class List extends ListContents<List> {
  readonly kind: ListKind
  readonly features: Features
  readonly #editor: ListEditor
  readonly #stopListening: (() => void)[] = []
  readonly #reported = new Set<string>()
  #delegate: ListDelegate | undefined
  #phase: "unloaded" | "loading" | "loaded" = "unloaded"
  #isPreparingRender = false
  #isInsertingMany = false
  #postponed: Change | undefined
  /** The reading of the values for which the features in use were last made. */
  #settingsOfFeatures: Settings | undefined

  constructor(element: HTMLElement, kind: ListKind, page: Page<List>) {
    super(element, kind, page)
    this.kind = kind
    // Only packs call the operations that a `BaseEditor` lacks, and every pack brings them.
    this.#editor = new kind.Editor(this, this.roster) as ListEditor
    this.features = new Features(this, kind.features) as Features
  }

  // Changing it

  /**
   * The one way to change a list. The work is not taken for someone else's mutation, and when the outermost change
   * ends, every feature renders once. Fire no event inside it.
   */
  change<Result>(work: (editor: ListEditor) => Result): Result {
    this.reader.read()
    try {
      return this.reader.observer.withoutObserving(() => work(this.#editor))
    } finally {
      this.#render()
    }
  }

  /** For insertions with events between them. The items that they shift render once, when the work ends. */
  insertMany(work: () => void): void {
    const wasInsertingMany = this.#isInsertingMany
    this.#isInsertingMany = true
    try {
      work()
    } finally {
      this.#isInsertingMany = wasInsertingMany
      this.change(() => this.#resume())
    }
  }

  /** Takes in whatever others have done to the list. It costs nothing when they have done nothing. */
  catchUp(): void {
    if (this.#phase === "unloaded" && this.#delegate) this.#load()
    this.reader.read()
    this.#render()
  }

  /** Has all read again, or only the one item. */
  invalidate(item?: Item): void {
    if (item) this.reader.invalidateItem(item)
    else this.reader.invalidateAll()
  }

  /** Has the controls, targets and templates looked for again. */
  rescan(): void {
    this.reader.invalidateScan()
  }

  /** The server has sent the item anew, or with none given, the whole list. Nothing that was known of it holds. */
  reload(item?: Item): void {
    this.reader.replaceItems(item ? [item] : [...this.all, ...this.dismissed])
    if (item) return
    this.invalidate()
    this.#phase = "unloaded"
  }

  // Its life in the page

  get isConnected(): boolean {
    return this.#delegate !== undefined
  }

  get isLoading(): boolean {
    return this.#phase === "loading"
  }

  get isLoaded(): boolean {
    return this.#phase === "loaded"
  }

  get isChanging(): boolean {
    return this.reader.observer.isPaused
  }

  get isDebugging(): boolean {
    return this.#delegate?.isDebugging() ?? false
  }

  start(delegate: ListDelegate): void {
    this.#delegate = delegate
    this.reader.observer.start(() => this.catchUp())
    this.invalidate()
    this.reader.read()
    this.#makeUsedFeatures()
    this.features.start()
    this.#load()
  }

  stop(): void {
    this.features.service("animation")?.settle()
    this.features.stop()
    for (const stop of this.#stopListening.splice(0)) stop()
    this.reader.observer.stop()
    this.invalidate()
    this.#delegate = undefined
  }

  /** Listens until the list stops. */
  listen<Heard extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: Heard) => void,
    capture = false,
  ): void {
    this.#stopListening.push(this.page.listeners.add(target, type, (event) => listener(event as Heard), capture))
  }

  /** Returns false when a listener canceled. */
  emit(name: string, detail: object): boolean {
    const event = this.#delegate?.dispatch(name, detail, name.startsWith("before-"))
    if (event) this.features.notify("didDispatch", name, detail, event.defaultPrevented)
    // A listener may have changed the list.
    if (this.#isPreparingRender) this.reader.read()
    else this.catchUp()
    return !event?.defaultPrevented
  }

  /** For a mistake that stays in the markup, and would be found at every reading. */
  reportOnce(message: string, element: Element = this.element, log = report): void {
    if (!this.#delegate) return
    const reported = this.outermost.#reported
    if (!reported.has(message)) log(message, element)
    reported.add(message)
  }

  /** Runs an action or a method. A misuse gives null, and is logged unless it was when the markup was read. */
  attempt<Result>(action: string, work: () => Result): Result | null {
    this.features.service("debugLog")?.willCall(action)
    try {
      return work()
    } catch (error) {
      if (!(error instanceof Misuse)) throw error
      if (!this.outermost.#reported.has(error.message)) report(error.message, this.element)
      this.features.service("debugLog")?.didRefuse(error.message)
      return null
    }
  }

  /** The list at the top of a nested form. Its inner lists repeat the same markup, and so the same mistakes. */
  get outermost(): List {
    const outer = this.page.identifiers.listAround(this.element)
    return outer ? this.page.listOf(outer).outermost : this
  }

  #load(): void {
    if (this.#phase === "unloaded") {
      this.#phase = "loading"
      this.reader.read()
      this.#makeUsedFeatures()
      this.change(() => this.features.notify("willLoad"))
      this.features.notify("load")
      this.change(() => this.features.notify("didLoad"))
      this.#phase = "loaded"
      this.features.service("editKeeper")?.recallEdits()
    }
    this.catchUp()
    this.emit("ready", { count: this.items.length })
  }

  // Every reading of the markup reads the values again too.
  #makeUsedFeatures(): void {
    if (this.#settingsOfFeatures === this.settings) return
    this.#settingsOfFeatures = this.settings
    this.features.makeUsed()
  }

  #resume(): void {
    if (this.#postponed) this.roster.change.absorb(this.#postponed)
    this.#postponed = undefined
  }

  #render(): void {
    if (this.isChanging || this.roster.change.isEmpty) return

    this.#makeUsedFeatures()
    const isPartial = this.#postponeShiftedItems()
    if (!isPartial) this.#prepareRender()

    const { change } = this.roster
    if (change.isRescan) for (const problem of this.settings.problems) this.reportOnce(problem)
    this.reader.observer.withoutObserving(() => {
      this.features.notify("render", change)
      // Stimulus connects the inner lists later, but the form may be read before that.
      for (const item of [...change.arrivals, ...change.rekeyed]) for (const list of this.listsIn(item)) list.catchUp()
      this.roster.change = new Change()
    })
    this.features.notify("didRender", change)
  }

  /** In `insertMany`, a new item renders by itself, and those that it shifts wait. Returns whether they do. */
  #postponeShiftedItems(): boolean {
    const { change } = this.roster
    change.isPartial = this.#isInsertingMany && change.isInsertion && change.arrivals.size === 1
    if (change.isPartial) (this.#postponed ??= new Change()).absorb(change)
    else this.#resume()
    return change.isPartial
  }

  // Features may fire events here. A listener that calls back in finishes the render itself, and is not asked again.
  #prepareRender(): void {
    if (this.#isPreparingRender) return
    this.#isPreparingRender = true
    this.features.notify("willRender", this.roster.change)
    this.#isPreparingRender = false
  }
}
