/** A gap in the page, as `insertBefore` takes it. */
export interface Place {
  parent: ParentNode
  next: Node | null
}

export function before(node: Node): Place {
  return { parent: node.parentNode!, next: node }
}

export function after(node: Node): Place {
  return { parent: node.parentNode!, next: node.nextSibling }
}

export function endOf(parent: ParentNode): Place {
  return { parent, next: null }
}

/** Puts an invisible node in the gap, by which it can be found whatever moves around it. */
export function bookmark({ parent, next }: Place): Text {
  return parent.insertBefore(document.createTextNode(""), next)
}

/** A morph of its parent removes a bookmark, or fills it with the page's own text, which is not ours to remove. */
export function isBookmark(node: Text): boolean {
  return node.parentNode !== null && node.data === ""
}

/** How many of the entries, which are in document order, come before the place. */
export function countBefore(entries: readonly { element: Element }[], { parent, next }: Place): number {
  const earlier = Node.DOCUMENT_POSITION_PRECEDING | (next ? 0 : Node.DOCUMENT_POSITION_CONTAINED_BY)
  let low = 0
  let high = entries.length
  // The first probe is the last entry, since most items are added at the end.
  for (let probe = high - 1; low < high; probe = (low + high) >> 1) {
    if ((next ?? parent).compareDocumentPosition(entries[probe]!.element) & earlier) low = probe + 1
    else high = probe
  }
  return low
}
