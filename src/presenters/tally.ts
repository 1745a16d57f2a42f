import type { List } from "../list/list.js"
import { hide, show, updateText } from "../page/overrides.js"

/** Fills the `count` targets, and shows the `empty` ones only when there are no items. */
export function updateTally({ survey, items }: List): void {
  for (const target of survey.targets("count")) updateText(target, String(items.length))
  for (const target of survey.targets("empty")) {
    if (items.length > 0) hide(target)
    else show(target)
  }
}
