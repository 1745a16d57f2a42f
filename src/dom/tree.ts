const ELEMENT_NODE = 1

export function isElement(node: Node): node is HTMLElement {
  return node.nodeType === ELEMENT_NODE
}

/** White space and comments: nothing that a person sees or a form posts. */
export function isFiller(node: Node): boolean {
  return node.nodeType === Node.COMMENT_NODE || (!isElement(node) && !node.nodeValue?.trim())
}

/** The matches among the nodes and their descendants. */
export function findIn<Found extends HTMLElement = HTMLElement>(nodes: Iterable<Node>, selector: string): Found[] {
  const found: Found[] = []
  for (const node of nodes) {
    if (!isElement(node)) continue
    if (node.matches(selector)) found.push(node as Found)
    if (!node.firstElementChild) continue
    const descendants = node.querySelectorAll<Found>(selector)
    // Indexing a NodeList is several times faster than iterating it.
    for (let index = 0; index < descendants.length; index++) found.push(descendants[index]!)
  }
  return found
}

/** Visits every descendant in document order, and the content of templates too. */
export function walk(parent: Node, visit: (node: Node) => void): void {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    visit(node)
    walk(node.nodeName === "TEMPLATE" ? (node as HTMLTemplateElement).content : node, visit)
  }
}

/** Opens each closed `<details>` that the element is, or stands in. */
export function unfoldAround(element: Element): void {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement!.closest("details")) fold.open = true
}

/** A selector for an attribute's whole value. It needs no `CSS.escape`, which jsdom lacks. */
export function attributeIs(name: string, value: string): string {
  return `[${name}=${JSON.stringify(value)}]`
}

export function hasClass(name: string): string {
  return /^[a-z_][\w-]*$/i.test(name) ? `.${name}` : `[class~=${JSON.stringify(name)}]`
}

export function nameContains(text: string): string {
  return `[name*=${JSON.stringify(text)}]`
}

export function isSelector(text: string): boolean {
  try {
    document.createElement("div").querySelector(text)
    return true
  } catch {
    return false
  }
}

/** A deep copy in which no image loads and no custom element starts. */
export function inertCloneOf<Cloned extends Node>(node: Cloned): Cloned {
  return inertDocument().importNode(node, true)
}

export function inertElement(tagName: string): HTMLElement {
  return inertDocument().createElement(tagName)
}

/** An inert copy of the element alone, around other content. */
export function inertShellOf(element: HTMLElement, content: Node[]): HTMLElement {
  const shell = inertDocument().importNode(element, false)
  shell.append(...content)
  return shell
}

function inertDocument(): Document {
  return document.createElement("template").content.ownerDocument
}
