import { findIn } from "./tree.js"

/** An element that leaves the page forgets how far it was scrolled. Returns what scrolls each back. */
export function noteScrolling(nodes: Iterable<Node>): () => void {
  const positions = elementsIn(nodes)
    .map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft }))
    .filter(({ top, left }) => top || left)
  return () => {
    for (const { element, top, left } of positions) element.scrollTo({ top, left, behavior: "instant" })
  }
}

function elementsIn(nodes: Iterable<Node>): Element[] {
  return findIn(nodes, "*").flatMap((element) => [element, ...elementsIn(element.shadowRoot?.children ?? [])])
}
