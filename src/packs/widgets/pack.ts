import { pack } from "../../controllers/pack.js"
import { KeptValues } from "./kept_values.js"
import { Widgets } from "./widgets.js"

/** Has other people's widgets show what we write, and keep their values as they move. */
export const widgets = pack({
  name: "widgets",
  features: [Widgets, KeptValues],
})
