import { bookmark, type Place } from "./place.js"
import { findIn } from "./tree.js"

// Trix takes a move in one step for a morph, and drops its toolbar. Taken out first, it comes back whole.
const MUST_LEAVE_FIRST = "trix-editor"

/** Moves nodes and nothing else: widgets and focus stay, also in browsers without `moveBefore`. */
export function moveTo(nodes: ChildNode[], place: Place): void {
  const { parent } = place
  const focused = document.activeElement as HTMLElement | null
  // The place may be given by one of the nodes that are about to move.
  const destination = bookmark(place)
  for (const node of nodes) {
    if (findIn([node], MUST_LEAVE_FIRST).length > 0) node.remove()
    if ("moveBefore" in parent && node.isConnected) parent.moveBefore(node, destination)
    else destination.before(node)
  }
  destination.remove()
  if (focused !== document.activeElement) focused?.focus({ preventScroll: true })
}
