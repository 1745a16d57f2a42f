import { CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import { widgets } from "../widgets/pack.js"
import { Baseline } from "./baseline.js"
import { isDirty } from "./dirty.js"
import { Reset } from "./reset.js"

/** Knows what loaded, to tell whether it has changed and to put it back. */
export const resetting = pack({
  name: "resetting",
  needs: [widgets],
  features: [Baseline, Reset],
  methods: {
    reset(event: Event): void {
      this[CONNECTION].act(event, Reset, (reset) => reset.reset())
    },

    /** Whether the list would post something other than what loaded. */
    get isDirty(): boolean {
      return isDirty(this[CONNECTION].list)
    },
  },
})
