import { pack } from "../../controllers/pack.js"
import { Animation } from "./animation.js"

/** Items fade or slide in and out. */
export const animating = pack({
  name: "animating",
  features: [Animation],
})
