// Lists with a `group` take each other's items, so a record is known by its id or its token in all of them.

import { findIn } from "../../dom/tree.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import type { IncomingMorph } from "../../turbo/morph_watch.js"

/** The texts by which the item's record is known in its group. An item of a list with no group has none. */
export function identitiesOf(list: List, item: Item): string[] {
  const group = groupOf(list)
  if (!group) return []
  const { recordId, token } = item
  return [recordId && `${group} id ${recordId}`, token && `${group} token ${token}`].filter(Boolean)
}

export function groupOf({ features }: List): string | undefined {
  return features.service("group")?.name
}

/** The lists of this one's form that have a group. */
export function groupedListsAround(list: List): List[] {
  const root = list.form?.contains(list.element) ? list.form : document.body
  return groupedListsIn(list, [root]).filter(({ form }) => form === list.form)
}

function groupedListsIn(list: List, nodes: Node[]): List[] {
  const elements = list.features.service("group") ? findIn(nodes, list.page.identifiers.selector) : []
  return elements.map((element) => list.listAt(element)).filter(groupOf)
}

/** The records that a morph brings for any list with a group. They are read before a merge uses the markup up. */
export class SentRecords {
  /** Whether the morph reaches every list with a group, so that a record which it lacks was deleted. */
  readonly isComplete: boolean
  readonly #counts = new Map<string, number>()

  constructor(list: List, { target, sent }: IncomingMorph) {
    const lists = groupedListsAround(list)
    const isReached = ({ element, scan }: List): boolean =>
      target.contains(element) || scan.targets("container").includes(target as HTMLElement)
    this.isComplete = lists.every(isReached)

    const sentLists = lists.length > 0 ? groupedListsIn(list, sent) : []
    for (const each of sentLists.filter((other) => isSameForm(list, other))) {
      for (const identity of each.all.flatMap((item) => identitiesOf(each, item))) {
        this.#counts.set(identity, (this.#counts.get(identity) ?? 0) + 1)
      }
    }
  }

  /** For items that were sent without their list's element. */
  add(list: List, sentItems: Item[]): void {
    const identities = sentItems.flatMap((sent) => identitiesOf(list, sent))
    for (const identity of identities) if (!this.#counts.has(identity)) this.#counts.set(identity, 1)
  }

  has(identity: string): boolean {
    return this.#counts.has(identity)
  }

  /** An id that is sent twice belongs to two records, such as those of two tables, and says nothing of a move. */
  hasOne(identity: string): boolean {
    return this.#counts.get(identity) === 1
  }
}

function isSameForm({ form }: List, sent: List): boolean {
  return !sent.form || sent.form.getAttribute("action") === form?.getAttribute("action")
}
