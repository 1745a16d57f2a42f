import { attributeIs, findIn } from "../../dom/tree.js"
import { isPartOf } from "../../fields/access.js"
import { type Control, isNamedControl } from "../../fields/control.js"
import { isCustom } from "../../fields/custom.js"
import type { Field } from "../../fields/field.js"
import { pairControls } from "../../fields/pairing.js"
import { statesOf } from "../../fields/state.js"
import { isCovered } from "../../fields/widgets/hosts.js"
import { widgetOf } from "../../fields/widgets/widgets.js"
import type { List } from "../../list/list.js"
import type { IncomingMorph } from "../../turbo/morph_watch.js"
import { Baseline } from "../resetting/baseline.js"
import { isLock } from "./field_merge.js"
import type { Merge } from "./merge.js"
import { looseParts, RecordMerge } from "./record_merge.js"

/** The form's native fields that are in no list, by their full names. Hidden inputs and widgets are not among them. */
export function formFieldsOf(list: List): Map<string, Field> {
  const { form, page } = list
  if (!form) return new Map()
  const isOutside = (control: Control): boolean =>
    !control.closest(page.identifiers.selector) && !page.owners.around(control)
  const controls = controlsOf(form).filter(
    (control) => isNamedControl(control) && !isCustom(control) && isOutside(control),
  )
  const isPlain = ({ holder, isHidden }: Field): boolean => !isHidden && !isCovered(holder) && !widgetOf(holder)
  const { fields } = looseParts(controls, [form])
  return new Map([...fields].filter(([name, field]) => isPlain(field) || isLock(name)))
}

/** Keeps a morph from those of the fields that the person is working in, and merges them when it has ended. */
export function spareFormFields(list: List, morph: IncomingMorph, mergeNow: () => Merge): void {
  const baseline = list.features.get(Baseline)
  const isInUse = (field: Field): boolean =>
    baseline.isEdited(field) || baseline.stateOf(field.holder) !== undefined || isPartOf(field, document.activeElement)
  const covered = [...formFieldsOf(list)].filter(([, { holder }]) => morph.target.contains(holder))
  if (!covered.some(([, field]) => isInUse(field))) return

  const fields = new Map(covered.filter(([name, field]) => isLock(name) || isInUse(field)))
  const sentControls = [...fields.values()].flatMap(({ holder }) => namesakesOf(holder, morph.sent))
  const sent = looseParts(sentControls, morph.sent)
  const live = { fields, controls: [...fields.values()].flatMap(({ controls }) => controls) }
  let merging: RecordMerge | undefined
  const mergeOnce = (): void => {
    if (merging) return
    merging = new RecordMerge(mergeNow(), list, undefined, live, sent)
    merging.mergeValues()
    merging.mergeAttributes()
  }
  for (const [name, field] of fields) {
    const counterpart = sent.fields.get(name)
    // A hidden input's default follows its value, so it could not tell later what had loaded.
    if (isLock(name) && baseline.stateOf(field.holder) === undefined) baseline.accept(statesOf(field.controls))
    for (const [control, theirs] of counterpart ? pairControls(field, counterpart) : []) {
      if (theirs) morph.spare(control, theirs, mergeOnce)
    }
  }
}

// A field named `elements` hides the form's own property.
function controlsOf(form: HTMLFormElement): Control[] {
  return [...(Reflect.get(HTMLFormElement.prototype, "elements", form) as Iterable<Control>)]
}

/** Another form may have a field of the same name. */
function namesakesOf(control: Control, nodes: Node[]): Control[] {
  const namesakes = findIn<Control>(nodes, attributeIs("name", control.name))
  const addressOf = (each: Control): string | null | undefined => each.closest("form")?.getAttribute("action")
  const ownForms = namesakes.filter((other) => addressOf(other) === addressOf(control))
  return ownForms.length > 0 ? ownForms : namesakes
}
