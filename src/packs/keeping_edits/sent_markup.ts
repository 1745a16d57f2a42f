import { MADE } from "../../dom/markers.js"
import { findIn, inertCloneOf } from "../../dom/tree.js"
import { type Control, nameOf } from "../../fields/control.js"
import { widgetOf, WIDGETS } from "../../fields/widgets/widgets.js"
import { DERIVED } from "../../templates/templates.js"

const ID_ATTRIBUTES = / (id|for|input|aria-(describedby|labelledby|controls))="[^"]*"/g

/** What is known of an element that the server rendered. */
export interface Sent {
  /** The element as it was sent. */
  twin: Element
  /** The value that was sent for a control whose widget has rewritten it. */
  sentText?: string | undefined
  /** Its children in the page at that time. One that has left since was taken out by a script. */
  children: Element[]
  /** What the names of its item began with. */
  prefix: string
  /** Whether the twin was copied from the page, where a widget may have been at work already. */
  isCopy: boolean
}

/**
 * Remembers each element as the server last sent it. Only so can a change of the server's be told from one that the person
 * or a script has made. An element that it does not know is a script's.
 */
export class SentMarkup extends WeakMap<Element, Sent> {
  remember(element: Element, twin: Element, prefix: string): void {
    this.set(element, { twin, children: [...element.children], prefix, isCopy: false })
  }

  /** Takes the element as it stands, with all that is in it, but for what known widgets have drawn. */
  copy(root: HTMLElement, prefixOf: (element: Element) => string): void {
    const clone = inertCloneOf(root)
    const [originals, twins] = [findIn([root], "*"), findIn([clone], "*")]
    for (const widget of WIDGETS) widget.clean?.(twins)
    originals.forEach((element, index) => {
      const twin = twins[index]!
      if (!clone.contains(twin) || element.matches(`[${MADE}],[${DERIVED}]`)) return
      const control = element as Control
      const sentText = nameOf(control) ? widgetOf(control)?.sentText?.(control) : undefined
      this.set(element, { twin, sentText, children: [...element.children], prefix: prefixOf(element), isCopy: true })
    })
  }
}

/** The markup without the item's key, so that it is the same when the item has another. */
export function keylessMarkup({ outerHTML }: Element, prefix: string): string {
  const withoutNames = /\d/.test(prefix) ? outerHTML.replaceAll(prefix, "") : outerHTML
  return withoutNames.replace(ID_ATTRIBUTES, (attribute) => attribute.replace(/\d+/g, ""))
}
