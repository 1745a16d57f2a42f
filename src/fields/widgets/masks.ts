import { findIn } from "../../dom/tree.js"
import { type Control, isFormControl, isHidden, nameOf } from "../control.js"
import type { Field } from "../field.js"
import { setState, stateOf } from "../state.js"
import { hasOneField } from "./hosts.js"
import { widgetOf } from "./widgets.js"

/** A mask or an autocomplete shows a hidden input through an unnamed one. This has it show what the source's does. */
export function copyMaskedText(source: Field, target: Field): void {
  const [original, control] = [source.holder, target.holder]
  const [from, to] = [inputBeside(original), inputBeside(control)]
  if (!from || !to || control.value !== original.value) return
  if (widgetOf(control) || !setState(to, stateOf(from))) return
  // Not `input`, at which an autocomplete would start to search.
  to.dispatchEvent(new Event("change"))
  setState(control, stateOf(original))
}

export function inputBeside(control: Control): Control | undefined {
  if (!isHidden(control)) return
  const { parentElement: parent, previousElementSibling: previous, nextElementSibling: next } = control
  const near = parent && hasOneField(parent) ? findIn([parent], "input") : [previous, next]
  return (near as (Control | null)[]).find(
    (other): other is Control => other !== null && isFormControl(other) && !nameOf(other) && !isHidden(other),
  )
}
