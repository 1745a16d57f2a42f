import { Identifiers, type StimulusSchema } from "../dom/identifiers.js"
import { remember } from "../dom/remember.js"
import { SharedListeners } from "../dom/shared_listeners.js"
import { FreshKeys } from "../names/keys.js"
import type { Item } from "./item.js"
import { Owners } from "./owners.js"

/** What all the lists in a window share. An application with other attribute names has one of its own. */
export class Page<List> {
  readonly identifiers: Identifiers
  readonly owners = new Owners<Item>()
  readonly keys = new FreshKeys()
  readonly listeners = new SharedListeners()
  /** A draft's ids were free when it was built. They need another look only if some item has gone in since. */
  arrivalCount = 0
  readonly #lists = new WeakMap<Element, List>()
  readonly #classes = new Map<string, object>()
  readonly #makers = new Map<string, (element: HTMLElement) => List>()
  readonly #shared = new Map<object, unknown>()

  constructor(schema: StimulusSchema) {
    this.identifiers = new Identifiers(schema)
  }

  isRegistered(identifier: string, controllerClass: object): boolean {
    return this.#classes.get(identifier) === controllerClass
  }

  register(identifier: string, controllerClass: object, makeList: (element: HTMLElement) => List): void {
    this.identifiers.add(identifier)
    this.#classes.set(identifier, controllerClass)
    this.#makers.set(identifier, makeList)
  }

  /** The list of this element, which may not have been read yet. */
  listOf(element: HTMLElement): List {
    if (!this.#lists.has(element)) this.#lists.set(element, this.#makers.get(this.identifiers.of(element))!(element))
    return this.#lists.get(element)!
  }

  /** The window's one instance of a class, for a feature whose state spans lists. */
  shared<Shared>(kind: new () => Shared): Shared {
    return remember(this.#shared, kind, () => new kind()) as Shared
  }
}
