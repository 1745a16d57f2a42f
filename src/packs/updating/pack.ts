import { CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import { itemData } from "../item_data/pack.js"
import { ordering } from "../ordering/pack.js"
import { UndoableMoves } from "../undoing/moves.js"
import { undoing } from "../undoing/pack.js"
import { Updating } from "./updating.js"

/** Writes item data into the items that are there. */
export const updating = pack({
  name: "updating",
  needs: [itemData, ordering, undoing],
  features: [Updating, UndoableMoves],
  methods: {
    /** Writes only the keys given. Returns whether it did. */
    updateItem(itemOrIndex: Element | number, data: object): boolean {
      const item = this[CONNECTION].find(itemOrIndex)
      return (item && this[CONNECTION].call(Updating, (updating) => updating.updateItem(item, data))) ?? false
    },

    /** Makes the list show this array of item data. Returns false, with nothing changed, if that would pass a limit. */
    setItems(data: object): boolean {
      return this[CONNECTION].call(Updating, (updating) => updating.setItems(data)) ?? false
    },
  },
})
