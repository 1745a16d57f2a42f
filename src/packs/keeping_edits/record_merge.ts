import { FIELD, MADE } from "../../dom/markers.js"
import { findIn } from "../../dom/tree.js"
import { isEditable } from "../../fields/content.js"
import { type Control, CONTROL_SELECTOR, isFormControl, isHidden, isRadio, nameOf } from "../../fields/control.js"
import { isCustom } from "../../fields/custom.js"
import type { Field } from "../../fields/field.js"
import { copyOptions, haveSameOptions } from "../../fields/options.js"
import { pairControls } from "../../fields/pairing.js"
import { adoptAsDefault, setState, stateOf, statesOf } from "../../fields/state.js"
import { isInWidget } from "../../fields/widgets/hosts.js"
import { faceOf, widgetOf } from "../../fields/widgets/widgets.js"
import type { Item } from "../../list/item.js"
import { groupFields, isDrawnByField } from "../../list/item_fields.js"
import type { List } from "../../list/list.js"
import { ItemNames } from "../../names/item_names.js"
import { Baseline } from "../resetting/baseline.js"
import { KeptValues } from "../widgets/kept_values.js"
import { Widgets } from "../widgets/widgets.js"
import { applyAttributeChanges } from "./attributes.js"
import { type ControlPairs, FieldMerge } from "./field_merge.js"
import type { Merge } from "./merge.js"
import { SentMarkup } from "./sent_markup.js"
import type { Surroundings } from "./surroundings.js"

/** One record's fields and other controls, in the page or as they were sent. */
export interface RecordParts {
  fields: Map<string, Field>
  /** All its controls, with those that have no name and those that only keep the server's books. */
  controls: Control[]
}

/** Merges what the server has sent for one record into the record's controls, and then into the markup around them. */
export class RecordMerge {
  readonly pairs: ControlPairs = new Map()
  readonly #merge: Merge
  readonly #list: List
  readonly #item: Item | undefined
  readonly #live: RecordParts
  readonly #sent: RecordParts
  readonly #markup: SentMarkup

  constructor(merge: Merge, list: List, item: Item | undefined, live: RecordParts, sent: RecordParts) {
    this.#merge = merge
    this.#list = list
    this.#item = item
    this.#live = live
    this.#sent = sent
    this.#markup = list.page.shared(SentMarkup)
    this.#pairFields()
    this.#pairOtherControls()
  }

  mergeValues(): void {
    for (const [control, counterpart] of this.pairs) this.#refreshOptions(control, counterpart)
    new FieldMerge(this.#merge, this.#list, this.#item).run(this.#live.fields, this.#sent.fields, this.pairs)
  }

  mergeAttributes(): void {
    for (const [control, counterpart] of this.pairs) {
      const known = this.#markup.get(control)
      const mayBeDrawn = (): boolean =>
        (known?.isCopy ?? true) &&
        (isCustom(control) || isInWidget(control, this.#list.page.identifiers) || widgetOf(control) !== undefined)
      const wasDisabled = control.disabled
      applyAttributeChanges(control, known?.twin ?? control, counterpart, { isField: true, mayBeDrawn })
      if (control.disabled !== wasDisabled) this.#list.features.get(Widgets).show(control)
      this.#markup.remember(control, counterpart, "")
    }
  }

  /** Removes the controls under the element that the server no longer sends. */
  dropUnsent(root: Element): void {
    const unsent = this.#live.controls.filter(
      (control) => !this.pairs.has(control) && control !== root && root.contains(control),
    )
    for (const control of unsent.filter((control) => !this.#isWanted(control))) control.remove()
  }

  /** Morphs what is around the controls under one element. */
  morphAround(surroundings: Surroundings, root: HTMLElement, sent: HTMLElement, isOfChildren = false): void {
    const baseline = this.#list.features.get(Baseline)
    const controls = this.#live.controls.filter((control) => root.contains(control))
    const kept = controls.map((control): [Element, Element | undefined] => [control, this.pairs.get(control)])
    // An editor that the server rendered beside its input stays too. It is found first, while both are in place.
    for (const [control, counterpart] of [...kept] as [Control, Control | undefined][]) {
      const [face, sentFace] = [faceOf(control), counterpart && faceOf(counterpart)]
      if (face !== control && sentFace !== counterpart && root.contains(face)) kept.push([face, sentFace])
    }
    for (const [element, counterpart] of kept) {
      if (counterpart && sent.contains(counterpart)) surroundings.keep(element, counterpart, root)
      else surroundings.spare(element)
    }

    const ticked = statesOf(controls.filter((control) => isRadio(control) && stateOf(control)))
    this.#list.features.get(KeptValues).willMorph(controls.map(faceOf).concat(controls))
    const added = surroundings.morph(root, sent, isOfChildren)
    baseline.accept(statesOf(findIn<Control>(added, CONTROL_SELECTOR)))
    // A new radio that the server has ticked takes the tick from the person's choice. No widget has heard of that.
    for (const [radio, state] of ticked) if (baseline.stateOf(radio) !== state) setState(radio, state)
  }

  /** Whether a control that the server did not send stays: as the person's work, or as a script's that is not saved yet. */
  #isWanted(control: Control): boolean {
    const baseline = this.#list.features.get(Baseline)
    const field = [...this.#live.fields.values()].find(({ elements }) => elements.includes(control))
    if (!field) return !this.#markup.has(control)
    if (field.editor || control.hasAttribute(MADE) || baseline.isEdited(field, this.#item)) return true
    return !this.#markup.has(control) && baseline.stateOf(control) === undefined
  }

  #pairFields(): void {
    for (const [name, field] of this.#live.fields) {
      const sent = this.#sent.fields.get(name)
      if (sent && field.isShared) this.pairs.set(field.holder, sent.holder)
      for (const [control, counterpart] of sent && !field.isShared ? pairControls(field, sent) : []) {
        if (!counterpart || !(isFormControl(control) || control === field.editor)) continue
        // One more hidden input in a row of them, as for an upload, is not the one that the server has added.
        const isAnother =
          nameOf(control).endsWith("[]") && !this.#markup.has(control) && control.value !== counterpart.value
        if (!isAnother) this.pairs.set(control, counterpart)
      }
    }
  }

  /** These go by their name and type, and then by their order. */
  #pairOtherControls(): void {
    const othersIn = ({ fields, controls }: RecordParts): Control[] => {
      const inFields = new Set([...fields.values()].flatMap(({ elements }) => elements))
      return controls.filter((control) => !inFields.has(control))
    }
    const unpaired = othersIn(this.#sent)
    for (const control of othersIn(this.#live).filter((control) => this.#markup.has(control))) {
      const index = unpaired.findIndex((other) => nameOf(other) === nameOf(control) && other.type === control.type)
      const [counterpart] = index < 0 ? [] : unpaired.splice(index, 1)
      if (!counterpart) continue
      this.pairs.set(control, counterpart)
      if (!isHidden(control) || !nameOf(control)) continue
      control.value = counterpart.value
      this.#list.features.get(Baseline).accept(statesOf([control]))
    }
  }

  #refreshOptions(control: Control, counterpart: Control): void {
    const earlier = this.#markup.get(control)?.twin ?? control
    const hasOtherContent = control.shadowRoot !== null && earlier.innerHTML !== counterpart.innerHTML
    if (!hasOtherContent && haveSameOptions(earlier, counterpart)) return

    const state = stateOf(control)
    copyOptions(counterpart, control)
    // The value stays as it was, so there is no edit for the editor to record.
    setState(control, state)
    adoptAsDefault(control)
    this.#list.features.get(Widgets).show(control)
  }
}

/** The controls and editable elements among these, without the ones that a custom field draws inside itself. */
export function controlsAmong(elements: Control[], names: ItemNames): Control[] {
  const holdsValue = (element: Control): boolean =>
    isFormControl(element) || (element.hasAttribute(FIELD) && isEditable(element))
  return elements.filter((element) => holdsValue(element) && !isDrawnByField(element, names))
}

/** For controls that are in no item. Each field goes by its full name. */
export function looseParts(elements: Control[], nodes: Node[]): RecordParts {
  const names = new ItemNames([], "")
  const controls = controlsAmong(elements, names)
  return { controls, fields: groupFields(controls, names, nodes) }
}
