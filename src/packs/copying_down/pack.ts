import { CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import { widgets } from "../widgets/pack.js"
import { CopyDown } from "./copy_down.js"

/** The `copyDown` action. */
export const copyingDown = pack({
  name: "copyingDown",
  needs: [widgets],
  features: [CopyDown],
  methods: {
    copyDown(event: Event): void {
      this[CONNECTION].actOnItem(event, CopyDown, (copyDown, item, params) => copyDown.copyDown(item, params))
    },
  },
})
