import { CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import { ordering } from "../ordering/pack.js"
import { Sort } from "./sort.js"

/** The `sort` action, which orders the items by one of their fields. */
export const sorting = pack({
  name: "sorting",
  needs: [ordering],
  features: [Sort],
  methods: {
    sort(event: Event): void {
      this[CONNECTION].act(event, Sort, (sort, params) => sort.sort(params))
    },
  },
})
