import type { Control } from "../../fields/control.js"
import { fireEditEvents } from "../../fields/edit_events.js"
import { Field } from "../../fields/field.js"
import { setState } from "../../fields/state.js"
import type { NumberReader } from "../../fields/typed_numbers.js"
import { inputBeside } from "../../fields/widgets/masks.js"
import { widgetOf } from "../../fields/widgets/widgets.js"
import { isNumber, LONGEST_TYPING, numberReadings } from "./typing/habits.js"

const TAKES_TYPING = /^(text|tel|search|email|url|number)$/

/** The unnamed input that the person types into, as a field. Its mask writes the hidden twin, which is posted. */
export class MaskedField extends Field {
  readonly twin: Control

  /** Undefined if the field is not the hidden twin of such an input. */
  static of({ controls: [twin, second], editor, surroundings }: Field): MaskedField | undefined {
    const shown = twin && !second && !editor && !widgetOf(twin) && inputBeside(twin)
    return shown && TAKES_TYPING.test(shown.type) ? new MaskedField(shown, twin, surroundings) : undefined
  }

  constructor(shown: Control, twin: Control, surroundings: Node[]) {
    super(surroundings)
    this.controls.push(shown)
    this.twin = twin
  }

  /**
   * Only the running mask knows what to post for a text, so this types as a person would and not through the editor.
   * Returns false, with nothing changed, if the mask did not take all.
   */
  type(text: string, numberIn: NumberReader): boolean {
    const { holder, twin } = this
    const [shownBefore, postedBefore] = [holder.value, twin.value]
    this.#enter(text)
    const hasFollowed = twin.value !== postedBefore || holder.value === shownBefore
    const isPosted = hasFollowed && (twin.value !== "" || text === "")
    if (isPosted && showsAllOf(holder.value, text, numberIn)) return true

    this.#enter(shownBefore)
    setState(twin, postedBefore)
    return false
  }

  #enter(text: string): void {
    if (setState(this.holder, text)) fireEditEvents([this.holder])
  }
}

/** Whether a mask has only formatted the typed text. It may have dropped a digit, a sign or a decimal mark. */
export function showsAllOf(shown: string, typed: string, numberIn: NumberReader): boolean {
  const text = typed.trim()
  // Bare digits may be a phone number, which gets a prefix.
  const hasMarks = /[^\d\s]/.test(text) && text.length <= LONGEST_TYPING
  if (hasMarks && isNumber(text) && isNumber(shown)) return numberReadings(shown).includes(numberIn(text) ?? NaN)

  const withoutPadding = (each: string): string => lettersAndDigits(each.replace(/\b0+(?=\d)/g, ""))
  return [lettersAndDigits, withoutPadding].some((essenceOf) => essenceOf(shown).includes(essenceOf(text)))
}

function lettersAndDigits(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase()
}
