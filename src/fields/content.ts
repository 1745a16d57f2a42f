import { HTML } from "../dom/markers.js"
import { isElement } from "../dom/tree.js"

export function isEditable(element: Element): boolean {
  return element.matches("[contenteditable]:not([contenteditable=false])")
}

/** What an element marked as a field holds: text, unless it is marked as HTML too. */
export function contentOf(element: HTMLElement): string {
  return element.hasAttribute(HTML) ? element.innerHTML : textOf(element)
}

export function setContent(element: HTMLElement, content: string): void {
  if (element.hasAttribute(HTML)) {
    element.innerHTML = content
  } else if (isEditable(element)) {
    const lines = content.split("\n")
    element.replaceChildren(...lines.flatMap((line) => [line, document.createElement("br")]))
    // Only an empty last line needs a break after it to show.
    if (lines.at(-1) || !content) element.lastChild!.remove()
  } else {
    element.textContent = content
  }
}

// Browsers write a new line as a `<br>` or a `<div>`. `innerText` reads those only while the element is on screen.
function textOf(parent: Node): string {
  let text = ""
  for (const node of parent.childNodes) {
    if (node instanceof Text) text += node.data
    else if (!isElement(node)) continue
    else if (node.matches("br")) text += node.nextSibling && !startsLine(node.nextSibling) ? "\n" : ""
    else text += (startsLine(node) && node.previousSibling ? "\n" : "") + textOf(node)
  }
  return text
}

function startsLine(node: Node): boolean {
  return isElement(node) && node.matches("div,p")
}
