import { isKeyInput } from "../conventions/bookkeeping.js"
import { isElement, walk } from "../dom/tree.js"
import type { Control } from "../fields/control.js"
import { ItemNames } from "../names/item_names.js"
import type { NameFormat } from "../names/name_format.js"
import { placeholderOf, replaceInPrefix } from "./placeholder.js"

/**
 * A copy of an outer list's template for a list in one of its items. The names in the copy start with the name of the
 * inner list, such as `menu[nodes][3][children]`, where those in the original start with that of the outer one.
 */
export function borrowTemplate(
  original: HTMLTemplateElement,
  formats: NameFormat[],
  listName: string,
): HTMLTemplateElement {
  const copy = original.cloneNode(true) as HTMLTemplateElement
  const placeholder = placeholderOf(original)
  const names = new ItemNames(formats, placeholder)
  const head = listName + formats[0]?.head.at(-1)
  walk(copy.content, (node) => {
    if (!isElement(node)) return
    // ASP.NET's `Nodes.Index` has the key in its value, and only the list in its name.
    const control = node as Control
    if (isKeyInput(control, names)) control.name = control.name.replace(formats[0]!.head.slice(0, -1), listName)
    for (const attribute of node.attributes) {
      const { value } = attribute
      if (value.includes(placeholder)) attribute.value = replaceInPrefix(value, formats, placeholder, placeholder, head)
    }
  })
  return copy
}
