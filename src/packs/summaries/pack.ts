import { pack } from "../../controllers/pack.js"
import { numbering } from "../numbering/pack.js"
import { Summaries } from "./summaries.js"

/** Texts that follow an item's values. */
export const summaries = pack({
  name: "summaries",
  needs: [numbering],
  features: [Summaries],
})
