import { pack } from "../../controllers/pack.js"
import { ordering } from "../ordering/pack.js"
import { Group } from "./group.js"
import { Strays } from "./strays.js"
import { Transfers } from "./transfers.js"

/** Lists with the same `group` take each other's items. */
export const grouping = pack({
  name: "grouping",
  needs: [ordering],
  features: [Group, Transfers, Strays],
})
