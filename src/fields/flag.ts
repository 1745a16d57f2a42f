import { MADE, UNSET_VALUE } from "../dom/markers.js"
import { type Control, isHidden } from "./control.js"

const UNSET = /^(0|f|false|off|)$/i

export function isFlagSet(flag: Control): boolean {
  return flag.type === "checkbox" ? flag.checked : isHidden(flag) && !UNSET.test(flag.value.trim())
}

export function setFlag(flag: Control): void {
  if (isFlagSet(flag)) return
  if (flag.type === "checkbox") {
    flag.checked = true
  } else {
    flag.setAttribute(UNSET_VALUE, flag.value)
    flag.value = "true"
  }
}

/** Says what a hidden flag that came set will hold once it is unset. */
export function prepareUnsetting(flag: Control, value: string): void {
  if (value && isHidden(flag) && !flag.hasAttribute(UNSET_VALUE)) flag.setAttribute(UNSET_VALUE, value)
}

export function unsetFlag(flag: Control): void {
  if (flag.hasAttribute(MADE)) flag.remove()
  else if (flag.type === "checkbox") flag.checked = false
  // Blank is the one value that Rails, Django and PHP all take for false.
  else if (isFlagSet(flag)) flag.value = flag.getAttribute(UNSET_VALUE) ?? ""
}
