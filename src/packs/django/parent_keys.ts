import { type Control, isHidden } from "../../fields/control.js"
import { setState } from "../../fields/state.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { associationOf } from "../../list/reading/association.js"
import { twinOf } from "../../list/reading/twins.js"
import { DERIVED } from "../../templates/templates.js"
import { type Family, inferParentKey } from "./django_parent_key.js"

const SAMPLE_SIZE = 20

/** A child may bring another parent's key along, from a copy, from item data or from a template. This takes it out. */
export class ParentKeys extends Feature {
  static stage = "fields" as const

  static isUsedIn({ convention }: List): boolean {
    return convention.postsParentKey
  }

  /** The items that have left for another list, each with the key that it had here. */
  readonly #formerKeys = new WeakMap<Item, [Control, string]>()

  // A draft is left alone, as its data may yet make it a saved record.
  override render({ touched }: Change): void {
    const { list } = this
    if (!list.element.isConnected) return

    const present = [...touched].filter(({ isLive }) => isLive)
    dropStaleKeys(list, present)
  }

  // Django refuses one parent's key under another, and takes a blank one for the right one.
  override willTransfer(item: Item): void {
    const { list } = this
    const { parent } = list
    // Under a new parent, the key is blank already.
    if (!parent?.isInitial) return

    const families = [familyOf(list, parent), ...familiesLike(list)]
    const name = inferParentKey(candidatesIn(list, item), parent.names.prefix, families)
    const key = name && item.fields.get(name)!.holder
    if (!key) return
    this.#formerKeys.set(item, [key, key.value])
    setState(key, "")
  }

  // An item that comes back is as it was, and so no edit.
  override didReceive(item: Item): void {
    const former = this.#formerKeys.get(item)
    if (former && this.list.parent?.isInitial) setState(...former)
  }
}

function dropStaleKeys(list: List, items: Item[]): void {
  const { parent, convention } = list
  const unsaved = convention.postsParentKey ? items.filter(({ isInitial }) => !isInitial) : []
  if (parent) dropOwnStaleKeys(list, parent, unsaved)
  // The lists in a new item connect later, but the form may be read before that.
  for (const item of items.filter(({ isNew }) => isNew)) {
    for (const nested of list.listsIn(item)) dropStaleKeys(nested, nested.all)
  }
}

function dropOwnStaleKeys(list: List, parent: Item, items: Item[]): void {
  let families: Family[] | undefined
  const rightValueOf = (name: string): string => (parent.isInitial && givenValueOf(list, name)) || ""
  for (const item of items) {
    const names = candidatesIn(list, item)
    const isInDoubt = (name: string): boolean => {
      const { value } = item.fields.get(name)!.holder
      return !["", parent.recordId, rightValueOf(name)].includes(value)
    }
    if (!names.some(isInDoubt)) continue

    families ??= familiesLike(list)
    const name = inferParentKey(names, parent.names.prefix, families)
    // The key is bookkeeping, which no widget shows and undo must not bring back.
    if (name && isInDoubt(name)) setState(item.fields.get(name)!.holder, rightValueOf(name))
  }
}

/** The hidden fields that have no other known job, and no default of their own. */
function candidatesIn({ convention, flagName }: List, item: Item): string[] {
  const hidden = [...item.fields].flatMap(([name, { elements }]) => (elements.every(isHidden) ? name : []))
  const hasOtherJob = (name: string): boolean =>
    item.isRecordId(name) || [convention.orderName, flagName].includes(name)
  return hidden.filter((name) => !hasOtherJob(name) && !twinOf(item, name))
}

function familiesLike(list: List): Family[] {
  const telling = listsLike(list).filter(([, parent]) => !parent || parent.isInitial)
  return telling.map(([kin, parent]) => familyOf(kin, parent))
}

/** The lists of the same formset under some parents, each with its parent, and under the server's `empty_form`. */
function listsLike(list: List): [List, Item?][] {
  const { parent } = list
  if (!parent) return [[list]]

  const association = associationOf(list, parent)
  const listsUnder = (outer: List, item: Item): List[] =>
    outer.listsIn(item).filter((nested) => associationOf(nested, item) === association)
  const outers = listsLike(list.listOf(parent)).map(([outer]) => outer)
  const parents = outers.flatMap(({ all }) => all)
  const saved = parents.filter(({ isInitial }) => isInitial).slice(0, SAMPLE_SIZE)
  // Saved parents may have been moved into these.
  const unsaved = parents.filter(({ isInitial }) => !isInitial).slice(0, SAMPLE_SIZE)
  const kin = [...saved, ...unsaved].flatMap((item) =>
    listsUnder(list.listOf(item), item).map((nested): [List, Item] => [nested, item]),
  )

  const outer = outers.find(hasServersTemplate)
  const unborn = outer ? listsUnder(outer, outer.build(outer.templates.find()).item) : []
  return [...kin, ...unborn.map((nested): [List] => [nested])]
}

function familyOf(list: List, parent: Item | undefined): Family {
  return {
    parent,
    children: list.all.slice(0, SAMPLE_SIZE),
    givenValue: (name) => givenValueOf(list, name),
  }
}

function givenValueOf(list: List, name: string): string | undefined {
  return hasServersTemplate(list) ? list.templates.valuesOf(name, "")[0] : undefined
}

function hasServersTemplate({ templates, scan }: List): boolean {
  const [source] = scan.templates
  // A borrowed template is in no element. It is the `empty_form` of another formset, and knows nothing of this parent.
  const isOurs = source !== undefined && (source.hasAttribute(DERIVED) || source.parentNode === null)
  return Boolean(templates.all[0]?.element) && !isOurs
}
