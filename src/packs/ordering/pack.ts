import { checkIndex, CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import { widgets } from "../widgets/pack.js"
import { Dragging } from "./dragging.js"
import { Handles } from "./handles.js"
import { Moves } from "./moves.js"
import { Positions } from "./positions.js"

/** Positions, move buttons, handles and dragging. */
export const ordering = pack({
  name: "ordering",
  needs: [widgets],
  features: [Positions, Moves, Handles, Dragging],
  methods: {
    moveUp(event: Event): void {
      this[CONNECTION].actOnItem(event, Moves, (moves, item, { control }) => moves.moveBy(item, -1, control))
    },

    moveDown(event: Event): void {
      this[CONNECTION].actOnItem(event, Moves, (moves, item, { control }) => moves.moveBy(item, 1, control))
    },

    /** Returns whether the item moved. */
    moveItem(itemOrIndex: Element | number, toIndex: number): boolean {
      const item = this[CONNECTION].find(itemOrIndex)
      checkIndex(toIndex, this[CONNECTION].list.items.length)
      return (item && this[CONNECTION].call(Moves, (moves) => moves.move(item, toIndex))) ?? false
    },

    updatePositions(): void {
      this[CONNECTION].call(Positions, (positions) => positions.renumber())
    },
  },
})
