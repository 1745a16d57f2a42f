import type { Control } from "../../fields/control.js"

/** An element that a morph moves may lose the focus and the caret. Returns what gives them back. */
export function noteCaret(): () => void {
  const focused = deepActiveElement()
  if (!focused || focused === document.body) return () => {}

  const { selectionStart, selectionEnd, selectionDirection } = focused
  const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection()!
  // An editor that draws itself anew when it is moved still knows how to take the focus.
  const field = focused.closest<HTMLElement>("[name]")
  return () => {
    const hasLostFocus = deepActiveElement() !== focused
    if (hasLostFocus && document.activeElement === document.body) {
      ;(focused.isConnected ? focused : field)?.focus({ preventScroll: true })
      if (typeof selectionStart === "number") {
        focused.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined)
      }
    }
    const hasLostCaret = focused.isContentEditable && getSelection()!.anchorNode !== anchorNode
    if (
      hasLostCaret &&
      focused.contains(anchorNode) &&
      focused.contains(focusNode) &&
      deepActiveElement() === focused
    ) {
      getSelection()!.setBaseAndExtent(anchorNode!, anchorOffset, focusNode!, focusOffset)
    }
  }
}

function deepActiveElement(): Control | null {
  let focused = document.activeElement
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  return focused as Control | null
}
