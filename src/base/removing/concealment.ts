import { withoutDatePart } from "../../conventions/rails.js"
import { REMOVED } from "../../dom/markers.js"
import { hide, overrideAttribute, show, unhide } from "../../dom/overrides.js"
import { findIn } from "../../dom/tree.js"
import { type Control, isFile, isFormControl, isHidden, nameOf } from "../../fields/control.js"
import { prepareUnsetting, setFlag } from "../../fields/flag.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import { LoadedFields } from "./loaded_fields.js"
import { deleteReplacedRecord } from "./replaced_record.js"

/** Keeps a flagged item out of sight, and has it post what its server needs to delete it. */
export class Concealment extends Feature {
  readonly #loadedFields = new LoadedFields(this.list)

  override start(): void {
    const { list } = this
    this.#loadedFields.start()
    // At the root, this comes after the entries that custom elements add.
    list.listen(list.element.getRootNode(), "formdata", (event: FormDataEvent) => deleteReplacedRecord(list, event))
  }

  // The browser's restore may unset a flag before the first render.
  override willLoad(): void {
    for (const item of this.list.all) if (item.isFlagged) prepareFlags(item)
  }

  override render({ touched }: Change): void {
    const { all, format } = this.list
    for (const item of touched) if (item.isLive) this.#reveal(item)
    // Without keys, what a flagged item may post depends on the other items.
    for (const item of format?.keyed === false ? all : touched) if (item.isFlagged) this.#conceal(item)
  }

  override didRender(change: Change): void {
    this.#loadedFields.note(change)
  }

  #conceal(item: Item): void {
    const { convention, items } = this.list
    // A server that sends an item flagged may hide it for that reason alone.
    if (!item.element.hasAttribute(REMOVED)) visibleParts(item).forEach(show)
    closeModals(item)
    item.flags.forEach(setFlag)
    prepareFlags(item)
    const controls = markRemoved(item, "flagged")
    if (convention.validatesFlagged) {
      this.#loadedFields.exemptFromValidation(item, controls)
    } else if (convention.readsFlaggedFields) {
      controls.filter((control) => !isHidden(control) && !item.flags.includes(control)).forEach(exemptFromValidation)
    } else {
      const posting = convention.isSuperseded(item, items) ? [] : neededForDeletion(item, controls)
      // Disabled controls cannot block a submit either.
      for (const control of controls) overrideAttribute(control, "disabled", !posting.includes(control))
    }
    if (item.state === "flagged") visibleParts(item).forEach(hide)
  }

  #reveal(item: Item): void {
    if (!item.element.hasAttribute(REMOVED)) return
    for (const control of ownControls(item)) {
      for (const name of ["disabled", "readonly"]) overrideAttribute(control, name, false)
      this.list.features.notify("didWrite", control)
    }
    for (const element of item.elements) element.removeAttribute(REMOVED)
    visibleParts(item).forEach(unhide)
  }
}

function prepareFlags({ flags, host }: Item): void {
  for (const flag of flags) prepareUnsetting(flag, host.convention.unsetFlagValue)
}

/** The flag, the id, and the hidden inputs that are not part of a field which is left out. */
function neededForDeletion(item: Item, controls: Control[]): Control[] {
  const fieldOf = (control: Control): string => withoutDatePart(nameOf(control))
  const shownFields = new Set(controls.filter((control) => !isHidden(control)).map(fieldOf))
  const essential = [...item.flags, item.host.convention.idControlOf(item)]
  return controls.filter(
    (control) => essential.includes(control) || (isHidden(control) && !shownFields.has(fieldOf(control))),
  )
}

// A read-only control is posted but not validated. Where `readonly` has no effect, an invalid one is left out.
function exemptFromValidation(control: Control): void {
  overrideAttribute(control, "readonly", true)
  if (isFile(control) || control.matches(":invalid")) overrideAttribute(control, "disabled", true)
}

/** A modal dialog that is hidden or taken out while it is open leaves the page inert. */
export function closeModals({ nodes }: Item): void {
  for (const dialog of findIn<HTMLDialogElement>(nodes, "dialog[open]")) if (dialog.matches(":modal")) dialog.close()
}

export function visibleParts(item: Item): HTMLElement[] {
  return item.elements.filter((element) => !element.matches("[type=hidden],script,style,template"))
}

/** Returns the controls that go out of the form with the item. */
export function markRemoved(item: Item, state: "flagged" | "leaving"): Control[] {
  for (const element of item.elements) element.setAttribute(REMOVED, state)
  return ownControls(item)
}

// A removed item inside this one keeps its own state, so that it stays removed when this one comes back.
function ownControls({ nodes }: Item): Control[] {
  return findIn<Control>(nodes, "input,select,textarea,[name],[required]").filter(
    (control) =>
      (isFormControl(control) || control.hasAttribute("required")) && nodes.includes(control.closest(`[${REMOVED}]`)!),
  )
}
