import type { Control } from "../fields/control.js"
import { MOVES, type Wait } from "./wait.js"

type AnyControl = Control & { selectedOptions?: Iterable<HTMLOptionElement> }

/** Notes what each field holds, so that the controller can tell the person's edits from the server's values. */
export function noteEdits({ listen, notes }: Wait): void {
  // Widgets may rewrite values as they start, so the notes wait for the person's first move.
  listen(MOVES, (event) => {
    for (const element of document.querySelectorAll<AnyControl>("[name]:defined,:read-write")) {
      if (notes.has(element)) continue
      const { value = element.cloneNode(true), checked, selectedOptions = [] } = element
      notes.set(element, [event, value, checked, [...selectedOptions]])
    }
  })
}
