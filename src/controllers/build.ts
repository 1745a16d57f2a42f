import type { Convention } from "../conventions/convention.js"
import type { Identifiers } from "../dom/identifiers.js"
import { remember } from "../dom/remember.js"
import type { FeatureClass } from "../list/features/feature.js"
import { FeatureTable } from "../list/features/features.js"
import type { Offer } from "../list/features/offer.js"
import type { List, ListKind } from "../list/list.js"
import { Wiring } from "../list/reading/wiring.js"
import { valueAttribute } from "../list/settings.js"
import { LIST_VALUES, type Value } from "../list/values.js"
import { BaseEditor } from "../list/writing/base_editor.js"

const DESCRIPTORS = "valueDescriptorMap"

/** One thing that a user would ask for. `Base.with` makes a controller from any number of these. */
export interface Pack {
  /** The name under which it is exported. */
  name: string
  /** The packs that come with it. Its files may import no others. */
  needs?: readonly Pack[]
  features: readonly FeatureClass[]
  /** The actions and methods that it gives the controller. */
  methods?: object
  /** What it knows of the server that it is named after. */
  convention?: typeof Convention
  /** Whether a list that asks for this pack would post wrong data without it, and must then refuse to change. */
  isEssential?: boolean
  Editor?: typeof BaseEditor
}

/** An action or a method that only says that its pack is missing. */
export interface StandIn {
  isStandIn?: boolean
}

/** Some features and packs, and what they add up to. */
export class Build {
  readonly packs: readonly Pack[]
  readonly targets: string[]
  /** Each value's default, as Stimulus takes them in `static values`. */
  readonly fallbacks: Record<string, unknown>
  readonly #ownFeatures: readonly FeatureClass[]
  readonly #actions: string[]
  readonly #missingPacks: Offer[]
  readonly #table: FeatureTable<List>
  readonly #values: Value[]
  /** By class. Stimulus makes a class of its own for each identifier. */
  readonly #descriptors = new Map<object, unknown>()

  /** The offers are those of the packs that the build may lack. */
  constructor(ownFeatures: readonly FeatureClass[], offers: Offer[] = [], packs: readonly Pack[] = []) {
    this.#ownFeatures = ownFeatures
    this.packs = withNeeds(packs)
    this.#missingPacks = offers.filter(({ pack }) => !this.packs.some(({ name }) => name === pack))
    // Several packs may bring the same feature.
    const features = [...new Set([...ownFeatures, ...this.packs.flatMap((pack) => pack.features)])]
    // The button of a missing action must not submit the form either.
    this.#actions = [...features, ...this.#missingPacks].flatMap(({ actions = [] }) => actions)
    this.#table = new FeatureTable(features)
    this.#values = [...LIST_VALUES, ...features.flatMap(({ values = [] }) => values)]
    this.targets = features.flatMap(({ targets = [] }) => targets)
    this.fallbacks = Object.fromEntries(this.#values.map(({ name, fallback }) => [name, fallback]))
  }

  with(packs: Pack[]): Build {
    if (packs.every(isPack)) return new Build(this.#ownFeatures, this.#missingPacks, [...this.packs, ...packs])
    throw new TypeError(
      `nested-form: Base.with was given something that is no pack. Import each pack by its name, and pass them one by one.`,
    )
  }

  /** The class is the one that the app registered, not the one that Stimulus derives from it. */
  kindFor(identifier: string, identifiers: Identifiers, controllerClass: object): Omit<ListKind, "overriddenWrapper"> {
    return {
      identifier,
      wiring: new Wiring(identifier, identifiers),
      features: this.#table,
      Editor: this.packs[0]?.Editor ?? BaseEditor,
      actions: this.#actions,
      missingPacks: this.#missingPacks.map((offer) => withoutOwnActions(offer, controllerClass)),
      conventions: new Map(this.packs.map(({ name, convention }) => [name, convention])),
      values: new Map(this.#values.map((value) => [value, valueAttribute(identifier, value.name)])),
      defaults: this.#defaultsOf(controllerClass),
    }
  }

  /** Stimulus parses all the value definitions again for each controller. This has those of one class share the result. */
  shareValueDescriptors(controller: object): void {
    if (!(DESCRIPTORS in controller)) return
    const value = remember(this.#descriptors, controller.constructor, () => controller[DESCRIPTORS])
    Object.defineProperty(controller, DESCRIPTORS, { value })
  }

  /** The defaults that subclasses declare over ours in their `static values`, the nearest winning. */
  #defaultsOf(controllerClass: object | null): Record<string, unknown> {
    if (!controllerClass) return {}
    const declared: object = (Object.hasOwn(controllerClass, "values") && Reflect.get(controllerClass, "values")) || {}
    const defaults = Object.entries(declared)
      .map(([name, definition]) => [name, defaultIn(definition)] as const)
      .filter(([name, value]) => value !== undefined && value !== this.fallbacks[name])
    return { ...this.#defaultsOf(Object.getPrototypeOf(controllerClass)), ...Object.fromEntries(defaults) }
  }
}

/** The packs and all that they need, each once. The order is that of their names, whatever order they were given in. */
function withNeeds(packs: readonly Pack[]): Pack[] {
  const all = new Set(packs)
  for (const { needs = [] } of all) needs.forEach((needed) => all.add(needed))
  return [...all].sort((one, other) => (one.name < other.name ? -1 : 1))
}

/** A subclass may have an action of its own under such a name as `sort`, which then needs no pack. */
function withoutOwnActions(offer: Offer, { prototype }: { prototype?: Record<string, StandIn> }): Offer {
  return { ...offer, actions: offer.actions?.filter((name) => prototype![name]!.isStandIn) ?? [] }
}

function isPack(given: Partial<Pack> | undefined): boolean {
  return Array.isArray(given?.features)
}

// Stimulus takes a type, a default, or an object with either.
function defaultIn(definition: unknown): unknown {
  if (typeof definition === "function") return undefined
  const { type, default: value } = Object(definition) as { type?: unknown; default?: unknown }
  return type || value !== undefined ? value : definition
}
