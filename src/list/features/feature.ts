import type { Item } from "../item.js"
import type { List } from "../list.js"
import type { Value } from "../values.js"
import { describeItem, type ItemDetail } from "./events.js"
import type { FeatureKind } from "./features.js"
import type { Hooks } from "./hooks.js"

/** A text for assistive technology, which the `messages` value can replace by its name. */
export interface Message<Name extends string = string> {
  name: Name
  english: string
}

export function message<Name extends string>(name: Name, english: string): Message<Name> {
  return { name, english }
}

/** What a feature adds to the controller. The builds and their public types are assembled from these. */
export interface FeatureClass extends FeatureKind<List> {
  values?: readonly Value[]
  targets?: readonly string[]
  actions?: readonly string[]
  /** The attributes by which markup asks for the feature. */
  markers?: readonly string[]
  messages?: readonly Message[]
}

/** The `isUsedIn` of a feature that has nothing to do until its action runs, or some news reaches it. */
export function onlyWhenAsked(): boolean {
  return false
}

// Merged into the class, so that `override` catches a misspelt hook.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface Feature<Events, Action> extends Hooks {}

/** One thing that a user can name. `Events` maps its events to their details; `Action` is its name in `change`. */
export abstract class Feature<Events = object, Action extends string = never> {
  /** Only a type, from which the public ones are derived. */
  declare readonly declares: { events: Events; action: Action }
  protected readonly list: List

  constructor(list: List) {
    this.list = list
  }

  /** Another feature of the same list. */
  protected feature<Other>(kind: abstract new (list: never) => Other): Other {
    return this.list.features.get(kind)
  }

  protected value<Type>(value: Value<Type>): Type {
    return this.list.settings.get(value)
  }

  /** Returns false when a listener canceled. */
  protected emit<Name extends keyof Events & string>(
    name: Name,
    detail: Omit<Events[Name], keyof ItemDetail> & object,
    item?: Item,
    index?: number,
  ): boolean {
    return this.#emit(name, detail, item, index)
  }

  /** The last step of every action that changes the list. */
  protected emitChange(action: Action, item?: Item, index?: number): void {
    const count = this.list.items.length
    this.#emit("change", item ? { action, count, wrapper: item.element } : { action, count }, item, index)
    this.list.features.notify("didAct", action)
  }

  #emit(name: string, detail: object, item?: Item, index?: number): boolean {
    return this.list.emit(name, item ? describeItem(detail, item, index ?? this.list.indexOf(item)) : detail)
  }
}
