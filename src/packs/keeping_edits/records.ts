// What a merge does to an item whose record has come, gone or got another key.

import { staysFlagged } from "../../base/removing/flagging.js"
import { grantIds, makeIdsUnique } from "../../dom/ids.js"
import { NEW } from "../../dom/markers.js"
import type { Place } from "../../dom/place.js"
import { findIn } from "../../dom/tree.js"
import { type Control, CONTROL_SELECTOR, isHidden } from "../../fields/control.js"
import { statesOf } from "../../fields/state.js"
import { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import type { ListEditor } from "../../list/writing/editor.js"
import { rekey } from "../../list/writing/rekeying.js"
import { Baseline } from "../resetting/baseline.js"
import type { MovedRecords } from "./merge.js"
import { SentMarkup } from "./sent_markup.js"

/** A new item for a record that the page does not have yet. */
export function bringIn(editor: ListEditor, list: List, sent: Item, place: Place): Item {
  const fragment = new DocumentFragment()
  const nodes = sent.run.map((node) => fragment.appendChild(document.importNode(node, true)))
  const originals = findIn(sent.run, "*")
  const clones = findIn(nodes, "*")
  const item = new Item(list, clones[originals.indexOf(sent.element)]!, { nodes, names: sent.names })
  if (sent.isInitial !== undefined) item.isInitial = sent.isInitial
  const markup = list.page.shared(SentMarkup)
  clones.forEach((clone, index) => markup.remember(clone, originals[index]!, sent.names.prefix))
  makeIdsUnique(nodes, list.element.getRootNode())
  // The data says that a flag in it counts.
  editor.insert({ item, fragment, builtAt: list.page.arrivalCount, data: {} }, place)
  list.features.get(Baseline).accept(statesOf(findIn<Control>(nodes, CONTROL_SELECTOR)))
  return item
}

export function becomeRecord(item: Item, sent: Item): void {
  item.element.removeAttribute(NEW)
  if (sent.isInitial !== undefined) item.isInitial = sent.isInitial
}

/** The server has deleted the record, and would not find it. Neither would it find those nested in it. */
export function becomeNew(editor: ListEditor, list: List, item: Item, moved: MovedRecords): void {
  const ids: Node[] = [...item.fields].flatMap(([name, { controls }]) =>
    item.isRecordId(name) ? controls.filter(isHidden) : [],
  )
  for (const input of ids as Control[]) input.remove()
  item.release((node) => ids.includes(node))
  item.forget()
  // The record may live on elsewhere with its token. The item gets a new one when it renders.
  const token = item.token && item.fields.get(list.tokenName!)
  if (token) editor.write(item, [[token.holder, ""]])
  item.isInitial = false
  item.element.setAttribute(NEW, "")
  list.features.get(Baseline).items.delete(item)
  editor.touch(item)
  for (const nested of list.listsIn(item)) {
    nested.change((innerEditor) => {
      for (const child of [...nested.all, ...nested.detached]) {
        if (child.recordId && moved.isElsewhere(child)) continue
        if (child.isLive) becomeNew(innerEditor, nested, child, moved)
        else innerEditor.discard(child)
      }
      nested.features.notify("didRebase")
    })
    nested.features.get(Baseline).didLoad()
  }
}

export function takeOut(editor: ListEditor, list: List, item: Item): void {
  if (staysFlagged(item)) editor.flag(item)
  else editor.dismiss(item)
  list.features.notify("didRemove", item)
  editor.vanish(item)
}

/** Each item takes the key that the server has given its record. One whose key is needed for that takes a free one. */
export function takeKeys(editor: ListEditor, list: List, counterparts: Map<Item, Item>, sent: Item[]): void {
  const keys = new Map<Item, string>()
  for (const [item, theirs] of counterparts) {
    if (theirs.names.key && theirs.names.key !== item.names.key) keys.set(item, theirs.names.key)
  }
  const taken = new Set(sent.map(({ names }) => names.key))
  const others = [...list.all, ...list.detached].filter((item) => !counterparts.has(item) && item.names.key)
  const isInTheWay = others.some(({ names }) => taken.has(names.key))
  list.page.keys.reserve([...taken])
  for (const item of isInTheWay ? others : []) {
    // Fresh keys rise, so in a sequence these items keep their order.
    if (list.isInSequence(item) || taken.has(item.names.key)) keys.set(item, list.page.keys.next())
  }
  if (keys.size > 0) rekey(editor, list, keys)
}

/** With no key to change, an item's fields must still get the ids that the sent labels and links point to. */
export function takeIds(list: List, item: Item, pairs: Map<Control, Control>): void {
  const widgets = list.features.service("widgets")
  const claims = [...pairs]
    .filter(([control, sent]) => sent.id && !widgets?.holdsId(control))
    .map(([control, sent]) => ({ element: control, from: control.id, to: sent.id }))
  grantIds(item.nodes, claims)
}

/** The sent elements are remembered for later merges. Through their item, they would keep the whole sent list alive. */
export function releaseMarkup(sent: Item): void {
  sent.release(() => true)
}

/** An input that stands apart from its item goes by its name, so it is morphed like any other markup and claimed again. */
export function releaseDistantNodes(item: Item): void {
  if (item.state === "detached") return
  const { run } = item
  item.release((node) => !run.includes(node))
}
