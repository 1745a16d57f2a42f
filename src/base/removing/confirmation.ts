import type { ActionParams } from "../../list/features/action_params.js"
import type { List } from "../../list/list.js"
import { askToConfirm, CONFIRM_ATTRIBUTE } from "../../turbo/confirm.js"

/** Asks the control's question, if it has one. */
export function confirmationFor(list: List, params: ActionParams | undefined): boolean | Promise<boolean> | undefined {
  const control = params?.control ?? list.element
  const question = params && (params.get("confirm") ?? control.getAttribute(CONFIRM_ATTRIBUTE))
  if (!question) return
  const answer = askToConfirm(question, control)
  return typeof answer === "boolean" ? answer : Promise.resolve(answer).catch(() => false)
}
