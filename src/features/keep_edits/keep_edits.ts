import { findIn } from "../../dom/tree.js"
import { hasFocus } from "../../fields/access.js"
import type { Control } from "../../fields/control.js"
import type { Field } from "../../fields/field.js"
import { WIDGETS } from "../../fields/widgets/widgets.js"
import type { Change } from "../../list/change.js"
import type { WrapperDetail } from "../../list/events.js"
import type { List } from "../../list/list.js"
import { boolean } from "../../list/values.js"
import { BEFORE_CACHE, type Listen } from "../../turbo/events.js"
import { MorphWatch } from "../../turbo/morph_watch.js"
import { Morpher } from "../../turbo/morpher.js"
import { aroundCachingBeforeRefresh } from "../../turbo/refreshes.js"
import { type Submit, type SubmitDelegate, SubmitWatch } from "../../turbo/submits.js"
import { Announcer } from "../accessibility/announcer.js"
import { Baseline } from "../baseline.js"
import { isDirty } from "../dirty.js"
import { Feature, message } from "../feature.js"
import { EditMemories } from "./edit_memory.js"
import { formFieldsOf } from "./form_fields.js"
import type { Conflict, Merge } from "./merge.js"
import { MorphGuard } from "./morph_guard.js"
import { SentMarkup } from "./sent_markup.js"
import { StoredValues } from "./stored_values.js"
import { Submission } from "./submission.js"

const KEEP_EDITS = boolean("keepEdits", false)
const MERGED = message("merged", "The form was updated. Your changes were kept.")
const CONFLICT = message("conflict", "Someone else changed a field that you changed. Your value was kept.")

/** A submit that never got an answer is waited for through this many later ones. */
const MOST_SUBMISSIONS = 5

export interface KeepEditsEvents {
  conflict: WrapperDetail & { name: string; mine: unknown; theirs: unknown }
}

/** Keeps Turbo's morphs from the list, and merges what the server has sent with what the person has done. */
export class KeepEdits extends Feature<KeepEditsEvents, "merge"> {
  static values = [KEEP_EDITS]
  static messages = [MERGED, CONFLICT]

  /** Only the outermost list that keeps edits listens, for itself and for those in it. */
  #isListening = false
  #submissions: Submission[] = []
  #merge: Merge | undefined
  readonly #deferred = new Map<Control, [Field, () => void]>()

  override stop(): void {
    this.#isListening = false
    this.#submissions = []
    this.#deferred.clear()
  }

  // Before the features render, so that what they add is not taken for the server's.
  override willRender({ touched, isFresh, values }: Change): void {
    const { list } = this
    const markup = list.page.shared(SentMarkup)
    const mayBeOn = isFresh || values.has(KEEP_EDITS) || markup.has(list.element)
    if (!mayBeOn || !list.isConnected || !this.#isOn) return

    const prefixOf = (element: Element): string => list.page.owners.around(element, list.element)?.names.prefix ?? ""
    const isAllNew = list.isLoading && isFresh && !this.#outer
    for (const root of list.scan.roots) if (!markup.has(root) || isAllNew) markup.copy(root, prefixOf)
    for (const { elements, element } of touched) {
      if (!markup.has(element)) for (const node of elements) markup.copy(node, prefixOf)
    }
    if (!this.#isListening && !this.#outer && (isFresh || values.has(KEEP_EDITS))) this.#listen()
  }

  override willBeReady(): void {
    if (this.#isOn) this.list.page.shared(EditMemories).recall(this.list, () => this.#formFields)
  }

  get #isOn(): boolean {
    return this.list.settings?.given(KEEP_EDITS) ?? this.#outer !== undefined
  }

  /** The feature of the list around this one, if that keeps edits. */
  get #outer(): KeepEdits | undefined {
    const { page, element } = this.list
    const outer = page.identifiers.listAround(element)
    // The outer list may be of the core build.
    const feature = outer && page.listOf(outer).features.get<KeepEdits | undefined>(KeepEdits)
    return feature && feature.#isOn ? feature : undefined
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

  static #isOnFor(list: List): boolean {
    const feature = list.features.get<KeepEdits | undefined>(KeepEdits)
    return feature !== undefined && feature.#isOn
  }

  #listen(): void {
    const { list } = this
    const listen: Listen = (...given) => list.listen(...given)
    this.#isListening = true
    const submits = new SubmitWatch(listen, this.#submitDelegate())
    const guard = new MorphGuard(list, {
      keepsEdits: KeepEdits.#isOnFor,
      keepsFormFields: () => this.#keepsFormFields,
      mergeFor: (answered) => (this.#merge ??= this.#newMerge(answered)),
      didMerge: () => this.#report(),
    })
    new MorphWatch(listen, guard, submits, list.page.shared(Morpher))
    listen(window, BEFORE_CACHE, () => this.#noteEdits(), true)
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

  #submitDelegate(): SubmitDelegate {
    const { list } = this
    let next: Submission | undefined
    return {
      owns: (form) => this.#isOn && list.belongsTo(form),
      willSubmit: () => {
        list.catchUp()
        next = new Submission(list, [...this.#formFields.values()])
      },
      didBegin: (submit) => {
        const submission = next ?? new Submission(list, [...this.#formFields.values()])
        next = undefined
        submission.begin(submit)
        this.#submissions = [...this.#submissions, submission].slice(-MOST_SUBMISSIONS)
      },
      didEnd: (submit) => this.#didSubmit(submit),
    }
  }

  #didSubmit(submit: Submit): void {
    const { page } = this.list
    const index = this.#submissions.findIndex((each) => each.submit === submit)
    if (submit.state === "refused") this.#noteEdits()
    if (submit.state !== "saved" || index < 0) return

    for (const earlier of this.#submissions.slice(0, index)) earlier.supersede()
    const submission = this.#submissions[index]!
    submission.acceptAll(page.shared(StoredValues))
    for (const list of submission.lists.keys()) page.shared(EditMemories).forget(list)
  }

  #noteEdits(): void {
    const { list } = this
    list.catchUp()
    if (this.#isOn) list.page.shared(EditMemories).note(list, this.#formFields)
    for (const nested of list.all.flatMap((item) => list.listsIn(item)).filter(KeepEdits.#isOnFor)) {
      nested.features.get(KeepEdits).#noteEdits()
    }
  }

  #newMerge(submit: Submit | undefined): Merge {
    return {
      submissions: this.#submissions,
      answered: submit && this.#submissions.find((each) => each.submit === submit),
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
