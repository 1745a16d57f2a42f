import { pack } from "../../controllers/pack.js"
import { NamePattern } from "./name_pattern.js"

/** Full names for fields that have bare ones. */
export const namePatterns = pack({
  name: "namePatterns",
  features: [NamePattern],
  isEssential: true,
})
