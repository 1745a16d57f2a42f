import { remember } from "../../dom/remember.js"
import type { Item } from "../item.js"
import type { Hooks } from "./hooks.js"
import type { Services } from "./services.js"

/**
 * The order in which features hear of things. A feature says what it runs after by naming its stage, as each stage
 * needs what those before it have rendered. Within a stage, no feature may rely on the order.
 */
const STAGES = ["names", "templates", "keys", "items", "fields", "numbers", "widgets", "followers"] as const

export type Stage = (typeof STAGES)[number]

export interface FeatureKind<Host> {
  new (list: Host): Hooks
  /** It is "items" unless given. */
  stage?: Stage
  service?: keyof Services
  /**
   * Until this is true, the feature hears no hook and gives no service. It is asked again whenever the list's values or
   * markup change. A feature that lacks it is made when the first of its hooks is called.
   */
  isUsedIn?(list: Host): boolean
  /** The elements are a clone of an item, from which the feature takes what it put there, in any list. */
  cleanClone?(elements: HTMLElement[], list: Host): void
}

type HookArguments<Name extends keyof Hooks> = Parameters<Required<Hooks>[Name]>

/** Which of a build's features have which hook. All the lists of the build share one. */
export class FeatureTable<Host> {
  readonly kinds: FeatureKind<Host>[]
  readonly providers: Map<keyof Services | undefined, FeatureKind<Host>>
  readonly #byHook = new Map<keyof Hooks, FeatureKind<Host>[]>()

  constructor(kinds: readonly FeatureKind<Host>[]) {
    this.kinds = STAGES.flatMap((each) => kinds.filter(({ stage = "items" }) => stage === each))
    this.providers = new Map(kinds.map((kind) => [kind.service, kind]))
  }

  kindsWith(hook: keyof Hooks): FeatureKind<Host>[] {
    return remember(this.#byHook, hook, () => this.kinds.filter(({ prototype }) => hook in prototype))
  }
}

/** One list's features. Each is made only when the list turns out to use it, or something asks for it. */
export class Features<Host = unknown> {
  readonly #list: Host
  readonly #table: FeatureTable<Host>
  readonly #made = new Map<object, Hooks>()
  #isStarted = false

  constructor(list: Host, table: FeatureTable<Host>) {
    this.#list = list
    this.#table = table
  }

  get<Feature>(kind: abstract new (list: never) => Feature): Feature {
    return (this.#made.get(kind) ?? this.#make(kind as unknown as FeatureKind<Host>)) as Feature
  }

  service<Name extends keyof Services>(name: Name): Services[Name] | undefined {
    const kind = this.#table.providers.get(name)
    if (!kind) return
    const isAvailable = this.#made.has(kind) || !kind.isUsedIn || kind.isUsedIn(this.#list)
    return isAvailable ? (this.get(kind) as Services[Name]) : undefined
  }

  /** Makes the features that the list's values and markup call for. */
  makeUsed(): void {
    for (const kind of this.#table.kinds) if (!this.#made.has(kind) && kind.isUsedIn?.(this.#list)) this.#make(kind)
  }

  start(): void {
    const features = this.#table.kindsWith("start").map((kind) => this.#listener(kind))
    // From now on, a feature starts as it is made.
    this.#isStarted = true
    for (const feature of features) feature?.start!()
  }

  stop(): void {
    this.#isStarted = false
    this.notify("stop")
  }

  notify<Name extends keyof Hooks>(hook: Name, ...given: HookArguments<Name>): void {
    for (const kind of this.#table.kindsWith(hook)) {
      const feature = this.#listener(kind)
      if (feature) Reflect.apply(feature[hook]!, feature, given)
    }
  }

  /** Whether some feature may bring the removed item back. */
  keeps(item: Item): boolean {
    return this.#table.kindsWith("keeps").some((kind) => this.#listener(kind)?.keeps!(item))
  }

  /** Takes out of a clone of an item what the features have put in its original. */
  cleanClone(elements: HTMLElement[]): void {
    for (const kind of this.#table.kinds) kind.cleanClone?.(elements, this.#list)
  }

  #listener(kind: FeatureKind<Host>): Hooks | undefined {
    return kind.isUsedIn ? this.#made.get(kind) : this.get(kind)
  }

  #make(kind: FeatureKind<Host>): Hooks {
    const feature = new kind(this.#list)
    this.#made.set(kind, feature)
    if (this.#isStarted) feature.start?.()
    return feature
  }
}
