import { isElement } from "../../dom/tree.js"
import { isSelect } from "../control.js"
import { matching, type Widget } from "./widget.js"

const CONTAINER = ".select2-container"
const CACHE_KEY = "data-select2-id"

export const select2: Widget = {
  faceOf(control) {
    const next = isSelect(control) ? (control as Element).nextElementSibling : null
    return next?.matches(CONTAINER) ? (next as HTMLElement) : undefined
  },

  show(control) {
    // It keeps what it has read of an option under this key. Without one, it reads the option again.
    for (const option of control.querySelectorAll("option")) option.removeAttribute(CACHE_KEY)
    // Listeners may call back in, so they hear of it once the change has ended.
    queueMicrotask(() => control.dispatchEvent(new Event("change")))
  },

  // It fires only jQuery's events, but it draws each new choice.
  watch(root, onChange, signal) {
    const observer = new MutationObserver((records) => {
      for (const { target } of records) {
        if (isElement(target) && target.matches(".select2-selection__rendered")) onChange(target)
      }
    })
    observer.observe(root, { childList: true, subtree: true })
    signal.addEventListener("abort", () => observer.disconnect())
  },

  // One that started on another select with this id would destroy this one. The key has a prefix from 4.1.
  holdsId: (element) => element.getAttribute(CACHE_KEY)?.replace(/^select2-data-/, "") === element.id,

  clean(clones) {
    for (const drawn of matching(clones, CONTAINER)) drawn.remove()
    for (const element of clones) element.removeAttribute(CACHE_KEY)
    for (const control of matching(clones, ".select2-hidden-accessible")) {
      control.classList.remove("select2-hidden-accessible")
      for (const name of ["tabindex", "aria-hidden"]) control.removeAttribute(name)
    }
  },
}
