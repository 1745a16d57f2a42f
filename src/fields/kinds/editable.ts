import { HTML } from "../../dom/markers.js"
import { contentOf } from "../content.js"
import type { Field } from "../field.js"
import { plainTextOf } from "../markup_text.js"
import { setState, stateOf, type States } from "../state.js"
import { type FieldKind, textsIn, wholeFit } from "./kind.js"

/** An editable element that is marked as a field. A hidden input posts its content. */
export const editable: FieldKind = {
  matches: ({ editor }) => editor !== undefined,

  read: ({ holder }) => contentOf(holder),

  text: ({ holder }) => (holder.hasAttribute(HTML) ? plainTextOf(holder.innerHTML) : contentOf(holder)),

  fit(field, datum) {
    const [content = "", second] = textsIn(datum) ?? ["", ""]
    return second === undefined ? { states: showing(field, content), isWhole: true } : undefined
  },
}

/** A marked element that shows a datum, with no control to post it. */
export const view: FieldKind = {
  ...editable,

  matches: ({ controls }) => controls.length === 0,

  fit(field, datum) {
    const texts = textsIn(datum)
    return texts && wholeFit(field.holder, texts.join(", "))
  },
}

/** Brings the hidden input that posts an editable element up to date. */
export function mirrorEditor({ editor, controls }: Field): void {
  if (editor) for (const control of controls) setState(control, stateOf(editor))
}

export function showing({ holder, controls }: Field, content: string): States {
  return [holder, ...controls].map((element) => [element, content])
}
