import { findIn } from "../../dom/tree.js"
import { type Control, isFormControl } from "../../fields/control.js"

// What a server printed about one record, and a new item made from that record's markup must not show.

/** As `field_with_errors`, `is-invalid`, `errorlist` and `invalid-feedback`, but no variant such as `invalid:border-red`. */
const ERROR_CLASS = /^([\w-]*[-_])?(error(s|list)?|invalid)([-_][\w-]*)?$/

const CONTROL = "a,button,summary,input,[role=button]"

export function isErrorClass(name: string): boolean {
  return ERROR_CLASS.test(name)
}

/** Takes the clones by their originals. */
export function stripErrors(clones: Map<Element, HTMLElement>, content: ParentNode, actionAttribute: string): void {
  for (const [original, clone] of clones) {
    clone.removeAttribute("aria-invalid")
    const classes = [...clone.classList].filter(isErrorClass)
    // In a control, as in `btn-error`, the word only names a colour.
    const control = clone.closest(`${CONTROL},[${actionAttribute}]`)
    if (classes.length === 0 || (control && !control.querySelector("[name]") && !isFormControl(control))) continue
    const isMessage =
      findIn([clone], `[name],input,label:not(.error),button,[contenteditable],a[${actionAttribute}]`).length === 0
    if (clone.className === "field_with_errors" && !isMessage) clone.replaceWith(...clone.childNodes)
    else if (!isMessage) clone.classList.remove(...classes)
    // A message that is empty or out of sight waits for a script, and belongs to every item.
    else if (clone.textContent.trim() && getComputedStyle(original).display !== "none") removeMessage(clone, content)
  }
}

function removeMessage(message: HTMLElement, content: ParentNode): void {
  message.remove()
  for (const attribute of message.id ? ["aria-describedby", "aria-errormessage"] : []) {
    for (const field of content.querySelectorAll(`[${attribute}]`)) {
      const ids = field
        .getAttribute(attribute)!
        .split(/\s+/)
        .filter((id) => id !== message.id)
      if (ids.length > 0) field.setAttribute(attribute, ids.join(" "))
      else field.removeAttribute(attribute)
    }
  }
}

/** Django prints `Currently: <a>a.png</a> <input name="…-clear"> <label>Clear</label><br> Change:` before the input. */
export function stripStoredFile(input: Control): void {
  const line: ChildNode[] = []
  for (let node = input.previousSibling; node; node = node.previousSibling) {
    line.push(node)
    if (!(node instanceof Element)) continue
    if (node.matches("a[href]")) {
      if (!line.some(({ nodeName }) => nodeName === "BR")) return
      if (node.previousSibling instanceof Text) line.push(node.previousSibling)
      return line.forEach((part) => part.remove())
    }
    if (!node.matches("br,[name$=-clear],[for$=-clear_id],.clearable-file-input")) return
  }
}
