import { CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import { ErrorLinks } from "./error_links.js"
import { Folding } from "./folding.js"

/** Items in `<details>`, which open for a new item, an invalid field and a link to an error. */
export const folding = pack({
  name: "folding",
  features: [Folding, ErrorLinks],
  methods: {
    expandAll(event: Event): void {
      this[CONNECTION].act(event, Folding, (folding) => folding.setAll(true))
    },

    collapseAll(event: Event): void {
      this[CONNECTION].act(event, Folding, (folding) => folding.setAll(false))
    },
  },
})
