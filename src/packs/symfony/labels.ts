import { LABEL_SUFFIX } from "../../conventions/symfony.js"
import { ATTR, NUMBER } from "../../dom/markers.js"

/** Turns Symfony's label into a number pattern. Until that is filled, it shows the key. */
export function markLabels(content: DocumentFragment, placeholder: string): void {
  const label = placeholder + LABEL_SUFFIX
  if (![...content.children].some(({ outerHTML }) => outerHTML.includes(label))) return

  for (const element of content.querySelectorAll("*")) {
    for (const attribute of [...element.attributes]) {
      const { name, value } = attribute
      // Markup in an attribute is the template of an inner list.
      if (!value.includes(label) || value.includes("<") || !/^[\w-]+$/.test(name)) continue
      element.setAttribute(ATTR + name, value.replaceAll(label, "{number}"))
      attribute.value = value.replaceAll(label, placeholder)
    }
    for (const node of [...element.childNodes]) {
      if (!(node instanceof Text && node.data.includes(label))) continue
      const holder = element.childNodes.length === 1 ? element : wrap(node)
      holder.setAttribute(NUMBER, node.data.replaceAll(label, "{number}"))
      node.data = node.data.replaceAll(label, placeholder)
    }
  }
}

function wrap(text: Text): Element {
  const span = text.ownerDocument.createElement("span")
  text.replaceWith(span)
  span.append(text)
  return span
}
