import type { Control } from "../fields/control.js"
import { BEFORE_MORPH } from "../turbo/morpher.js"
import { MOVES, type Wait } from "./wait.js"

type ControlTest = (element: Element) => boolean

const FIELD = "input,select,[name],:read-write"

/** Tells whether a click on an element asks a list for an action. */
export function controlTest(identifier: string, actionAttribute: string): ControlTest {
  // A click's path ends with the document and the window, which lack these methods.
  return (element) => {
    const actions = element.getAttribute?.(actionAttribute)
    const start = element.matches?.("a,button,[type=submit],[type=checkbox]") ? "(^|\\s|>)" : "click->"
    // `updatePositions` may stand on the form's own Save button.
    return RegExp(`${start}${identifier}#(?!update)`).test(actions!)
  }
}

/** Holds a click on a list's control for as long as it is the last thing that the person did. Returns what carries it out. */
export function holdClicks(wait: Wait, isControl: ControlTest): () => void {
  let held: Control | undefined

  wait.listen(MOVES, () => {
    held = undefined
    // Enter in a field clicks the form's first submit button, and a button with no type is one.
    for (const button of document.querySelectorAll<HTMLButtonElement>("button:not([type])")) {
      if (isControl(button)) button.type = "button"
    }
  })

  wait.listen(["click"], (event: MouseEvent) => {
    held = undefined
    const control = (event.composedPath() as Control[]).find(isControl)
    // Without the controller, a flag's checkbox still does its job.
    if (!control || (wait.hasFailed && control.type === "checkbox")) return
    event.preventDefault()
    event.stopPropagation()
    const isEnterInField =
      event.isTrusted && !event.detail && control.type === "submit" && control !== document.activeElement
    if (!isEnterInField) held = control
  })

  // After a morph, the control may belong to another record.
  wait.listen([BEFORE_MORPH], ({ target }) => {
    if (target === held) held = undefined
  })

  return () => {
    const focused = document.activeElement
    // An action moves the focus, and what the person types next would press a button.
    const isInField = focused !== held && focused?.matches(FIELD)
    if (held?.isConnected && !isInField) held.click()
  }
}
