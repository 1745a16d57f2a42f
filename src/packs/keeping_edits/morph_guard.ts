import { DRAGGING_CLASS } from "../../dom/markers.js"
import { attributeIs, findIn, inertShellOf, isElement } from "../../dom/tree.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { type Lineage, renameAlong } from "../../list/writing/lineage.js"
import type { IncomingMorph, MorphDelegate } from "../../turbo/morph_watch.js"
import type { Submit } from "../../turbo/submits.js"
import { KeptValues } from "../widgets/kept_values.js"
import { noteCaret } from "./caret.js"
import { spareFormFields } from "./form_fields.js"
import { SentRecords } from "./group_records.js"
import type { Region } from "./item_merge.js"
import { ListMerge } from "./list_merge.js"
import { mergeIntoItem } from "./lone_item.js"
import type { Merge } from "./merge.js"
import { completed, findSentList, listAround } from "./sent_lists.js"
import { SentMarkup } from "./sent_markup.js"

export interface GuardDelegate {
  keepsEdits(list: List): boolean
  /** Whether this list sees to the form's fields that are in no list. */
  keepsFormFields(): boolean
  /** The merge that is under way, or a new one. */
  mergeFor(answered: Submit | undefined, records: SentRecords): Merge
  didMerge(): void
}

/** Keeps morphs away from a list and the lists in it, and has what they brought merged in instead. */
export class MorphGuard implements MorphDelegate {
  readonly #list: List
  readonly #delegate: GuardDelegate
  #records: SentRecords | undefined
  #restoreCaret: (() => void) | undefined
  /** The record ids and the names around the list, from before the morph reached the page around it. */
  #before: { ids: Map<Item, string>; ancestors: Lineage[number][0][] } | undefined

  constructor(list: List, delegate: GuardDelegate) {
    this.#list = list
    this.#delegate = delegate
  }

  guards(element: Element): boolean {
    return this.#listAround(element) !== undefined
  }

  areSiblings(target: Element, sent: ChildNode[]): boolean {
    const list = this.#listAround(target)
    if (list && target !== list.element)
      return sent.filter((node) => isElement(node) && node.matches(list.settings.wrapper)).length > 1
    // Unless the target holds the list, the list can only be reached as a sibling, or in one.
    const { element } = this.#list
    const hasSiblings = sent.filter(isElement).length > 1
    return (
      target !== document.body &&
      Boolean(target.parentElement?.contains(element)) &&
      (hasSiblings || !target.contains(element))
    )
  }

  willMorph(morph: IncomingMorph): void {
    const list = this.#list
    const { target, isOfChildren } = morph
    if (list.isChanging || !this.#delegate.keepsEdits(list)) return
    list.catchUp()
    this.#records = new SentRecords(list, morph)
    if (this.#delegate.keepsFormFields()) spareFormFields(list, morph, () => this.#mergeFor(morph.answered))

    const inner = this.#listAround(target)
    if (target.contains(list.element) && !(target === list.element && isOfChildren)) this.#spareList(list, morph)
    else if (inner?.element === target && !isOfChildren) this.#spareList(inner, morph)
    else if (inner) this.#takeOver(inner, morph)
    else this.#spareOuterRoots(morph)
  }

  didBegin(): void {
    const list = this.#list
    this.#restoreCaret ??= noteCaret()
    this.#before ??= { ids: new Map(list.all.map((item) => [item, item.recordId])), ancestors: ancestorsOf(list) }
    list.features.get(KeptValues).willMorph(list.scan.roots)
  }

  didEnd(work: () => void): void {
    const restoreCaret = this.#restoreCaret ?? noteCaret()
    restoreCaret()
    this.#list.attempt("merge", work)
    restoreCaret()
    this.#restoreCaret = this.#before = undefined
    this.#delegate.didMerge()
  }

  didStream(parent: Element, nodes: Node[]): void {
    const markup = this.#list.page.shared(SentMarkup)
    const known = markup.get(parent)
    if (!known) return
    known.children = [...parent.children]
    for (const element of nodes.filter(isElement)) markup.copy(element, () => known.prefix)
  }

  #mergeFor(answered: Submit | undefined): Merge {
    return this.#delegate.mergeFor(answered, this.#records!)
  }

  /** The innermost list around the element, if it is this one or in it, and keeps edits. */
  #listAround(element: Element): List | undefined {
    const list = this.#list
    const root = list.scan.roots.find((root) => root.contains(element))
    const nearest = root && element.closest<HTMLElement>(list.page.identifiers.selector)
    const around = nearest && root.contains(nearest) ? list.listAt(nearest) : root && list
    return around && this.#delegate.keepsEdits(around) ? around : undefined
  }

  #spareList(list: List, morph: IncomingMorph): void {
    const own = morph.target === list.element && findIn(morph.sent, list.page.identifiers.selector)[0]
    const sent = own ? list.listAt(own) : findSentList(list, morph.sent, morph.answered !== undefined)
    if (!sent) return

    const regions = list.scan.roots.flatMap((live, index) => {
      const counterpart = sent.scan.roots[index]
      return counterpart && morph.target.contains(live) ? { live, sent: counterpart } : []
    })
    endDrags(list)
    for (const { live, sent: counterpart } of regions.slice(1)) morph.spare(live, counterpart, () => {})
    morph.spare(list.element, sent.element, () => {
      if (list === this.#list) this.#followParents(sent)
      const merge = this.#mergeFor(morph.answered)
      new ListMerge(merge, list, completed(list, sent.element), regions, this.#before?.ids).run()
      merge.moved.settle(merge)
    })
  }

  /** A list's `data-target` may be morphed without the list. */
  #spareOuterRoots(morph: IncomingMorph): void {
    const list = this.#list
    for (const live of list.scan.roots.filter((root) => root.id && morph.target.contains(root))) {
      const [sent] = findIn(morph.sent, attributeIs("id", live.id))
      if (sent) morph.spare(live, sent, () => this.#mergePart(list, morph.answered, { live, sent }))
    }
  }

  #takeOver(list: List, morph: IncomingMorph): void {
    const { isOfChildren, answered } = morph
    const live = morph.target as HTMLElement
    const isItems = (): boolean =>
      [list.element, ...list.scan.roots, ...list.scan.targets("container")].includes(live) ||
      findIn([live, ...morph.sent], list.settings.wrapper).length > 0
    // What holds no item, and is in none, is Turbo's to morph.
    if (!list.itemAround(live) && !isItems()) return
    if (!isOfChildren && !morph.sent.some(isElement)) return

    endDrags(list)
    morph.takeOver((nodes) => {
      const [first, ...beside] = nodes.filter(isElement)
      const sent = isOfChildren ? inertShellOf(live, nodes) : first!
      this.#mergePart(list, answered, { live, sent, isOfChildren }, isOfChildren ? [] : beside)
    })
  }

  #mergePart(list: List, answered: Submit | undefined, region: Region, beside: HTMLElement[] = []): void {
    const merge = this.#mergeFor(answered)
    list.catchUp()
    const item = list.itemAround(region.live)
    const readSent = (): List =>
      region.live === list.element ? completed(list, region.sent) : listAround(list, [region.sent])
    if (item) mergeIntoItem(merge, list, item, region, beside)
    else new ListMerge(merge, list, readSent(), [region]).run()
    merge.moved.settle(merge)
  }

  /** An outer list that keeps no edits has been morphed, and the item around this list may have another key now. */
  #followParents(sent: List): void {
    const list = this.#list
    const present = ancestorsOf(sent)
    const lineage = (this.#before?.ancestors ?? []).flatMap((former, index): Lineage =>
      present[index] ? [[former, present[index]]] : [],
    )
    if (lineage.length === 0) return
    list.change(() => renameAlong(lineage, [list.element]))
    list.invalidate()
  }
}

/** Innermost first. */
function ancestorsOf(list: List): Lineage[number][0][] {
  const { parent } = list
  return parent ? [{ names: parent.names, host: parent.host }, ...ancestorsOf(list.listOf(parent))] : []
}

// The preview of a drag is no edit.
function endDrags(list: List): void {
  const dragged = list.element.querySelector(`.${DRAGGING_CLASS}`)
  const item = dragged && list.page.owners.get(dragged)
  if (item) list.listOf(item).features.service("dragging")?.letGo()
}
