import * as packs from "../packs/all.js"
import { type BASE_FEATURES, ListController } from "../controllers/list_controller.js"
import type { ControllerWith, DetailsOf, FeaturesOf, MessageNameOf, OptionsOf } from "../controllers/public_types.js"

type AnyPack = (typeof packs)[keyof typeof packs]
type AllFeatures = [...typeof BASE_FEATURES, ...FeaturesOf<AnyPack>]

/** The controller's values. */
export interface NestedFormOptions extends Partial<OptionsOf<AllFeatures>> {}
export interface NestedFormDetails extends DetailsOf<AllFeatures> {}
export type MessageName = MessageNameOf<AllFeatures>

/** A subclass's getter may override a property of an interface, but not that of a pack's `methods`. */
interface Getters {
  readonly isDirty: boolean
}

// This is `Base` with every pack. As none can be missing, it leaves out what `Base` knows of missing ones.
const Everything: ControllerWith<typeof ListController, AnyPack | { methods: Getters }> = ListController.with(
  ...Object.values(packs),
)

/** Adds, removes, duplicates and reorders groups of fields in a form, to any depth. */
export class NestedFormController extends Everything {}
