import { CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import type { ItemData } from "../../list/features/hooks.js"
import { widgets } from "../widgets/pack.js"
import { Filling } from "./filling.js"
import { Prefill } from "./prefill.js"
import { readItems } from "./reading.js"

/** New items that are filled from data, and the list as data. */
export const itemData = pack({
  name: "itemData",
  needs: [widgets],
  features: [Filling, Prefill],
  methods: {
    toJSON(): ItemData[] {
      return readItems(this[CONNECTION].list)
    },
  },
})
