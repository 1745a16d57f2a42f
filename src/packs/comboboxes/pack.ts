import { pack } from "../../controllers/pack.js"
import { widgets } from "../widgets/pack.js"
import { Comboboxes } from "./comboboxes.js"

/** Has a hotwire_combobox show what we write. It needs far more help than the widgets in `widgets`. */
export const comboboxes = pack({
  name: "comboboxes",
  needs: [widgets],
  features: [Comboboxes],
})
