import { CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import { UndoableMoves } from "../undoing/moves.js"
import { undoing } from "../undoing/pack.js"
import { Undo } from "../undoing/undo.js"
import { FormHistory } from "./form_history.js"

/** One undo and redo for all the changes to a form's lists. */
export const history = pack({
  name: "history",
  needs: [undoing],
  features: [FormHistory, UndoableMoves],
  methods: {
    /** Code can call it with no event, and is then told whether anything was repeated. */
    redo(event?: Event): boolean {
      if (!event) return this[CONNECTION].call(FormHistory, (history) => history.redo(undefined)) ?? false
      let isDone = false
      this[CONNECTION].act(event, FormHistory, (history, params) => (isDone = history.redo(params)))
      return isDone
    },

    /** Runs the work, whose changes to any list are no step for undo, and returns its result. */
    withoutHistory<Result>(work: () => Result): Result {
      return this[CONNECTION].list.features.get(Undo).skip(work)
    },
  },
})
