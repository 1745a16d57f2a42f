import { Focus } from "../../base/accessibility/focus.js"
import { ActionControls } from "../../base/limits/action_controls.js"
import { Limits } from "../../base/limits/limits.js"
import { COPY } from "../../dom/markers.js"
import type { Change } from "../../list/change.js"
import type { ItemDetail } from "../../list/features/events.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { placeAfter } from "../../list/writing/placement.js"
import { buildCopy } from "./item_copy.js"
import { unfoldLike } from "./unfolding.js"

const DUPLICATED = message("duplicated", "Item duplicated.")

export interface DuplicateEvents {
  "before-duplicate": ItemDetail & { source: HTMLElement }
  "after-duplicate": ItemDetail & { source: HTMLElement; clone: HTMLElement }
}

export class Duplicate extends Feature<DuplicateEvents, "duplicate"> {
  static actions = ["duplicate"]
  static markers = [COPY]
  static messages = [DUPLICATED]

  static isUsedIn({ scan }: List): boolean {
    return Duplicate.actions.some((action) => scan.offers(action))
  }

  readonly #controls = new ActionControls(this.list, "duplicate")

  duplicate(source: Item | undefined, takesFocus: boolean): Item | undefined {
    const { list } = this
    const limits = this.feature(Limits)
    if (!source?.isLive || !limits.checkMax()) return
    if (!this.emit("before-duplicate", { source: source.element }, source)) return
    if (!source.isLive || !limits.checkMax()) return

    const draft = buildCopy(source, list)
    const clone = draft.item
    list.change((editor) => editor.insert(draft, placeAfter(source)))
    unfoldLike(source, clone, list)
    this.feature(Focus).afterInsert(clone, DUPLICATED, takesFocus)
    list.features.service("animation")?.enter([clone])
    this.emit("after-duplicate", { source: source.element, clone: clone.element }, clone)
    this.emitChange("duplicate", clone)
    return clone
  }

  override render(change: Change): void {
    this.#controls.render(change, this.feature(Limits).atMax)
  }
}
