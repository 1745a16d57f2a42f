import { remember } from "../../dom/remember.js"
import type { Change } from "../../list/change.js"
import type { WrapperDetail } from "../../list/events.js"
import type { List } from "../../list/list.js"
import { boolean } from "../../list/values.js"
import { Announcer } from "../accessibility/announcer.js"
import { Feature, message } from "../feature.js"
import { associationOf } from "../item_data/association.js"
import { EditMemory } from "./edit_memory.js"
import { type Edits, takeEdits } from "./edits.js"
import { merge } from "./merge.js"
import { OwnSubmit } from "./own_submit.js"

const KEEP_EDITS = boolean("keepEdits", false)
const MERGED = message("merged", "The form was updated. Your changes were kept.")
const CONFLICT = message("conflict", "Someone else changed a field that you changed. Your value was kept.")

export interface KeepEditsEvents {
  conflict: WrapperDetail & { name: string; mine: unknown; theirs: unknown }
}

/** By the identity of their list. A morph may give a list another element, or its element to another parent's list. */
class WaitingEdits extends Map<string, Edits> {}

/** By the identity of their list too, as they outlast the page. */
class Memories extends Map<string, EditMemory> {}

/** Takes the person's edits out of a list as a morph begins, and puts them into what the server sent. */
export class KeepEdits extends Feature<KeepEditsEvents, "merge"> {
  static values = [KEEP_EDITS]
  static messages = [MERGED, CONFLICT]

  /** Made when the list begins to listen. */
  #ownSubmit: OwnSubmit | undefined
  #isMorphing = false

  override didRender(change: Change): void {
    if (change.concerns(KEEP_EDITS)) this.#listenIfOn()
  }

  override stop(): void {
    this.#ownSubmit = undefined
  }

  override willBeReady(): void {
    this.#merge(true)
  }

  get #isOn(): boolean {
    const { settings, page, element } = this.list
    const outer = page.identifiers.listAround(element)
    const inherited = outer && page.listOf(outer).features.get(KeepEdits)
    return settings?.given(KEEP_EDITS) ?? (inherited !== null && inherited.#isOn)
  }

  #listenIfOn(): void {
    const { list } = this
    if (this.#ownSubmit || !list.isConnected || !this.#isOn) return
    this.#ownSubmit = new OwnSubmit(list, (isSaved) => (isSaved ? this.#forget() : this.#note()))
    list.listen(document, "turbo:before-cache", () => this.#ownSubmit?.isAnswering || this.#note())
    list.listen(list.element.getRootNode(), "turbo:before-morph-element", ({ target }) =>
      this.#willMorph(target as Node),
    )
    for (const nested of list.all.flatMap((item) => list.listsIn(item))) nested.features.get(KeepEdits).#listenIfOn()
  }

  #memoryOf(identity: string): EditMemory {
    return remember(this.list.page.shared(Memories), identity, () => new EditMemory())
  }

  #note(): void {
    this.list.catchUp()
    const identity = identityOf(this.list)
    if (identity) this.#memoryOf(identity).note(this.list)
  }

  #forget(): void {
    this.list.page.shared(Memories).delete(identityOf(this.list) ?? "")
  }

  #willMorph(target: Node): void {
    const { list } = this
    const { element, page } = list
    if (this.#isMorphing || !(element.contains(target) || Node.prototype.contains.call(target, element))) return
    this.#isMorphing = true
    queueMicrotask(() => {
      this.#isMorphing = false
      if (!element.isConnected || !element.matches(page.identifiers.selector)) return
      // A morph of one item loads nothing, and so merges nothing.
      list.catchUp()
      this.#merge()
    })

    list.catchUp()
    const identity = this.#isOn && !this.#ownSubmit?.isAnswering && identityOf(list)
    if (!identity) return
    const waiting = page.shared(WaitingEdits)
    const edits = takeEdits(list, this.#ownSubmit!.saved, this.#memoryOf(identity))
    waiting.set(identity, edits)
    setTimeout(() => waiting.get(identity) === edits && waiting.delete(identity))
  }

  #merge(hasLoaded = false): void {
    const { list } = this
    const waiting = list.page.shared(WaitingEdits)
    const identity = waiting.size > 0 && identityOf(list)
    const edits = identity && waiting.get(identity)
    if (!edits) return
    waiting.delete(identity)
    // The edits now stand out from what has loaded.
    if (hasLoaded) this.#forget()
    const outcome = list.attempt("merge", () => merge(list, edits))
    if (!outcome?.hasEdits) return
    this.feature(Announcer).announce(outcome.conflicts.length > 0 ? CONFLICT : MERGED)
    for (const { item, ...conflict } of outcome.conflicts)
      this.emit("conflict", { wrapper: item.element, ...conflict }, item)
    this.emitChange("merge")
  }
}

/** None for a list in an item with no id, which is kept as part of that item. */
function identityOf(list: List): string | undefined {
  const { parent, element, form, format } = list
  if (!parent) return element.id || `${form?.getAttribute("action")} ${format?.pattern}`
  const outer = parent.recordId && identityOf(list.listOf(parent))
  return outer ? `${outer} ${parent.recordId} ${associationOf(list, parent)}` : undefined
}
