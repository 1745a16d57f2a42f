import { type Control, isHidden } from "./control.js"

const UNSET = /^(0|f|false|off|)$/i

const valuesBefore = new WeakMap<Control, string>()

export function isFlagSet(flag: Control): boolean {
  return flag.type === "checkbox" ? flag.checked : isHidden(flag) && !UNSET.test(flag.value.trim())
}

export function setFlag(flag: Control, on: boolean): void {
  if (isFlagSet(flag) === on) return
  if (flag.type === "checkbox") {
    flag.checked = on
  } else if (on) {
    valuesBefore.set(flag, flag.value)
    flag.value = "true"
  } else {
    // Blank is the one value that Rails, Django and PHP all take for false.
    flag.value = valuesBefore.get(flag) ?? ""
  }
}
