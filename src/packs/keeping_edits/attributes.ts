import { PREFIX } from "../../dom/markers.js"
import { isOverridden } from "../../dom/overrides.js"
import { isErrorClass } from "../../list/writing/server_marks.js"

/** What makes a control or its widget the one that it is, and its state, which only `editor.write` changes. */
const FIELD_ATTRIBUTES = ["id", "name", "type", "value", "checked", "input", "toolbar"]

interface Options {
  isField?: boolean
  /** Whether an attribute that the server no longer sends may be a widget's. */
  mayBeDrawn(): boolean
}

/** Makes on an element the changes that the server has made between two versions of it. All else stays. */
export function applyAttributeChanges(element: Element, earlier: Element, sent: Element, options: Options): void {
  for (const name of new Set([...earlier.getAttributeNames(), ...sent.getAttributeNames()])) {
    const attribute = sent.getAttributeNode(name)
    if (earlier.getAttribute(name) === (attribute?.value ?? null)) continue
    if (isOverridden(element, name) || (options.isField && FIELD_ATTRIBUTES.includes(name))) continue

    if (name === "class") applyClassChanges(element, earlier, sent, options)
    // Through the node, as `setAttribute` refuses a name such as `@click`.
    else if (attribute) element.setAttributeNode(document.importNode(attribute))
    else if (mayRemove(name, options)) element.removeAttribute(name)
  }
}

function applyClassChanges(element: Element, earlier: Element, sent: Element, { mayBeDrawn }: Options): void {
  const dropped = [...earlier.classList].filter((name) => !sent.classList.contains(name))
  element.classList.remove(...dropped.filter((name) => !mayBeDrawn() || isErrorClass(name)))
  element.classList.add(...[...sent.classList].filter((name) => !earlier.classList.contains(name)))
}

// A page from Turbo's cache loads with our own marks in it.
function mayRemove(name: string, { mayBeDrawn }: Options): boolean {
  if (name.startsWith(PREFIX)) return false
  return !mayBeDrawn() || /^(disabled|required|aria-(invalid|describedby|errormessage))$/.test(name)
}
