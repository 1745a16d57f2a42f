import { CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import { grouping } from "../grouping/pack.js"
import { ordering } from "../ordering/pack.js"
import { Levels } from "./levels.js"

/** The `indent` and `outdent` actions, which move an item between the levels of a tree. */
export const indenting = pack({
  name: "indenting",
  needs: [grouping, ordering],
  features: [Levels],
  methods: {
    indent(event: Event): void {
      this[CONNECTION].actOnItem(event, Levels, (levels, item, { control }) => levels.indent(item, control))
    },

    outdent(event: Event): void {
      this[CONNECTION].actOnItem(event, Levels, (levels, item, { control }) => levels.outdent(item, control))
    },
  },
})
