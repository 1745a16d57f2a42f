import { remember } from "../../dom/remember.js"
import type { Item } from "../item.js"
import type { Hooks } from "./hooks.js"
import type { Services } from "./services.js"

/** The order in which features hear of things. Each stage needs what the ones before it have rendered. */
const STAGES = ["names", "templates", "keys", "items", "followers"] as const

export type Stage = (typeof STAGES)[number]

/** The hooks that every list runs as it loads and renders. They reach only the features that are in use. */
const ROUTINE = /^(start|stop|(will|did)?(load|render)|didAct|didDispatch)$/i

export interface FeatureKind<Host> {
  new (list: Host): Hooks
  /** It is "items" unless given. */
  stage?: Stage
  service?: keyof Services
  /** Asked again whenever the list's values or markup change. Without this, every list uses the feature. */
  isUsedIn?(list: Host): boolean
}

type HookArguments<Name extends keyof Hooks> = Parameters<Required<Hooks>[Name]>

/** Which of a build's features have which hook. All the lists of the build share one. */
export class FeatureTable<Host> {
  readonly kinds: FeatureKind<Host>[]
  readonly providers: Map<keyof Services | undefined, FeatureKind<Host>>
  readonly #byHook = new Map<keyof Hooks, { kinds: FeatureKind<Host>[]; isRoutine: boolean }>()

  constructor(kinds: readonly FeatureKind<Host>[]) {
    this.kinds = STAGES.flatMap((each) => kinds.filter(({ stage = "items" }) => stage === each))
    this.providers = new Map(kinds.map((kind) => [kind.service, kind]))
  }

  listenersTo(hook: keyof Hooks): { kinds: FeatureKind<Host>[]; isRoutine: boolean } {
    return remember(this.#byHook, hook, () => ({
      kinds: this.kinds.filter(({ prototype }) => hook in prototype),
      isRoutine: ROUTINE.test(hook),
    }))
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
    const isAvailable = kind !== undefined && (this.#made.has(kind) || this.#isUsed(kind))
    return isAvailable ? (this.get(kind) as Services[Name]) : undefined
  }

  /** Makes the features that the list's values and markup call for. */
  makeUsed(): void {
    for (const kind of this.#table.kinds) if (!this.#made.has(kind) && this.#isUsed(kind)) this.#make(kind)
  }

  start(): void {
    this.#isStarted = true
    this.notify("start")
  }

  stop(): void {
    this.#isStarted = false
    this.notify("stop")
  }

  notify<Name extends keyof Hooks>(hook: Name, ...given: HookArguments<Name>): void {
    const { kinds, isRoutine } = this.#table.listenersTo(hook)
    for (const kind of kinds) {
      const feature = isRoutine ? this.#made.get(kind) : this.get(kind)
      if (feature) Reflect.apply(feature[hook]!, feature, given)
    }
  }

  /** Whether some feature may bring the removed item back. */
  keeps(item: Item): boolean {
    return this.#table.listenersTo("keeps").kinds.some((kind) => this.get(kind).keeps!(item))
  }

  #isUsed(kind: FeatureKind<Host>): boolean {
    return kind.isUsedIn?.(this.#list) ?? true
  }

  #make(kind: FeatureKind<Host>): Hooks {
    const feature = new kind(this.#list)
    this.#made.set(kind, feature)
    if (this.#isStarted) feature.start?.()
    return feature
  }
}
