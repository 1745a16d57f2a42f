import { endOf, type Place } from "../../dom/place.js"
import { findIn } from "../../dom/tree.js"
import { alreadyInOrder } from "./subsequence.js"

export type Step = [ChildNode, Place]

/** What loads again when it leaves the page, however briefly. */
export function countFrames(node: Node): number {
  return findIn([node], "iframe,object,embed").length
}

/**
 * Takes steps that each lead to a bookmark. Gives others that end in the very same order of nodes, all bookmarks
 * included, and in which as many frames as possible stand still.
 */
export function sparingFrames(direct: Step[]): Step[] {
  const movers = new Set(direct.map(([node]) => node))
  const parents = new Set(direct.map(([, { parent }]) => parent))
  const arrivals = new Map<Node | null, ChildNode[]>()
  for (const [node, { next }] of direct) arrivals.set(next, [...(arrivals.get(next) ?? []), node])
  return [...parents].flatMap((parent) => {
    const present = [...parent.childNodes]
    const wanted = present.flatMap((node) => (movers.has(node) ? [] : [...(arrivals.get(node) ?? []), node]))
    return stepsBetween(parent, present, wanted, movers)
  })
}

function stepsBetween(parent: ParentNode, present: ChildNode[], wanted: ChildNode[], movers: Set<ChildNode>): Step[] {
  const anchors = chooseAnchors(present, wanted, movers)
  const [gapNow, gapThen] = [gapsOf(present, anchors), gapsOf(wanted, anchors)]
  const stays = (node: ChildNode): boolean =>
    anchors.has(node) || (!movers.has(node) && gapNow.get(node) === gapThen.get(node))
  const steps: Step[] = []
  const waiting: ChildNode[] = []
  for (const node of wanted) {
    if (!stays(node)) waiting.push(node)
    else for (const earlier of waiting.splice(0)) steps.push([earlier, { parent, next: node }])
  }
  for (const node of waiting) steps.push([node, endOf(parent)])
  return steps
}

/** For each node, how many anchors come before it. */
function gapsOf(nodes: ChildNode[], anchors: Set<ChildNode>): Map<ChildNode, number> {
  let passed = 0
  return new Map(nodes.map((node) => [node, anchors.has(node) ? passed++ : passed]))
}

/** The nodes with the most frames that are in the wanted order already. In a tie, those not asked to move win. */
function chooseAnchors(present: ChildNode[], wanted: ChildNode[], movers: Set<ChildNode>): Set<ChildNode> {
  const weightOf = (node: ChildNode): number => countFrames(node) * present.length + (movers.has(node) ? 0 : 1)
  return alreadyInOrder(present, wanted.filter(countFrames), weightOf)
}
