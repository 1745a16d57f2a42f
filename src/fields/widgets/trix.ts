import { attributeIs, findIn } from "../../dom/tree.js"
import { type Control, isHidden } from "../control.js"
import { matching, watchEvent, type Widget } from "./widget.js"

const EDITOR = "trix-editor"

export const trix: Widget = {
  holdsMarkup: true,

  // An editor names its input by id, and may stand anywhere. One with a name of its own needs no input.
  faceOf(control) {
    if (control.localName === EDITOR) return control
    if (!control.id || !(isHidden(control) || control.hidden)) return
    const selector = EDITOR + attributeIs("input", control.id)
    const beside = control.parentNode?.querySelector<HTMLElement>(selector)
    if (beside || !customElements.get(EDITOR)) return beside
    const root = control.getRootNode() as ParentNode
    // The browser caches this collection, so a reset does not search the page for each hidden input.
    const editors = root === document ? document.getElementsByTagName(EDITOR) : root.querySelectorAll(EDITOR)
    return [...editors].find((editor) => editor.getAttribute("input") === control.id) as HTMLElement | undefined
  },

  show(control) {
    const editor = trix.faceOf(control) as Control
    // A property that is set before the element's definition loads would hide the real one.
    if (editor !== control && "value" in editor) editor.value = control.value
  },

  watch: watchEvent("trix-change"),

  clean(clones) {
    const toolbars = matching(clones, "trix-toolbar[id^=trix-toolbar-]")
    for (const editor of matching(clones, `${EDITOR}[trix-id]`)) {
      const drawn = toolbars.find(({ id }) => id === `trix-toolbar-${editor.getAttribute("trix-id")}`)
      drawn?.remove()
      if (drawn) editor.removeAttribute("toolbar")
      for (const name of ["trix-id", "connected", "contenteditable", "role"]) editor.removeAttribute(name)
      if (editor.hasAttribute("input")) editor.replaceChildren()
    }
  },

  // It takes a move in one step for a morph, and drops its toolbar. Taken out first, it comes back whole.
  mustLeaveToMove: (node) => findIn([node], EDITOR).length > 0,

  // A frame after a move in one step, it would reconnect itself, and lose its toolbar.
  willMorph(nodes) {
    for (const editor of findIn(nodes, EDITOR)) {
      Reflect.set(editor, "reconnect", () => {})
      requestAnimationFrame(() => requestAnimationFrame(() => Reflect.deleteProperty(editor, "reconnect")))
    }
  },

  sentText: (control) => (trix.faceOf(control) as Control).defaultValue,

  // A clone of an editor would start, and take over the original's toolbar and input.
  keepClonesAsleep(element, isAsleep) {
    for (const editor of element.querySelectorAll(EDITOR)) editor.toggleAttribute("data-trix-internal", isAsleep)
  },
}
