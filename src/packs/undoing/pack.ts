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
    /** Code can call it with no event, and is then told whether anything was taken back. */
    // The result may be void, as a subclass that overrides the action may return nothing.
    undo(event?: Event): boolean | void {
      if (!event) return this[CONNECTION].call(Undo, (undo) => undo.undo(undefined)) ?? false
      let isDone = false
      this[CONNECTION].act(event, Undo, (undo, params) => (isDone = undo.undo(params)))
      return isDone
    },
  },
})
