import { isBookkeeping } from "../../conventions/bookkeeping.js"
import { PREFIX } from "../../dom/markers.js"
import { overrideAttribute } from "../../dom/overrides.js"
import { findIn, nameContains } from "../../dom/tree.js"
import {
  type Control,
  isCheckable,
  isFile,
  isHidden,
  isNamedControl,
  namedControlsIn,
  nameOf,
} from "../../fields/control.js"
import { isCustom } from "../../fields/custom.js"
import { entryTextsOf } from "../../fields/posting.js"
import type { Change } from "../../list/change.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { LoadedTexts } from "../../list/reading/loaded_texts.js"
import { afterMorphIn, beforeCaching } from "../../turbo/events.js"
import { replaceEntries } from "./form_entries.js"

/** On an item that was added to an inner list after that list loaded. */
const ADDED = `${PREFIX}added`

/** What a control of a flagged item posts: the value that it loaded with, its present one, or nothing. */
type Role = "loaded" | "present" | "silent"

/**
 * Has a flagged item post its fields as they loaded, for a server that validates it like any other. Only the form's data
 * is changed. The controls keep what the person typed, for undo.
 */
export class LoadedFields {
  readonly #list: List
  readonly #texts: LoadedTexts
  #hasFlags = false

  constructor(list: List) {
    this.#list = list
    this.#texts = list.page.shared(LoadedTexts)
  }

  start(): void {
    const list = this.#list
    list.listen(list.element.getRootNode(), "formdata", ({ target }) => this.#awaitEntries(target!), true)
    // A morph during a change is our own, and keeps the person's edits.
    afterMorphIn(list, list.element, (element) => list.isChanging || this.#texts.forget(element as Control))
    beforeCaching(list, () => {
      if (this.#hasFlags) for (const control of namedControlsIn(list.scan.roots)) this.#texts.writeToMarkup(control)
    })
  }

  /** Notes what the items that have just come hold, before the person can edit them. */
  note({ touched, arrivals, returned, isRescan }: Change): void {
    const list = this.#list
    if (!list.convention.validatesFlagged) return
    const isAddedByPerson = (item: Item): boolean => item.isNew && !item.recordId
    if (list.isLoaded && arrivals.size > 0 && list.parent) {
      const added = [...arrivals].filter((item) => isAddedByPerson(item) && !returned.has(item))
      for (const { element } of added) element.toggleAttribute(ADDED, true)
    }
    const roots = isRescan ? list.scan.roots : [...touched].flatMap(({ nodes }) => nodes)
    this.#hasFlags ||= findIn(roots, nameContains(list.flagName)).length > 0
    if (!this.#hasFlags) return
    for (const item of touched) {
      if (isAddedByPerson(item)) continue
      for (const control of namedControlsIn(item.nodes)) this.#texts.of(control)
    }
  }

  /** The controls stay enabled where they can, for scripts that read a form without `FormData`. */
  exemptFromValidation(item: Item, controls: Control[]): void {
    const roles = this.#rolesIn(item)
    for (const control of controls) {
      const role = roles.get(control) ?? "silent"
      if (role === "loaded" && !isHidden(control)) overrideAttribute(control, "readonly", true)
      const mustBeDisabled = role === "silent" || (role === "loaded" && this.#isUnfitToPost(control))
      if (mustBeDisabled) overrideAttribute(control, "disabled", true)
    }
  }

  #isUnfitToPost(control: Control): boolean {
    const mayBlockSubmit = control.willValidate !== false && control.matches("[required],:invalid")
    // Only a custom element itself knows which entries are its own, so they cannot be replaced.
    const isSpoiledCustom = isCustom(control) && (this.#isEdited(control) || control.validity?.valid === false)
    return mayBlockSubmit || isSpoiledCustom || isFile(control)
  }

  #isEdited(control: Control): boolean {
    return JSON.stringify(entryTextsOf(control)) !== JSON.stringify(this.#texts.of(control))
  }

  // On the form itself, this comes after what the inner lists write, and still before the app's listeners.
  #awaitEntries(form: EventTarget): void {
    const post = (event: Event): void => this.#post(event as FormDataEvent)
    if (this.#hasFlags) form.addEventListener("formdata", post, { capture: true, once: true })
  }

  #post(event: FormDataEvent): void {
    const list = this.#list
    list.catchUp()
    const replacements = new Map<Control, (string | File)[]>()
    for (const item of list.all.filter(({ isFlagged }) => isFlagged)) {
      for (const [control, role] of this.#rolesIn(item)) {
        if (role !== "loaded" || !this.#needsReplacing(control)) continue
        const texts = this.#texts.of(control)
        replacements.set(control, isFile(control) ? texts.slice(0, 1).map(() => new File([], "")) : texts)
      }
    }
    if (replacements.size > 0) replaceEntries(event, replacements)
  }

  #needsReplacing(control: Control): boolean {
    return control.hasAttribute("disabled") || (!isCustom(control) && this.#isEdited(control))
  }

  /** A removed item inside this one is left to its own list, and one that the person added has no role. */
  #rolesIn(item: Item): Map<Control, Role> {
    const own = item.find<Control>("[name]").filter(isNamedControl)
    const roles = new Map(own.map((control) => [control, roleOf(control, item)]))
    for (const child of this.#list.listsIn(item).flatMap(({ items }) => items)) {
      const neverLoaded = child.element.hasAttribute(ADDED) && !child.recordId
      if (neverLoaded) continue
      for (const [control, role] of this.#rolesIn(child)) roles.set(control, role)
    }
    return roles
  }
}

function roleOf(control: Control, item: Item): Role {
  const { names, host } = item
  const isFlag = names.shortNameOf(nameOf(control)) === host.flagName
  const isHiddenId = isHidden(control) && control === host.convention.idControlOf(item)
  if (isFlag || isHiddenId || isBookkeeping(control, names)) return "present"

  // A group that spans the items would choose the removed one.
  const spansItems = isCheckable(control) && names.format?.keyed && !names.parse(nameOf(control))
  return spansItems ? "silent" : "loaded"
}
