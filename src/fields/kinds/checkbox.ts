import { choiceValue, isCheckable, isRadio, nameOf } from "../control.js"
import { stateOf } from "../state.js"
import { yesOrNo } from "../yes_and_no.js"
import { nameOfChoice } from "./choice.js"
import { type FieldKind, singleText, textsIn, wholeFit } from "./kind.js"

/** One tick: a lone checkbox, native or custom, or the item's radio in a group that spans the items. */
export const checkbox: FieldKind = {
  matches({ holders, holder, isShared }) {
    const isLone = holders.length === 1 && !nameOf(holder).endsWith("[]")
    return isShared || (isLone && isCheckable(holder) && !isRadio(holder))
  },

  read: ({ holder }) => stateOf(holder) as boolean,

  text: (field) => (stateOf(field.holder) ? nameOfChoice(field.holder, field) : ""),

  fit(field, datum) {
    // A boolean says whether the box is ticked, even if the box's own value is "false".
    if (typeof datum === "boolean") return wholeFit(field.holder, datum)

    const texts = textsIn(datum)
    const given = texts && singleText(field, texts)?.trim()
    if (given === undefined) return
    const isTicked = (given !== "" && given === choiceValue(field.holder)) || yesOrNo(given)
    return isTicked === undefined ? undefined : wholeFit(field.holder, isTicked)
  },
}
