import { findIn } from "../../dom/tree.js"
import { type Control, isFormControl, isHidden, nameOf, setState, stateOf } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { hasOneField } from "./hosts.js"
import { refreshWidget } from "./refreshing.js"

/** A mask or an autocomplete shows a hidden input through an unnamed one. This has it show what the source's does. */
export function copyFace(source: Field | undefined, target: Field | undefined): void {
  const [original, control] = [source?.holders[0], target?.holders[0]]
  const [from, to] = [faceOf(original), faceOf(control)]
  if (!original || !control || !from || !to || control.value !== original.value) return
  if (refreshWidget(control) || !setState(to, stateOf(from))) return
  // Not `input`, at which an autocomplete would start to search.
  to.dispatchEvent(new Event("change"))
  setState(control, stateOf(original))
}

function faceOf(control: Control | undefined): Control | undefined {
  if (!control || !isHidden(control)) return
  const { parentElement: parent, previousElementSibling: previous, nextElementSibling: next } = control
  const near = parent && hasOneField(parent) ? findIn([parent], "input") : [previous, next]
  return (near as (Control | null)[]).find(
    (other): other is Control => other !== null && isFormControl(other) && !nameOf(other) && !isHidden(other),
  )
}
