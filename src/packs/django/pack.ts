import { pack } from "../../controllers/pack.js"
import { LoadedKeys } from "../../upkeep/browser_restore/loaded_keys.js"
import { Keys } from "../../upkeep/keys.js"
import { Updates } from "../../upkeep/updates.js"
import { DjangoConvention } from "./django.js"
import { ExtraForms } from "./extra_forms.js"
import { ParentKeys } from "./parent_keys.js"

/** Django's formsets. */
export const django = pack({
  name: "django",
  features: [Keys, LoadedKeys, Updates, ParentKeys, ExtraForms],
  convention: DjangoConvention,
  isEssential: true,
})
