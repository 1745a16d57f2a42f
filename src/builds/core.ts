import { Base } from "../controllers/base.js"
import { Build } from "../controllers/build.js"
import { CATALOGUE } from "../controllers/catalogue.js"
import { BASE_FEATURES, BUILD } from "../controllers/list_controller.js"
import { pack } from "../controllers/pack.js"
import type { MessageNameOf, OptionsOf } from "../controllers/public_types.js"
import { aspnet } from "../packs/aspnet/pack.js"
import { EmptyTargets } from "../packs/diagnostics/empty_targets.js"
import { DjangoConvention } from "../packs/django/django.js"
import { impliedTemplates } from "../packs/implied_templates/pack.js"
import { stimulusComponents } from "../packs/stimulus_components/pack.js"
import { symfony } from "../packs/symfony/pack.js"
import { LoadedKeys } from "../upkeep/browser_restore/loaded_keys.js"
import { Keys } from "../upkeep/keys.js"
import { FullBuildOnly } from "./full_build_only.js"

/** The controller's values. */
export interface NestedFormOptions extends Partial<OptionsOf<typeof BASE_FEATURES>> {}
export type MessageName = MessageNameOf<typeof BASE_FEATURES>

/** The core build makes no copies and fires no update events, so this is all that it needs of the `django` pack. */
const formsets = pack({ name: "django", features: [Keys, LoadedKeys], convention: DjangoConvention })

class Core extends Base {
  static override readonly [BUILD] = new Build([...BASE_FEATURES, EmptyTargets, FullBuildOnly], CATALOGUE)
}

const ForAllServers: typeof Base = Core.with(aspnet, formsets, impliedTemplates, stimulusComponents, symfony)

/** Adds and removes groups of fields in a form, to any depth. */
export class NestedFormController extends ForAllServers {}
