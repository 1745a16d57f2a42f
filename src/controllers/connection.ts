import type { Application, Controller } from "@hotwired/stimulus"
import { ignoreHeldKey, isForInputMethod } from "../dom/key_presses.js"
import { remember } from "../dom/remember.js"
import { ActionParams } from "../list/features/action_params.js"
import type { Item } from "../list/item.js"
import { List } from "../list/list.js"
import { Page } from "../list/page.js"
import type { Build } from "./build.js"
import { ownWrapperSelector } from "./wrapper_selector.js"

/** The key under which a controller keeps its connection. It is a symbol, so no name in an app's subclass can collide with it. */
export const CONNECTION = Symbol()

type ActingFeature<Feature> = (abstract new (list: never) => Feature) & { actions?: readonly string[] }

type ControllerClass = { prototype: object }

/** Ties a controller to its list, and turns its events and calls into calls on the list's features. */
export class Connection {
  /** By the attribute that names controllers, which keeps the applications of one window apart. */
  static readonly #pages = new Map<string, Page<List>>()
  static readonly #controllers = new WeakMap<List, Controller>()

  /** The list that has acted on an event, and for which control. */
  static readonly #actors = new WeakMap<Event, [List, Element | undefined]>()

  readonly #controller: Controller<HTMLElement>
  readonly #build: Build
  #list: List | undefined
  #isConnected = false
  /** Whether Stimulus has connected the controller, though a subclass may not have passed that on. */
  #isDue = false

  static register(
    identifier: string,
    application: Application,
    controllerClass: ControllerClass,
    build: Build,
  ): Page<List> {
    const { schema } = application
    const page = remember(Connection.#pages, schema.controllerAttribute, () => new Page<List>(schema))
    if (page.isRegistered(identifier, controllerClass)) return page

    const overriddenWrapper = (element: HTMLElement): string | undefined =>
      ownWrapperSelector(controllerClass.prototype, element, Connection.#controllers.get(page.listOf(element)))
    const kind = { ...build.kindFor(identifier, page.identifiers, controllerClass), overriddenWrapper }
    page.register(identifier, controllerClass, (element) => new List(element, kind, page))
    return page
  }

  constructor(controller: Controller<HTMLElement>, build: Build) {
    this.#controller = controller
    this.#build = build
  }

  get wrapperSelector(): string {
    const list = this.#ownList
    return list.listAt(list.element).settings.wrapper
  }

  /** The list, with whatever others have done to it taken in. */
  get list(): List {
    const list = this.#ownList
    list.catchUp()
    return list
  }

  connect(): void {
    const [controller, list] = [this.#controller, this.#ownList]
    this.#isConnected = true
    if (list.isConnected) {
      list.rescan()
      list.catchUp()
    } else {
      list.start({
        dispatch: (name, detail, cancelable) =>
          controller.dispatch(name, { detail: Object.assign(detail, { controller }), cancelable }),
        isDebugging: () => controller.application.debug,
      })
    }
  }

  /** Runs a subclass's `connect`, and then connects the list if that has not called ours. */
  connectAfter(ownConnect: () => unknown): unknown {
    this.#isDue = true
    const result = ownConnect()
    if (result instanceof Promise) return result.finally(() => this.#connectIfDue())
    this.#connectIfDue()
  }

  // Moving an element disconnects the controllers in it and connects them again at once. That must end nothing.
  disconnect(): void {
    this.#isConnected = this.#isDue = false
    queueMicrotask(() => {
      if (!this.#isConnected && this.#list?.isConnected) this.#list.stop()
    })
  }

  /** Runs a method. A misuse is logged, and gives null. */
  call<Feature, Result>(kind: ActingFeature<Feature>, work: (feature: Feature) => Result): Result | null {
    this.#connectIfDue()
    const { list } = this
    const undo = list.features.service("undo")
    const run = (): Result => work(list.features.get(kind))
    return list.attempt(kind.actions?.join("/") ?? "", () => {
      list.features.notify("willRun")
      return undo ? undo.run(run) : run()
    })
  }

  /** Logs that an action or a method needs a pack which the controller lacks. */
  refuse(pack: string, name: string): void {
    const { list } = this
    list.attempt(name, () => list.features.service("missingPacks")?.refuse(pack, name))
  }

  act<Feature>(
    event: Event,
    kind: ActingFeature<Feature>,
    action: (feature: Feature, params: ActionParams) => unknown,
  ): void {
    if (isForInputMethod(event)) return
    ignoreHeldKey(event)
    // A subclass that awaits something before it calls `super` has lost `currentTarget`.
    const { actionAttribute } = this.#ownList.kind.wiring
    const control = event.currentTarget ?? (event.target as Element | null)?.closest?.(`[${actionAttribute}]`)
    const params = new ActionParams(this.#ownList, control, (event as { params?: Record<string, unknown> }).params)
    if (!this.#claim(event, params.control)) return
    const flag = params.clickedFlag(event)
    // After a prevented click the browser would untick the flag that a removal has set. So it is unticked beforehand.
    if (flag) flag.checked = !flag.checked
    else event.preventDefault()
    if (params.isDisabledByServer) return
    this.call(kind, (feature) => {
      this.#ownList.features.notify("willAct", params)
      action(feature, params)
    })
  }

  /** The item around the control may be the parent's, whose list then acts. */
  actOnItem<Feature>(
    event: Event,
    kind: ActingFeature<Feature>,
    action: (feature: Feature, item: Item, params: ActionParams) => unknown,
  ): void {
    this.act(event, kind, (_, params) => {
      const { item } = params
      if (item.isLive) action(this.#ownList.listOf(item).features.get(kind), item, params)
    })
  }

  find(itemOrIndex: Element | number): Item | undefined {
    const { items } = this.list
    if (itemOrIndex instanceof Element) return items.find(({ element }) => element === itemOrIndex)
    checkIndex(itemOrIndex, items.length)
    return items[itemOrIndex]
  }

  /** An action may move its control to an outer list, to which Stimulus then hands the same event. */
  #claim(event: Event, control: Element | undefined): boolean {
    const list = this.#ownList
    const [actor, actorsControl] = Connection.#actors.get(event) ?? []
    Connection.#actors.set(event, [list, control])
    return !control || control !== actorsControl || actor === list || actor?.kind !== list.kind
  }

  #connectIfDue(): void {
    if (this.#isDue && !this.#isConnected) this.connect()
  }

  get #ownList(): List {
    if (!this.#list) {
      const { identifier, application, constructor, element } = this.#controller
      // Stimulus connects to elements that are in the page already before it calls `afterLoad`.
      const page = Connection.register(identifier, application, Object.getPrototypeOf(constructor), this.#build)
      this.#list = page.listOf(element)
      Connection.#controllers.set(this.#list, this.#controller)
    }
    return this.#list
  }
}

export function checkIndex(index: number, length: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= length) {
    throw new RangeError(
      `nested-form: the index ${index} is out of range. Use a whole number that is at least 0 and less than ${length}.`,
    )
  }
}
