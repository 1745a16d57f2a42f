import { Announcer } from "../../base/accessibility/announcer.js"
import { findIn } from "../../dom/tree.js"
import { hasFocus } from "../../fields/access.js"
import type { Control } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { WIDGETS } from "../../fields/widgets/widgets.js"
import type { Change } from "../../list/change.js"
import type { WrapperDetail } from "../../list/features/events.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { outerListOf } from "../../list/reading/outer_list.js"
import { boolean } from "../../list/values.js"
import { beforeCaching, type Listen } from "../../turbo/events.js"
import { MorphWatch } from "../../turbo/morph_watch.js"
import { Morpher } from "../../turbo/morpher.js"
import { aroundCachingBeforeRefresh } from "../../turbo/refreshes.js"
import { type Submit, SubmitWatch } from "../../turbo/submits.js"
import { Baseline } from "../resetting/baseline.js"
import { isDirty } from "../resetting/dirty.js"
import { EditMemories } from "./edit_memory.js"
import { formFieldsOf } from "./form_fields.js"
import type { SentRecords } from "./group_records.js"
import type { Conflict, Merge } from "./merge.js"
import { MorphGuard } from "./morph_guard.js"
import { OwnSaves } from "./own_saves.js"
import { Relocations } from "./relocations.js"
import { SentMarkup } from "./sent_markup.js"
import { SubmittedItems } from "./submission.js"

const KEEP_EDITS = boolean("keepEdits", false)
const MERGED = message("merged", "The form was updated. Your changes were kept.")
const CONFLICT = message("conflict", "Someone else changed a field that you changed. Your value was kept.")

export interface KeepEditsEvents {
  conflict: WrapperDetail & { name: string; mine: unknown; theirs: unknown }
}

/** Keeps Turbo's morphs from the list, and merges what the server has sent with what the person has done. */
export class KeepEdits extends Feature<KeepEditsEvents, "merge"> implements Service<"editKeeper"> {
  static values = [KEEP_EDITS]
  static messages = [MERGED, CONFLICT]
  static service = "editKeeper" as const

  static isUsedIn(list: List): boolean {
    return KeepEdits.#isOnFor(list)
  }

  /** Only the outermost list that keeps edits listens, for itself and for those in it. */
  #isListening = false
  #merge: Merge | undefined
  readonly #deferred = new Map<Control, [Field, () => void]>()

  override stop(): void {
    this.#isListening = false
    this.#deferred.clear()
  }

  // Before the features render, so that what they add is not taken for the server's.
  override willRender({ touched, isFresh, values }: Change): void {
    const { list } = this
    const markup = list.page.shared(SentMarkup)
    const mayBeOn = isFresh || values.has(KEEP_EDITS) || markup.has(list.element)
    if (!mayBeOn || !list.isConnected || !this.#isOn) return

    const prefixOf = (element: Element): string => list.page.owners.around(element, list.element)?.names.prefix ?? ""
    const isAllNew = list.isLoading && isFresh && !this.#isInListThatIsOn
    for (const root of list.scan.roots) if (!markup.has(root) || isAllNew) markup.copy(root, prefixOf)
    for (const { elements, element } of touched) {
      if (!markup.has(element)) for (const node of elements) markup.copy(node, prefixOf)
    }
    if (!this.#isListening && !this.#isInListThatIsOn && (isFresh || values.has(KEEP_EDITS))) this.#listen()
  }

  // The record of a submitted item may still come, and must then be removed too.
  override keeps(item: Item): boolean {
    return item.recordId === "" && this.list.page.shared(SubmittedItems).has(item)
  }

  recallEdits(): void {
    if (this.#isOn) this.list.page.shared(EditMemories).recall(this.list, () => this.#formFields)
  }

  get #isOn(): boolean {
    return KeepEdits.#isOnFor(this.list)
  }

  get #isInListThatIsOn(): boolean {
    const outer = outerListOf(this.list)
    return outer !== undefined && KeepEdits.#isOnFor(outer)
  }

  /** Of the form's lists that keep edits, the first sees to the fields that are in no list. */
  get #keepsFormFields(): boolean {
    const { form, page, element } = this.list
    const lists = form?.contains(element) ? findIn([form], page.identifiers.selector) : [element]
    return lists.find((other) => KeepEdits.#isOnFor(page.listOf(other))) === element
  }

  get #formFields(): Map<string, Field> {
    return this.#keepsFormFields ? formFieldsOf(this.list) : new Map()
  }

  /** A list that says nothing takes the value of the list around it. */
  static #isOnFor(list: List): boolean {
    const own = list.settings?.given(KEEP_EDITS)
    const outer = own === undefined && outerListOf(list)
    return outer ? KeepEdits.#isOnFor(outer) : own === true
  }

  #listen(): void {
    const { list } = this
    const listen: Listen = (...given) => list.listen(...given)
    this.#isListening = true
    const saves = new OwnSaves(list, {
      isOn: () => this.#isOn,
      formFields: () => [...this.#formFields.values()],
      didRefuse: () => this.#noteEdits(),
    })
    const guard = new MorphGuard(list, {
      keepsEdits: KeepEdits.#isOnFor,
      keepsFormFields: () => this.#keepsFormFields,
      mergeFor: (answered, records) => (this.#merge ??= this.#newMerge(saves, answered, records)),
      didMerge: () => this.#report(),
    })
    new MorphWatch(listen, guard, new SubmitWatch(listen, saves), list.page.shared(Morpher))
    beforeCaching(list, () => this.#noteEdits(), { isEarly: true })
    listen(
      window,
      "focusout",
      ({ relatedTarget }: FocusEvent) => queueMicrotask(() => this.#writeDeferred(relatedTarget as Element | null)),
      true,
    )
    aroundCachingBeforeRefresh(listen, () => {
      const endings = WIDGETS.map((widget) => widget.stayThroughCaching?.(list.scan.roots))
      return () => endings.forEach((end) => end?.())
    })
  }

  #noteEdits(): void {
    const { list } = this
    list.catchUp()
    if (this.#isOn) list.page.shared(EditMemories).note(list, this.#formFields)
    for (const nested of list.all.flatMap((item) => list.listsIn(item)).filter(KeepEdits.#isOnFor)) {
      nested.features.get(KeepEdits).#noteEdits()
    }
  }

  #newMerge(saves: OwnSaves, submit: Submit | undefined, records: SentRecords): Merge {
    const { submissions } = saves
    const answered = saves.submissionOf(submit)
    const unsettled = submissions.filter((each) => each.isInDoubt || each === answered)
    return {
      submissions,
      answered,
      moved: new Relocations(this.list, records, unsettled),
      conflicts: new Map(),
      keepsEdits: KeepEdits.#isOnFor,
      defer: (field, write) => this.#deferred.set(field.holder, [field, write]),
    }
  }

  #writeDeferred(gainingFocus: Element | null): void {
    for (const [holder, [field, write]] of this.#deferred) {
      if (hasFocus(field, this.list.page.identifiers, gainingFocus ?? document.activeElement)) continue
      this.#deferred.delete(holder)
      write()
    }
  }

  /** Fires the events of every list that was merged. */
  #report(): void {
    const merge = this.#merge
    this.#merge = undefined
    if (!merge) return
    const hasConflicts = [...merge.conflicts.values()].some(({ length }) => length > 0)
    const hasFormEdits = [...this.#formFields.values()].some((field) => this.feature(Baseline).isEdited(field))
    // The person knows of the answer to their own save.
    if (hasConflicts || (!merge.answered && (hasFormEdits || isDirty(this.list)))) {
      this.feature(Announcer).announce(hasConflicts ? CONFLICT : MERGED)
    }
    for (const [list, conflicts] of merge.conflicts) list.features.get(KeepEdits).#reportMerge(conflicts)
  }

  #reportMerge(conflicts: Conflict[]): void {
    const { list } = this
    list.page.shared(EditMemories).forget(list)
    for (const { item, ...conflict } of conflicts) {
      if (item) this.emit("conflict", { wrapper: item.element, ...conflict }, item)
      else list.emit("conflict", { wrapper: list.form, index: -1, fields: {}, ...conflict })
    }
    if (conflicts.length > 0 || isDirty(list)) this.emitChange("merge")
    list.emit("ready", { count: list.items.length })
  }
}
