import { checkIndex, CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import type { Service } from "../../list/features/services.js"
import type { List } from "../../list/list.js"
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

    /** Returns whether the item moved. The `list` is the element of another list in the same group. */
    moveItem(itemOrIndex: Element | number, toIndex: number, { list: target }: { list?: Element } = {}): boolean {
      const { list } = this[CONNECTION]
      const item = this[CONNECTION].find(itemOrIndex)
      const isLeaving = target !== undefined && target !== list.element
      if (!isLeaving) checkIndex(toIndex, list.items.length)
      if (!item) return false

      const move = (moves: Moves): boolean =>
        isLeaving ? groupOf(list).moveTo(item, target, toIndex) : moves.move(item, toIndex)
      return this[CONNECTION].call(Moves, move) ?? false
    },

    updatePositions(): void {
      this[CONNECTION].call(Positions, (positions) => positions.renumber())
    },
  },
})

function groupOf({ features }: List): Service<"group"> {
  return features.service("group") ?? features.service("missingPacks")!.refuse("grouping", "The list option")
}
