import type { Controller } from "@hotwired/stimulus"
import { ActionParams } from "../list/action_params.js"
import type { Item } from "../list/item.js"
import { List } from "../list/list.js"
import { Page } from "../list/page.js"
import type { Build } from "./build.js"

type ActingFeature<Feature> = (abstract new (list: never) => Feature) & { actions?: readonly string[] }

/** Ties a controller to its list, and turns its events and calls into calls on the list's features. */
export class Connection {
  static readonly #page = new Page<List>()
  static readonly #registered = new Map<string, object>()

  readonly #controller: Controller<HTMLElement>
  readonly #build: Build
  #list: List | undefined
  #isConnected = false

  static register(identifier: string, controllerClass: object, build: Build): void {
    const kind = build.kindFor(identifier, controllerClass)
    Connection.#registered.set(identifier, controllerClass)
    Connection.#page.register(identifier, (element) => new List(element, kind, Connection.#page))
  }

  constructor(controller: Controller<HTMLElement>, build: Build) {
    this.#controller = controller
    this.#build = build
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

  // Moving an element disconnects the controllers in it and connects them again at once. That must end nothing.
  disconnect(): void {
    this.#isConnected = false
    queueMicrotask(() => {
      if (!this.#isConnected && this.#list?.isConnected) this.#list.stop()
    })
  }

  /** Runs a method. A misuse is logged, and gives null. */
  call<Feature, Result>(kind: ActingFeature<Feature>, work: (feature: Feature) => Result): Result | null {
    const { list } = this
    return list.attempt(kind.actions?.join("/") ?? "", () => work(list.features.get(kind)))
  }

  act<Feature>(
    event: Event,
    kind: ActingFeature<Feature>,
    action: (feature: Feature, params: ActionParams) => unknown,
  ): void {
    // A subclass that awaits something before it calls `super` has lost `currentTarget`.
    const control = event.currentTarget ?? (event.target as Element | null)?.closest?.("[data-action]")
    const params = new ActionParams(this.#ownList, control, (event as { params?: Record<string, unknown> }).params)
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

  get #ownList(): List {
    if (!this.#list) {
      const { identifier, constructor, element } = this.#controller
      // Stimulus connects to elements that are in the page already before it calls `afterLoad`.
      if (Connection.#registered.get(identifier) !== constructor)
        Connection.register(identifier, constructor, this.#build)
      this.#list = Connection.#page.listOf(element)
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
