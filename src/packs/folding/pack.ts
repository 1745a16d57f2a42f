import { CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import { Folding } from "./folding.js"

/** Items in `<details>`, which open for a new item and for an invalid field. */
export const folding = pack({
  name: "folding",
  features: [Folding],
  methods: {
    expandAll(event: Event): void {
      this[CONNECTION].act(event, Folding, (folding) => folding.setAll(true))
    },

    collapseAll(event: Event): void {
      this[CONNECTION].act(event, Folding, (folding) => folding.setAll(false))
    },
  },
})
