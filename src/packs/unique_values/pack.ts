import { pack } from "../../controllers/pack.js"
import { widgets } from "../widgets/pack.js"
import { Unique } from "./unique.js"

/** Keeps two items from sharing a value. */
export const uniqueValues = pack({
  name: "uniqueValues",
  needs: [widgets],
  features: [Unique],
})
