import { isOverridden } from "../../../dom/overrides.js"
import { choiceValue } from "../../../fields/control.js"
import type { Field } from "../../../fields/field.js"
import { choicesIn, choosing, namesOf, takesMany } from "../../../fields/kinds/choice.js"
import type { Choice } from "../../../fields/kinds/kind.js"
import { narrowed } from "../../../fields/typed_numbers.js"
import { yesOrNo } from "../../../fields/yes_and_no.js"
import type { Typing } from "./typing.js"

// People put these in cells, and spreadsheets write TRUE and FALSE in their own language.
const YES = /^([x✓✔○]|wahr|ja|vrai|oui|verdadero|s[ií]|verdadeiro|sim|はい)$/
const NO = /^(-|falsch|nein|faux|non|falso|n[aã]o|いいえ)$/

export const choiceTyping: Typing = {
  notation: () => "choice",

  reader: () => (typed, field) => {
    const open = choicesIn(field).filter(isOpen)
    const whole = withName(open, typed, field) ?? withTruthOf(open, typed)
    if (whole) return choosing(field, [whole])
    // Where nothing stands for blank, a blank asks for nothing.
    if (!takesMany(field)) return typed ? undefined : []

    const parts = typed.split(/[,;\n]/).filter((part) => part.trim())
    const chosen = parts.map((part) => withName(open, part, field))
    return chosen.includes(undefined) ? undefined : choosing(field, chosen)
  },
}

export const checkboxTyping: Typing = {
  reader:
    () =>
    (typed, { holder }) => {
      const isTicked = typedYesOrNo(typed)
      if (isTicked !== undefined) return [[holder, isTicked]]
      if (looseText(typed) === looseText(choiceValue(holder))) return [[holder, true]]
    },
}

function typedYesOrNo(typed: string): boolean | undefined {
  return yesOrNo(looseText(typed).replace(YES, "yes").replace(NO, "no"))
}

/** A select for a boolean takes what a checkbox takes, but a blank is no answer there. */
function withTruthOf(choices: Choice[], typed: string): Choice | undefined {
  const truth = typed ? typedYesOrNo(typed) : undefined
  if (truth !== undefined) return choices.find((each) => looseText(choiceValue(each)) === String(truth))
}

/** The form in which typed text is compared. */
function looseText(text: string): string {
  return narrowed(text).normalize().replace(/\s+/g, " ").trim().toLowerCase()
}

/** An option that we have disabled as another item's may be free by the time that all cells are written. */
function isOpen(each: Choice): boolean {
  return !each.matches(":disabled") || (each as HTMLOptionElement).selected || isOverridden(each, "disabled")
}

/** A label goes before a value, as it is what people see. Of two that differ only in case, neither is guessed. */
function withName(choices: Choice[], typed: string, field: Field): Choice | undefined {
  const wanted = looseText(typed)
  if (!wanted) return choices.find(({ value }) => value === "")
  for (const textsOf of [(each: Choice) => namesOf(each, field), (each: Choice) => [choiceValue(each)]]) {
    const alike = choices.filter((each) => textsOf(each).some((text) => looseText(text) === wanted))
    const isExact = (each: Choice): boolean => textsOf(each).some((text) => text.trim() === typed.trim())
    const best = alike.length > 1 ? alike.filter(isExact) : alike
    if (new Set(best.map(choiceValue)).size === 1) return best[0]
  }
}
