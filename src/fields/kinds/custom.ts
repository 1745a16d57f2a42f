import { CustomValue, isCustom } from "../custom.js"
import type { Field } from "../field.js"
import { stateOf } from "../state.js"
import { widgetOf } from "../widgets/widgets.js"
import { type FieldKind, type FieldValue, wholeFit } from "./kind.js"
import { text } from "./text.js"

/** A custom element. Its value may be text, or anything else that JSON can hold. */
export const custom: FieldKind = {
  matches: ({ holders, holder }) => holders.length === 1 && isCustom(holder),

  read({ holder }) {
    const state = stateOf(holder)
    return (state instanceof CustomValue ? state.value : state) as FieldValue
  },

  text: (field) => (holdsText(field) ? text.text(field) : [custom.read(field)].flat().join(", ")),

  fit(field, datum) {
    const isStructure = typeof datum === "object" && datum !== null
    if (!isStructure && holdsText(field)) return text.fit(field, datum)
    const value = isStructure ? datum : inShapeOf(custom.read(field), datum)
    return wholeFit(field.holder, typeof value === "string" ? value : new CustomValue(value))
  },
}

export function holdsText({ holder }: Field): boolean {
  const value: unknown = holder.value
  return typeof value === "string" || value === undefined || Boolean(widgetOf(holder)?.holdsMarkup)
}

function inShapeOf(own: unknown, scalar: unknown): unknown {
  if (Array.isArray(own)) return scalar === null || scalar === "" ? [] : [scalar]
  const isNumeral = typeof scalar === "string" && scalar.trim() !== "" && !isNaN(+scalar)
  return typeof own === "number" && isNumeral ? +scalar : scalar
}
