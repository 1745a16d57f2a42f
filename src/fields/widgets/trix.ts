import { findIn } from "../../dom/tree.js"
import { type Control, isHidden } from "../control.js"
import { TRIX_EDITOR, trixEditorFor } from "./trix_editors.js"
import { matching, watchEvent, type Widget } from "./widget.js"

export const trix: Widget = {
  holdsMarkup: true,

  // An editor with a name of its own needs no input.
  faceOf(control) {
    if (control.localName === TRIX_EDITOR) return control
    const mayBeInput = control.id !== "" && (isHidden(control) || control.hidden)
    return mayBeInput ? trixEditorFor(control) : undefined
  },

  show(control) {
    const editor = trix.faceOf(control) as Control
    // A property that is set before the element's definition loads would hide the real one.
    if (editor !== control && "value" in editor) editor.value = control.value
  },

  watch: watchEvent("trix-change"),

  clean(clones) {
    const toolbars = matching(clones, "trix-toolbar[id^=trix-toolbar-]")
    for (const editor of matching(clones, `${TRIX_EDITOR}[trix-id]`)) {
      const drawn = toolbars.find(({ id }) => id === `trix-toolbar-${editor.getAttribute("trix-id")}`)
      drawn?.remove()
      if (drawn) editor.removeAttribute("toolbar")
      for (const name of ["trix-id", "connected", "contenteditable", "role"]) editor.removeAttribute(name)
      if (editor.hasAttribute("input")) editor.replaceChildren()
    }
  },

  // It takes a move in one step for a morph, and drops its toolbar. Taken out first, it comes back whole.
  mustLeaveToMove: (node) => findIn([node], TRIX_EDITOR).length > 0,

  // A frame after a move in one step, it would reconnect itself, and lose its toolbar.
  willMorph(nodes) {
    for (const editor of findIn(nodes, TRIX_EDITOR)) {
      Reflect.set(editor, "reconnect", () => {})
      requestAnimationFrame(() => requestAnimationFrame(() => Reflect.deleteProperty(editor, "reconnect")))
    }
  },

  sentText: (control) => (trix.faceOf(control) as Control).defaultValue,

  // A clone of an editor would start, and take over the original's toolbar and input.
  keepClonesAsleep(element, isAsleep) {
    for (const editor of element.querySelectorAll(TRIX_EDITOR)) editor.toggleAttribute("data-trix-internal", isAsleep)
  },
}
