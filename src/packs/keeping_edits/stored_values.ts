import { type Control, isFormControl } from "../../fields/control.js"
import { isCustom } from "../../fields/custom.js"
import type { Field } from "../../fields/field.js"
import { printOf } from "../../fields/prints.js"
import { type ControlState, defaultStateOf, stateOf } from "../../fields/state.js"
import type { List } from "../../list/list.js"
import { Baseline } from "../resetting/baseline.js"
import { SentMarkup } from "./sent_markup.js"

interface Stored {
  /** The field's value as the server spells it. A widget may spell it otherwise. */
  print: string
  /** Whether that is what the person submitted, which the server may have tidied. */
  isSubmitted?: boolean
}

/** What the server has for each field, by the field's first control. All lists share one. */
export class StoredValues extends WeakMap<Control, Stored> {
  /** The prints that all mean "the server has not changed this field". */
  printsOf(field: Field, list: List): string[] {
    const baseline = list.features.get(Baseline)
    const carried = baseline.carriedEdits.get(field.holder)
    if (carried) return carried

    const loaded = (control: Control): ControlState => loadedStateOf(control, baseline)
    const asSent = (control: Control): ControlState =>
      list.page.shared(SentMarkup).get(control)?.sentText ?? loaded(control)
    return [printOf(field, loaded), this.get(field.holder)?.print ?? printOf(field, asSent)]
  }
}

/** Nothing is noted of a control that came later, or that is in no list, but its default tells. */
export function loadedStateOf(control: Control, baseline: Baseline): ControlState {
  const hasDefault = isFormControl(control) && !isCustom(control)
  return baseline.stateOf(control) ?? (hasDefault ? defaultStateOf(control) : stateOf(control))
}
