import { pack } from "../../controllers/pack.js"
import { Updates } from "../../upkeep/updates.js"
import { Numbers } from "./numbers.js"

/** Texts and attributes that follow an item's number, key or data. */
export const numbering = pack({
  name: "numbering",
  features: [Numbers, Updates],
})
