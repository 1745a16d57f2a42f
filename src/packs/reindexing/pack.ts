import { pack } from "../../controllers/pack.js"
import { LoadedKeys } from "../../upkeep/browser_restore/loaded_keys.js"
import { Keys } from "../../upkeep/keys.js"
import { Updates } from "../../upkeep/updates.js"
import { Reindex } from "./reindex.js"

/** Keys that follow the order on screen. */
export const reindexing = pack({
  name: "reindexing",
  features: [Reindex, Keys, LoadedKeys, Updates],
  isEssential: true,
})
