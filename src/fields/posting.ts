// What a control posts.

import { isOverridden } from "../dom/overrides.js"
import { choiceValue, type Control, isFile } from "./control.js"
import { CustomValue } from "./custom.js"
import type { Field } from "./field.js"
import { type ControlState, stateOf } from "./state.js"

/** The texts of a state, whatever is disabled. A file stands for its name. */
export function postedTexts(control: Control, state: ControlState): string[] {
  if (state instanceof CustomValue) return [state.value ?? []].flat().map(textOfCustomPart)
  if (typeof state === "boolean") return state ? [choiceValue(control)] : []
  return typeof state === "string"
    ? [state]
    : state.map((entry) => (entry instanceof File ? entry.name : choiceValue(entry)))
}

/** One text for each of the control's entries in the form's data, had we disabled nothing. A file's is blank. */
export function entryTextsOf(control: Control, state = stateOf(control)): string[] {
  if (isDisabledByPage(control)) return []
  if (isFile(control)) return control.files?.length ? [...control.files].map(() => "") : [""]
  return postedTexts(control, Array.isArray(state) ? (state as HTMLOptionElement[]).filter(isPostedOption) : state)
}

/** Whether the server gets nothing but white space for it. An unticked box with a hidden "0" is not blank. */
export function isBlank({ editor, controls }: Field): boolean {
  const posting = editor ? [editor] : controls.filter(({ disabled }) => !disabled)
  return posting.flatMap((control) => postedTexts(control, stateOf(control))).every((value) => value.trim() === "")
}

function textOfCustomPart(part: unknown): string {
  return typeof part === "object" ? new CustomValue(part).text : String(part)
}

// An option matches `:disabled` in a select that we have disabled, too.
function isPostedOption(option: HTMLOptionElement): boolean {
  return !option.closest("option[disabled],optgroup[disabled]") || isOverridden(option, "disabled")
}

function isDisabledByPage(control: Control): boolean {
  return control.matches(":disabled,[disabled]") && !isOverridden(control, "disabled")
}
