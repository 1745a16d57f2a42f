import { MADE, UNSET_VALUE } from "../dom/markers.js"
import { type Control, isCheckbox, isHidden } from "./control.js"

const UNSET = /^(0|f|false|off|)$/i

/** The controls that say "delete me": the checkboxes if there are any, as a hidden input is then their twin. */
export function flagsAmong(controls: Control[]): Control[] {
  const checkboxes = controls.filter(isCheckbox)
  return checkboxes.length > 0 ? checkboxes : controls.filter(isHidden)
}

export function isFlagSet(flag: Control): boolean {
  return isCheckbox(flag) ? flag.checked : isHidden(flag) && !UNSET.test(flag.value.trim())
}

export function setFlag(flag: Control): void {
  if (isFlagSet(flag)) return
  if (isCheckbox(flag)) {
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
  else if (isCheckbox(flag)) flag.checked = false
  // Blank is the one value that Rails, Django and PHP all take for false.
  else if (isFlagSet(flag)) flag.value = flag.getAttribute(UNSET_VALUE) ?? ""
}
