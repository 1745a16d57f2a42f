import type { Control } from "./control.js"
import { CustomValue } from "./custom.js"
import type { Field } from "./field.js"
import { postedTexts } from "./posting.js"
import { type ControlState, stateOf } from "./state.js"

const DECIMAL = /^-?\d*\.\d*$/
const ZERO_SECONDS = /(?<=\d:\d\d)(:00)?(\.0+)?$/

/** A field's value as one text, which is the same in whichever controls the value stands. */
export function printOf({ holders, isShared }: Field, read: (control: Control) => ControlState = stateOf): string {
  const texts = holders.flatMap((control) => {
    const state = read(control)
    if (state instanceof CustomValue) return state.text
    // The value of a shared radio is its item's key, which may change.
    if (isShared) return state ? "chosen" : []
    // A textarea reads its line breaks as LF, and a hidden input as they were sent.
    return postedTexts(control, state).map((text) => text.replaceAll("\r", ""))
  })
  return JSON.stringify(texts)
}

/** Whether one value may be the other as a server has tidied it: in its spaces, its case, its tags or its zeros. */
export function areAlike(one: string, other: string): boolean {
  return one === other || tidied(one) === tidied(other)
}

export function isBlankPrint(print: string): boolean {
  return tidied(print) === ""
}

export function tidied(print: string): string {
  const tidy = (text: string): string => {
    const bare = text.replace(/<.*?>|&nbsp;|\s/g, "").toLowerCase()
    return DECIMAL.test(bare) ? String(Number(bare)) : bare.replace(ZERO_SECONDS, "")
  }
  return (JSON.parse(print) as string[]).map(tidy).filter(Boolean).join()
}
