import { findIn } from "../dom/tree.js"
import type { Control } from "./control.js"

/** For work that renames controls. On its way, a radio may pass through another item's group and untick its choice. */
export function keepingTicks(nodes: Node[], work: () => void): void {
  const ticked = findIn<Control>(nodes, "[type=radio]:checked")
  work()
  for (const radio of ticked) radio.checked = true
}
