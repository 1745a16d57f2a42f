import { setFlag } from "../fields/flag.js"
import { makeIdsUnique } from "../naming/ids.js"
import { ItemNames } from "../naming/item_names.js"
import { before, bookmark, type Place } from "../page/place.js"
import { rememberHome } from "./baseline.js"
import { Item } from "./item.js"
import type { List } from "./list.js"
import { moveTo } from "./moving.js"
import { placeBefore } from "./placement.js"
import { rekey } from "./rekeying.js"
import type { Template } from "./template.js"
import { guardValues, restore, snapshotOf } from "./value_guard.js"

// An item's ids were free when it was built. They need another look only if some item has gone in since.
let arrivalCount = 0

const madeFlags = new WeakSet<Element>()

/** An item that is not in the page yet. */
export interface Draft {
  item: Item
  template: Template
  fragment: DocumentFragment
  builtAt: number
}

export function build(list: List, template: Template): Draft {
  const key = list.nextKey()
  const { element, nodes, fragment } = template.render(key, list.element.getRootNode())
  const names = new ItemNames(template.formats, template.formats[0]?.keyed === false ? "" : key)
  return { item: new Item(list, element, nodes, names), template, fragment, builtAt: arrivalCount }
}

export function insert({ item, fragment, builtAt }: Draft, place: Place): void {
  if (builtAt !== arrivalCount) makeRoomFor(item)
  admit(item, place)
  item.list.quietly(() => place.parent.insertBefore(fragment, place.next))
}

/** Takes an item's nodes out of the page, and marks where they stood. */
export function detach(item: Item): void {
  item.snapshot = snapshotOf(item.nodes)
  item.list.quietly(() => {
    item.bookmarks = item.nodes.map((node) => {
      const bookmark = document.createTextNode("")
      node.replaceWith(bookmark)
      return bookmark
    })
  })
}

export function reattach(item: Item): void {
  const { list, nodes, bookmarks = [] } = item
  if (item.snapshot) restore(item.snapshot)
  makeRoomFor(item)
  guardValues(nodes)
  admit(item, before(bookmarks[nodes.findIndex((node) => node.contains(item.element))]!))
  list.quietly(() => bookmarks.forEach((bookmark, index) => bookmark.replaceWith(nodes[index]!)))
  item.bookmarks = item.snapshot = undefined
}

/** Takes an item out for good. */
export function discard(item: Item): void {
  item.list.delist(item)
  item.list.quietly(() => item.nodes.forEach((node) => node.remove()))
}

export function relocate(item: Item, place: Place): void {
  const { list, run } = item
  list.quietly(() => {
    guardValues(run)
    rememberHome(item)
    list.delist(item)
    list.enlist(item, place)
    moveTo(run, place)
  })
}

/** Puts each successor in the very spot of the item it replaces, so different parents keep their shares of items. */
export function permute(list: List, successors: Map<Item, Item>): void {
  list.quietly(() => {
    guardValues([...successors.keys()].flatMap(({ run }) => run))
    const spots = [...successors].map(([item, successor]) => {
      rememberHome(item)
      return [successor.run, bookmark(placeBefore(item))] as const
    })
    for (const [run, spot] of spots) {
      moveTo(run, before(spot))
      spot.remove()
    }
  })
  list.all = list.all.map((item) => successors.get(item) ?? item)
  list.items = list.all.filter(({ flagged }) => !flagged)
  list.note().touch(0)
}

export function setFlagged(item: Item, flagged: boolean): void {
  const { list } = item
  list.quietly(() => {
    if (flagged && item.flags.length === 0) madeFlags.add(item.addHiddenInput(item.names.nameFor(list.flagName)))
    for (const flag of flagged ? item.flags : (item.fields.get(list.flagName)?.controls ?? [])) {
      if (!flagged && madeFlags.has(flag)) flag.remove()
      else setFlag(flag, flagged)
    }
  })
  item.forget()
  list.delist(item)
  item.flagged = flagged
  admit(item, before(item.element))
}

function admit(item: Item, place: Place): void {
  arrivalCount++
  item.number = undefined
  item.list.enlist(item, place)
  item.list.note().arrivals.push(item)
}

// While the item was out of the page, others may have taken its ids and, in a sequence, its key.
function makeRoomFor(item: Item): void {
  const { list, names } = item
  const key = list.backend.sequence && names.format?.keyed ? list.nextKey() : names.key
  if (key !== names.key) rekey(list, new Map([[item, key]]))
  makeIdsUnique(item.nodes, list.element.getRootNode())
}
