import { type Control, isHidden, nameOf } from "../control.js"
import type { Field } from "../field.js"
import { plainTextOf } from "../markup_text.js"
import { stateOf } from "../state.js"
import { widgetOf } from "../widgets/widgets.js"
import { type FieldKind, type Fit, textsIn, wholeFit } from "./kind.js"

/** Text inputs, textareas and hidden inputs. Several with one name hold an array. */
export const text: FieldKind = {
  matches: () => true,

  read(field) {
    const values = field.holders.map((holder) => String(stateOf(holder)))
    return holdsArray(field) ? values : values.at(-1)!
  },

  text(field) {
    const widget = widgetOf(field.holder)
    const shown = widget?.textOf?.(field.holder) ?? [text.read(field)].flat().join(", ")
    return widget?.holdsMarkup ? plainTextOf(shown) : shown
  },

  fit: (field, datum) => fitTexts(field, datum, fitText),
}

/** Gives each of the field's inputs its share of the datum. */
export function fitTexts(
  field: Field,
  datum: unknown,
  fitOne: (control: Control, text: string) => Fit | undefined,
): Fit | undefined {
  const { holders, holder } = field
  const isArray = holdsArray(field)
  const texts = textsIn(datum, holder.type)
  if (!texts || (!isArray && texts.length > 1)) return

  const fits = holders.map((control, index) => fitOne(control, texts[isArray ? index : 0] ?? ""))
  if (!fits.some(Boolean)) return
  return {
    states: fits.flatMap((fit) => fit?.states ?? []),
    isWhole: texts.length <= holders.length && fits.every((fit) => fit?.isWhole),
  }
}

function fitText(control: Control, given: string): Fit {
  return wholeFit(control, asHeldBy(control, given))
}

// A one-line input would drop the line breaks, and run the words together.
export function asHeldBy(control: Control, given: string): string {
  const isOneLine = control.localName === "input" && !isHidden(control)
  return isOneLine ? given.replace(/^[\r\n]+|[\r\n]+$/g, "").replace(/\r\n?|\n/g, " ") : given
}

// Of several hidden inputs with a plain name, servers read only the last.
function holdsArray({ holders: [first, second] }: Field): boolean {
  return second !== undefined && (!isHidden(first!) || nameOf(first!).endsWith("[]"))
}
