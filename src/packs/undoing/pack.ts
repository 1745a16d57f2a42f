import { CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import { widgets } from "../widgets/pack.js"
import { KeptScrolling } from "./kept_scrolling.js"
import { Undo } from "./undo.js"

/** The `undo` action. */
export const undoing = pack({
  name: "undoing",
  needs: [widgets],
  features: [Undo, KeptScrolling],
  methods: {
    undo(event: Event): void {
      this[CONNECTION].act(event, Undo, (undo) => undo.undo())
    },
  },
})
