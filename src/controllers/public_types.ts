import type { Context } from "@hotwired/stimulus"
import type { ItemDetail } from "../list/features/events.js"
import type { Feature, FeatureClass, Message } from "../list/features/feature.js"
import type { LIST_VALUES, Value } from "../list/values.js"
import type { Pack } from "./build.js"

// A controller's public types are derived from its packs and their features, so that adding or deleting one needs no line here.

type Intersection<Union> = (Union extends unknown ? (part: Union) => void : never) extends (whole: infer Whole) => void
  ? Whole
  : never

type ValueIn<Class> = Class extends { values: readonly (infer Definition extends Value)[] } ? Definition : never
type MessageIn<Class> = Class extends { messages: readonly Message<infer Name>[] } ? Name : never
type DeclaredBy<Class> = Class extends new (list: never) => Pick<Feature<infer Events, infer Action>, "declares">
  ? { events: Events; action: Action }
  : never

export type MessageNameOf<Features extends readonly FeatureClass[]> = MessageIn<Features[number]>

export type OptionsOf<Features extends readonly FeatureClass[]> = {
  [
    Definition in ValueIn<Features[number]> | (typeof LIST_VALUES)[number] as Definition["name"]
  ]: Definition["name"] extends "messages" ? Partial<Record<MessageNameOf<Features>, string>> : Definition["fallback"]
}

export type DetailsOf<Features extends readonly FeatureClass[]> = Intersection<
  DeclaredBy<Features[number]>["events"]
> & {
  ready: { count: number }
  change: Partial<ItemDetail> & { action: DeclaredBy<Features[number]>["action"]; count: number; wrapper?: HTMLElement }
}

/** The options as Stimulus offers them: `minValue`, `hasMinValue` and so on. */
export type ValueProperties<Options> = { [Name in keyof Options & string as `${Name}Value`]: Options[Name] } & {
  readonly [Name in keyof Options & string as `has${Capitalize<Name>}Value`]: boolean
}

/** The packs, and all that they need. */
type WithNeeds<Given> = Given extends { needs: readonly (infer Needed)[] } ? Given | WithNeeds<Needed> : Given

export type FeaturesOf<Packs> = Extract<WithNeeds<Packs>, Pack>["features"][number][]

type MethodsIn<Given> = Given extends { methods: infer Methods } ? Methods : never

/** What some packs add to a controller. */
export type MembersOf<Packs> = Intersection<MethodsIn<WithNeeds<Packs>>> & ValueProperties<OptionsOf<FeaturesOf<Packs>>>

/** The class that `with` gives. It has the statics of its parent, and makes controllers that have more members. */
export type ControllerWith<Parent extends { prototype: object }, Packs> = Omit<Parent, "prototype"> & {
  new (context: Context): Parent["prototype"] & MembersOf<Packs>
  prototype: Parent["prototype"] & MembersOf<Packs>
}
