import { before, bookmark, type Place } from "../../dom/place.js"
import { noteScrolling } from "../../dom/scrolling.js"
import { findIn } from "../../dom/tree.js"
import { mustLeaveToMove } from "../../fields/widgets/widgets.js"
import type { Item } from "../item.js"
import type { List } from "../list.js"
import type { ListEditor } from "./editor.js"
import { countFrames, sparingFrames, type Step } from "./frames.js"

/** Moves each item to its place, in this order. */
export function moveItems(editor: ListEditor, moves: [Item, Place][]): void {
  const items = moves.map(([item]) => item)
  editor.move(items, () => {
    const runs = moves.map(([item, place]): [ChildNode[], Place] => [item.run, place])
    if (items[0]) moveNodes(items[0].host as List, runs)
  })
}

/** Moves nodes and nothing else: widgets, focus and scroll positions stay, also in browsers without `moveBefore`. */
export function moveNodes(list: List, moves: [ChildNode[], Place][]): void {
  const focused = document.activeElement as HTMLElement | null
  // A place may be given by one of the nodes that are about to move.
  const destinations = moves.map(([, place]) => bookmark(place))
  const direct = moves.flatMap(([nodes], index) => nodes.map((node): Step => [node, before(destinations[index]!)]))
  const wouldReload = direct.some(([node]) => !movesInOneStep(node) && countFrames(node) > 0)
  const steps = (wouldReload && byNeighbours(list, direct)) || direct
  // Firefox forgets these even with `moveBefore`.
  const restoreScrolling = noteScrolling(steps.map(([node]) => node))

  for (const [node, { parent, next }] of steps) {
    if (movesInOneStep(node)) {
      parent.moveBefore(node, next)
    } else {
      node.remove()
      parent.insertBefore(node, next)
    }
  }
  for (const destination of destinations) destination.remove()
  if (focused !== document.activeElement) focused?.focus({ preventScroll: true })
  restoreScrolling()
}

function movesInOneStep(node: Node): boolean {
  return "moveBefore" in Element.prototype && node.isConnected && !mustLeaveToMove(node)
}

/** Widgets in the neighbours start again, so their values must be kept. That can be done only in the list's items. */
function byNeighbours(list: List, direct: Step[]): Step[] | undefined {
  const steps = sparingFrames(direct)
  const passing = new Set<Node>(steps.map(([node]) => node))
  for (const [node] of direct) passing.delete(node)
  const neighbours = list.all.filter(({ nodes }) => nodes.some((node) => passing.has(node)))
  for (const { nodes } of neighbours) for (const node of nodes) passing.delete(node)
  if (findIn(passing, "[name]").length > 0) return
  for (const neighbour of neighbours) list.features.service("valueKeeper")?.willMove(neighbour)
  return steps
}
