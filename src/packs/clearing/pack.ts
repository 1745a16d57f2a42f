import { CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import { Clear } from "./clear.js"

/** The `clear` action. */
export const clearing = pack({
  name: "clearing",
  features: [Clear],
  methods: {
    clear(event: Event): void {
      this[CONNECTION].act(event, Clear, (clear, params) => clear.clear(params))
    },
  },
})
