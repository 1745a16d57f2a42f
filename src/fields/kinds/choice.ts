import { choiceValue, isCheckable, isRadio, isSelect } from "../control.js"
import type { Field } from "../field.js"
import { labelsOf } from "../labels.js"
import { stateOf, type States } from "../state.js"
import { yesOrNo } from "../yes_and_no.js"
import { type Choice, type FieldKind, singleText, textsIn } from "./kind.js"

/** A select, a group of radios or a group of checkboxes. */
export const choice: FieldKind = {
  matches: ({ holder }) => isSelect(holder) || isCheckable(holder),

  choices: choicesIn,

  read(field) {
    const values = chosenIn(field).map(choiceValue)
    return takesMany(field) ? values : (values.at(-1) ?? "")
  },

  text: (field) =>
    chosenIn(field)
      .map((chosen) => nameOfChoice(chosen, field))
      .join(", "),

  fit(field, datum) {
    const choices = choicesIn(field)
    const texts = textsIn(datum)
    if (!texts) return
    const wanted = takesMany(field) ? splitAtCommas(choices, texts) : [singleText(field, texts)]
    const chosen = wanted.map((value) => (value === undefined ? undefined : withValue(choices, value)))
    const isWhole = chosen.every((found, index) => found || wanted[index] === "")
    if (isWhole || chosen.some((found) => found?.value)) return { states: choosing(field, chosen), isWhole }
  },
}

export function nameOfChoice(chosen: Choice, field: Field): string {
  return namesOf(chosen, field)[0] ?? choiceValue(chosen)
}

export function choicesIn({ holders, holder }: Field): Choice[] {
  const element: Element = holder
  return isSelect(element) ? [...element.options] : holders
}

function chosenIn({ holders, holder }: Field): Choice[] {
  return isSelect(holder) ? (stateOf(holder) as HTMLOptionElement[]) : holders.filter((box) => stateOf(box) === true)
}

export function takesMany({ holders, holder }: Field): boolean {
  return isCheckable(holder) ? !isRadio(holder) : holder.multiple || holders.length > 1
}

export function choosing({ holders, holder }: Field, chosen: (Choice | undefined)[]): States {
  if (isSelect(holder)) return [[holder, [...new Set(chosen)].filter(Boolean) as HTMLOptionElement[]]]
  return holders.map((box) => [box, chosen.includes(box)])
}

export function namesOf(each: Choice, { surroundings }: Field): string[] {
  return "selected" in each ? [each.label] : labelsOf(each, surroundings)
}

/** "1,3" is two choices, unless it is one's own value. */
function splitAtCommas(choices: Choice[], texts: string[]): string[] {
  if (texts.length !== 1 || withValue(choices, texts[0]!)) return texts
  const parts = texts[0]!.split(",").map((part) => part.trim())
  return parts.every((part) => part === "" || withValue(choices, part)) ? parts.filter(Boolean) : texts
}

function withValue(choices: Choice[], value: string): Choice | undefined {
  const exact = choices.find((each) => choiceValue(each) === value)
  if (exact) return exact
  const spellings = choices.filter((each) => meansTheSame(choiceValue(each), value.trim()))
  return spellings.length === 1 ? spellings[0] : undefined
}

function meansTheSame(one: string, other: string): boolean {
  if (one === "" || other === "") return one === other
  if (one === other || Number(one) === Number(other)) return true
  // "1" and "y" may be a size and an axis, so one side has to say true or false outright.
  const isBoolean = [one, other].some((text) => /^(true|false)$/i.test(text))
  return isBoolean && yesOrNo(one) === yesOrNo(other)
}
