import { before, bookmark } from "../../dom/place.js"
import type { ListEditor } from "../../list/editor.js"
import type { Item } from "../../list/item.js"
import { placeBefore } from "../../list/placement.js"
import { moveItems } from "./moving.js"

/** Puts each item in the very spot of the one that had its index, so different parents keep their shares of items. */
export function arrange(editor: ListEditor, earlier: Item[], order: Item[]): void {
  const moves = order.flatMap((item, index) => {
    const predecessor = earlier[index]!
    return item === predecessor ? [] : { item, spot: bookmark(placeBefore(predecessor)) }
  })
  moveItems(
    editor,
    moves.map(({ item, spot }) => [item, before(spot)]),
  )
  for (const { spot } of moves) spot.remove()
}
