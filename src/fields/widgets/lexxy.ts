import { after } from "../../dom/place.js"
import { findIn } from "../../dom/tree.js"
import { matching, watchEvent, type Widget } from "./widget.js"

const EDITOR = "lexxy-editor"
const PERMANENT = "data-turbo-permanent"
const DRAWN = "lexxy-toolbar,.lexxy-editor__content,lexxy-live-region,lexxy-table-tools,lexxy-code-language-picker"

export const lexxy: Widget = {
  holdsMarkup: true,

  faceOf: (control) => (control.localName === EDITOR ? control : undefined),

  // It is the control, so it shows its value already.
  show() {},

  watch: watchEvent("lexxy:change"),

  // The form's reset takes it back to the value that it had when it last connected, so it connects again.
  willReset(editor) {
    const { parent, next } = after(editor)
    editor.remove()
    parent.insertBefore(editor, next)
  },

  // Before 1.0, unless it is permanent, it takes itself apart, and waits for a morph to put it together again.
  stayThroughCaching(nodes) {
    const editors = findIn(nodes, `${EDITOR}:not([${PERMANENT}])`)
    for (const editor of editors) editor.setAttribute(PERMANENT, "")
    return () => editors.forEach((editor) => editor.removeAttribute(PERMANENT))
  },

  sentText: (editor) => editor.getAttribute("value") ?? "",

  clean(clones) {
    for (const editor of matching(clones, `${EDITOR}[connected]`)) {
      for (const drawn of editor.querySelectorAll(DRAWN)) drawn.remove()
      editor.removeAttribute("connected")
      if (editor.id.startsWith(`${EDITOR}-`)) editor.removeAttribute("id")
    }
  },
}
