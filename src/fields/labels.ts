import { TEXT } from "../dom/markers.js"
import { attributeIs, findIn, isElement } from "../dom/tree.js"
import type { Control } from "./control.js"
import { hasTick, isCustom } from "./custom.js"
import { faceOf } from "./widgets/widgets.js"

/** What stands in a label without being its text: the control that it wraps, and a summary of that control. */
const NOT_LABEL_TEXT = `select,textarea,[contenteditable],[role=listbox],[${TEXT}]`

/** The texts that name an element. It looks only among the nodes, as `labels` searches the page and misses a draft. */
export function labelsOf(element: Element, nodes: Node[]): string[] {
  const root = element.getRootNode() as ParentNode
  const ids = element.getAttribute("aria-labelledby")?.match(/\S+/g) ?? []
  const labels = [
    ...(element.id ? findIn(nodes, `label${attributeIs("for", element.id)}`) : []),
    element.closest("label") ?? element.querySelector(":scope>legend"),
    ...ids.map((id) => root.querySelector(attributeIs("id", id))),
    // A custom checkbox holds its own label.
    isCustom(element) && hasTick(element) ? element : null,
  ]
  const texts = labels.flatMap((label) => (label ? labelText(label, element) : []))
  return [...texts, element.getAttribute("aria-label") ?? ""].map((text) => text.trim()).filter(Boolean)
}

export function labelText(label: Element, labelled: Element): string {
  const face = faceOf(labelled as Control)
  const textIn = (node: Node): string => {
    if (node instanceof Text) return node.data
    const isLeftOut = node !== label && isElement(node) && (node === face || node.matches(NOT_LABEL_TEXT))
    return isLeftOut ? "" : [...node.childNodes].map(textIn).join("")
  }
  return textIn(label)
}
