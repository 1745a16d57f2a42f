import type { Convention } from "../conventions/convention.js"
import type { FeatureClass } from "../list/features/feature.js"
import type { Connection } from "./connection.js"

/** The key under which a controller keeps its connection. It is a symbol, so no name in an app's subclass can collide with it. */
export const CONNECTION = Symbol()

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
}

/** Declares a pack. Its exact type is kept, as the controller's public types are derived from it. */
export function pack<const Definition extends Pack>(
  definition: Definition & { methods?: ThisType<{ [CONNECTION]: Connection }> },
): Definition {
  return definition
}

/** The packs and all that they need, each once. The order is that of their names, whatever order they were given in. */
export function withNeeds(packs: readonly Pack[]): Pack[] {
  const all = new Set(packs)
  for (const { needs = [] } of all) needs.forEach((needed) => all.add(needed))
  return [...all].sort((one, other) => (one.name < other.name ? -1 : 1))
}
