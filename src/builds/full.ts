import * as packs from "../packs/all.js"
import { Base, type BASE_FEATURES } from "../controllers/base.js"
import type { ControllerWith, DetailsOf, FeaturesOf, MessageNameOf, OptionsOf } from "../controllers/public_types.js"

type AnyPack = (typeof packs)[keyof typeof packs]
type AllFeatures = [...typeof BASE_FEATURES, ...FeaturesOf<AnyPack>]

/** The controller's values. */
export interface NestedFormOptions extends Partial<OptionsOf<AllFeatures>> {}
export interface NestedFormDetails extends DetailsOf<AllFeatures> {}
export type MessageName = MessageNameOf<AllFeatures>

const Everything: ControllerWith<typeof Base, AnyPack> = Base.with(...Object.values(packs))

/** Adds, removes, duplicates and reorders groups of fields in a form, to any depth. */
export class NestedFormController extends Everything {}
