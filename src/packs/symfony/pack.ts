import { pack } from "../../controllers/pack.js"
import { Prototypes } from "./prototypes.js"

/** Symfony's `data-prototype`. */
export const symfony = pack({
  name: "symfony",
  features: [Prototypes],
  isEssential: true,
})
