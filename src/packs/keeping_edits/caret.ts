import type { Control } from "../../fields/control.js"

/** An element that a morph moves may lose the focus and the caret. Returns what gives them back. */
export function noteCaret(): () => void {
  const focused = deepActiveElement()
  if (!focused || focused === document.body) return () => {}
  return focused.isContentEditable ? noteCaretInText(focused) : noteCaretInControl(focused)
}

function noteCaretInControl(focused: Control): () => void {
  const { selectionStart, selectionEnd, selectionDirection } = focused
  return () => {
    if (document.activeElement !== document.body) return
    focused.focus({ preventScroll: true })
    if (typeof selectionStart === "number")
      focused.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined)
  }
}

function noteCaretInText(focused: HTMLElement): () => void {
  const selection = getSelection()!
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection
  const field = focused.closest("[name]")
  const path = pathTo(focusNode, focused)

  // An editor may draw itself anew in the frame after a move. The caret then goes to the same place in the new nodes.
  const restoreInNewNodes = (): void => {
    const editable = field?.querySelector<HTMLElement>("[contenteditable]")
    if (!editable || document.activeElement !== document.body) return
    const node = path.reduce<Node | undefined>((parent, index) => parent?.childNodes[index], editable)
    editable.focus({ preventScroll: true })
    if (node)
      selection.collapse(node, Math.min(focusOffset, node instanceof Text ? node.length : node.childNodes.length))
  }

  return () => {
    if (!focused.isConnected) return void requestAnimationFrame(restoreInNewNodes)
    const hasLostFocus = document.activeElement === document.body
    if (hasLostFocus) focused.focus({ preventScroll: true })
    const hasLostCaret = hasLostFocus || (document.activeElement === focused && selection.focusNode !== focusNode)
    if (hasLostCaret && focused.contains(anchorNode) && focused.contains(focusNode)) {
      selection.setBaseAndExtent(anchorNode!, anchorOffset, focusNode!, focusOffset)
    }
  }
}

/** The index of each node on the way down. */
function pathTo(node: Node | null, root: Node): number[] {
  if (!node?.parentNode || node === root) return []
  return [...pathTo(node.parentNode, root), [...node.parentNode.childNodes].indexOf(node as ChildNode)]
}

function deepActiveElement(): Control | null {
  let focused = document.activeElement
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  return focused as Control | null
}
