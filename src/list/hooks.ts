import type { Sequence } from "../conventions/convention.js"
import type { Place } from "../dom/place.js"
import { remember } from "../dom/remember.js"
import type { Control } from "../fields/control.js"
import type { ControlState } from "../fields/state.js"
import type { Naming } from "../templates/template.js"
import type { Change } from "./change.js"
import type { Item } from "./item.js"

/** One item's values by short name. A nested list's items are an array under its association's name. */
export type ItemData = Record<string, unknown>

/** What the control of an action asks for. */
export interface Params {
  control: HTMLElement | undefined
  get(name: string): string | undefined
}

/** An edit of many items, which is taken back as one. */
export interface Step {
  /** In screen order. */
  removed: Item[]
  added: Item[]
  /** The earlier states of the controls that it wrote in items which were there before. */
  overwritten: Overwritten[]
}

/** A control that was written, with the state that it had before. */
export interface Overwritten {
  item: Item
  control: Control
  state: ControlState
}

/** What a list tells its features, and what it asks them. All are optional and synchronous. */
export interface Hooks {
  /** A controller has connected. What `list.listen` starts here ends by itself. */
  start?(): void
  stop?(): void
  /** The server has sent the list's HTML, which may be a copy from Turbo's cache. Nothing is rendered yet. */
  willLoad?(): void
  load?(): void
  didLoad?(): void
  /** The list has loaded and rendered, and `ready` is about to fire. */
  willBeReady?(): void
  /** The list is again as it loaded. */
  didReset?(): void

  /** The page is about to be read, and a feature may first bring other people's markup into our shape. */
  willRead?(): void
  /** Runs outside the change, so it may fire events. */
  willRender?(change: Change): void
  /** Brings what follows from the list up to date. */
  render?(change: Change): void
  /** Runs outside the change too. */
  didRender?(change: Change): void
  /** A control asks for an action. A feature may refuse it by throwing a `Misuse`. */
  willAct?(params: Params): void
  /** An action has fired its last event. */
  didAct?(): void

  /** An action or a method begins. */
  willCall?(action: string): void
  didDispatch?(name: string, detail: object, isCanceled: boolean): void
  /** What was asked for is not done. Without an action's name, it is the one that began last. */
  didRefuse?(reason: string, item?: Item, action?: string): void

  willMove?(item: Item): void
  willDetach?(item: Item): void
  willReattach?(item: Item): void
  /** The person has removed the item, and it may come back. */
  didRemove?(item: Item): void
  /** A bulk edit has ended. Its removals were each told by `didRemove`. */
  didStep?(step: Step): void
  /** We changed the control's state behind the back of any widget. */
  didWrite?(control: Control): void
  /** The elements are a clone of an item, from which a feature takes what it put there. */
  cleanClone?(elements: HTMLElement[]): void

  /** The person has brought these items in. */
  enter?(items: Item[]): void
  /** Answers true to keep a removed item in sight until it calls `done`. */
  leave?(item: Item, done: () => void): true | undefined
  /** Ends what `enter` and `leave` began, for one item or all. */
  settle?(item?: Item): void

  /** Answers true if the feature may bring the item back, so that its place is kept. */
  keeps?(item: Item): true | undefined
  /** Answers true if the element must keep its id when its item gets another key. */
  holdsId?(element: Element): true | undefined
  /** Values by name, which count where neither the markup nor a subclass gives one. */
  defaults?(): Record<string, unknown> | undefined
  /** Where new items go when their control does not say. */
  defaultPlace?(): Place | undefined
  naming?(): Naming | undefined
  keySequence?(): Sequence | undefined
  /** The number that people see for a live index. */
  numberAt?(index: number): number
  /** Checks the data for a new item, which is JSON text in a param. */
  readData?(data: unknown, isText: boolean): ItemData
  /** Writes the defaults and checked data into a draft, and answers with what it wrote. The label is for warnings. */
  writeData?(item: Item, data: ItemData | undefined, label: string): ItemData | undefined
  /** These controls of a draft were given their states. */
  didFill?(item: Item, controls: Control[]): void
  /** Deletes the record at once. Resolves to the item that stands for it by then, or to nothing on a failure. */
  deleteRecord?(item: Item, params: Params): Promise<Item | undefined> | undefined
}

export type HookArguments<Name extends keyof Hooks> = Parameters<Required<Hooks>[Name]>
export type HookAnswer<Name extends keyof Hooks> = ReturnType<Required<Hooks>[Name]>

type Handler<Name extends keyof Hooks> = (...given: HookArguments<Name>) => HookAnswer<Name>

/** A list's features, which it knows only by their hooks. */
export class Features {
  readonly #byClass = new Map<object, Hooks>()
  readonly #byHook = new Map<keyof Hooks, unknown[]>()

  add(feature: Hooks): void {
    this.#byClass.set(feature.constructor, feature)
  }

  /** For a feature that needs another. */
  get<Feature>(kind: abstract new (list: never) => Feature): Feature {
    return this.#byClass.get(kind) as Feature
  }

  notify<Name extends keyof Hooks>(hook: Name, ...given: HookArguments<Name>): void {
    for (const handle of this.#handlersOf(hook)) handle(...given)
  }

  /** The first answer. */
  ask<Name extends keyof Hooks>(hook: Name, ...given: HookArguments<Name>): HookAnswer<Name> | undefined {
    for (const handle of this.#handlersOf(hook)) {
      const answer = handle(...given)
      if (answer !== undefined) return answer
    }
  }

  #handlersOf<Name extends keyof Hooks>(hook: Name): Handler<Name>[] {
    const bindAll = (): unknown[] =>
      [...this.#byClass.values()].flatMap((feature) => feature[hook]?.bind(feature) ?? [])
    return remember(this.#byHook, hook, bindAll) as Handler<Name>[]
  }
}
