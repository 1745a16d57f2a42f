import { Controller } from "@hotwired/stimulus"
import { reporting } from "./errors.js"
import { registerIdentifier } from "./list/identifiers.js"
import type { Item } from "./list/item.js"
import { readData } from "./list/item_data.js"
import { checkItemData } from "./list/json.js"
import { List } from "./list/list.js"
import { defaultPlace, placeAt } from "./list/placement.js"
import { DEFAULTS } from "./list/settings.js"
import { add } from "./operations/add.js"
import { Connection } from "./operations/connection.js"
import { copyDown } from "./operations/copy_down.js"
import { duplicate } from "./operations/duplicate.js"
import { move, reorder } from "./operations/move.js"
import { remove } from "./operations/remove.js"
import { Request } from "./operations/request.js"
import { reset } from "./operations/reset.js"
import { sort } from "./operations/sort.js"
import { undo } from "./operations/undo.js"
import type { AddItemOptions, ItemData, ValueProperties } from "./options.js"
import type { Place } from "./page/place.js"
import { View } from "./presenters/view.js"
import { subclassDefaults } from "./subclass_defaults.js"

export interface NestedFormController extends ValueProperties {}

/** Adds, removes, duplicates and reorders groups of fields in a form, to any depth. */
export class NestedFormController extends Controller<HTMLElement> {
  static override targets: string[] = ["container", "count", "empty", "data"]
  static override values: typeof Controller.values = { ...DEFAULTS }

  #connection: Connection | undefined
  #connected = false
  #started = false

  static override afterLoad(identifier: string): void {
    registerIdentifier(identifier, subclassDefaults(this, NestedFormController))
  }

  override connect(): void {
    this.#connected = true
    if (this.#started) return this.#view.announcer.update()
    this.#started = true
    this.#link.start()
  }

  // Moving an element disconnects the controllers in it and connects them again at once. That must end nothing.
  override disconnect(): void {
    this.#connected = false
    queueMicrotask(() => {
      if (this.#connected || !this.#started) return
      this.#started = false
      this.#link.stop()
    })
  }

  // Actions

  add(event: Event): void {
    this.#act(event, (request, view) => add(view, request.addition))
  }

  remove(event: Event): void {
    // The second click of a double click lands on the next item, which has slid under the pointer.
    if (event.type === "click" && (event as MouseEvent).detail === 2) return event.preventDefault()
    this.#actOnItem(event, (request, view, item) => remove(view, item, request.removal))
  }

  undo(event: Event): void {
    this.#act(event, (_, view) => undo(view))
  }

  duplicate(event: Event): void {
    this.#act(event, (request, view) => {
      const source = request.ownItem ?? view.list.items.at(-1)
      if (source && view.list.items.includes(source)) duplicate(view, source, true)
    })
  }

  moveUp(event: Event): void {
    this.#actOnItem(event, (_, view, item) => move(view, item, view.list.items.indexOf(item) - 1))
  }

  moveDown(event: Event): void {
    this.#actOnItem(event, (_, view, item) => move(view, item, view.list.items.indexOf(item) + 1))
  }

  sort(event: Event): void {
    this.#act(event, (request, view) =>
      sort(view, request.param("by") ?? view.list.positionName, request.param("direction") ?? "asc"),
    )
  }

  copyDown(event: Event): void {
    this.#actOnItem(event, (request, view, item) =>
      copyDown(view, item, request.param("fields")?.match(/[^\s,]+/g) ?? undefined),
    )
  }

  reset(event: Event): void {
    this.#act(event, (_, view) => reset(view))
  }

  // Methods

  /** The list's own live items. */
  get items(): HTMLElement[] {
    return this.#view.list.items.map(({ element }) => element)
  }

  get currentCount(): number {
    return this.#view.list.items.length
  }

  /** Returns the new item, or null when it was refused. */
  addItem({ data, index, placeholder }: AddItemOptions = {}): HTMLElement | null {
    const view = this.#view
    const { list } = view
    if (index !== undefined) checkIndex(index, list.items.length + 1)
    const added = reporting(this.element, () => {
      if (data !== undefined && data !== null) checkItemData([data], "the data of addItem")
      const template = list.templates.find(placeholder)
      const place = (): Place => (index === undefined ? defaultPlace(list, template) : placeAt(list, index, template))
      return add(view, { template, place, count: 1, data, takesFocus: false })
    })
    return added?.[0]?.element ?? null
  }

  /** Resolves to whether the item went. */
  removeItem(itemOrIndex: Element | number): Promise<boolean> {
    const item = this.#find(itemOrIndex)
    return item ? remove(this.#view, item, {}) : Promise.resolve(false)
  }

  /** Returns the copy, or null when it was refused. */
  duplicateItem(itemOrIndex: Element | number): HTMLElement | null {
    const item = this.#find(itemOrIndex)
    return (item && reporting(this.element, () => duplicate(this.#view, item, false))?.element) ?? null
  }

  /** Returns whether the item moved. */
  moveItem(itemOrIndex: Element | number, toIndex: number): boolean {
    const item = this.#find(itemOrIndex)
    checkIndex(toIndex, this.currentCount)
    return item !== undefined && move(this.#view, item, toIndex)
  }

  updatePositions(): void {
    const view = this.#view
    reorder(view, () => view.list.note().touch(0))
  }

  toJSON(): ItemData[] {
    return this.#view.list.items.map(readData)
  }

  get #link(): Connection {
    if (!this.#connection) {
      // Stimulus connects to elements that are in the page already before it calls `afterLoad`.
      registerIdentifier(this.identifier, subclassDefaults(this.constructor, NestedFormController))
      this.#connection = new Connection(View.of(List.of(this.element)), (name, detail, cancelable) =>
        this.dispatch(name, { detail: Object.assign(detail, { controller: this }), cancelable }),
      )
    }
    return this.#connection
  }

  get #view(): View {
    return this.#link.catchUp()
  }

  #act(event: Event, action: (request: Request, view: View) => unknown): void {
    event.preventDefault()
    const view = this.#view
    const request = new Request(view.list, event)
    if (!request.isDisabledByServer) reporting(this.element, () => action(request, view))
  }

  #actOnItem(event: Event, action: (request: Request, view: View, item: Item) => unknown): void {
    this.#act(event, (request) => {
      const { item } = request
      if (item.list.items.includes(item)) action(request, View.of(item.list), item)
    })
  }

  #find(itemOrIndex: Element | number): Item | undefined {
    const { items } = this.#view.list
    if (itemOrIndex instanceof Element) return items.find(({ element }) => element === itemOrIndex)
    checkIndex(itemOrIndex, items.length)
    return items[itemOrIndex]
  }
}

function checkIndex(index: number, length: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= length) {
    throw new RangeError(`nested-form: the index ${index} is out of range. Use a whole number from 0, below ${length}.`)
  }
}
