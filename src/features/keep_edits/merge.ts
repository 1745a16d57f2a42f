import { remember } from "../../dom/remember.js"
import { valueOf } from "../../fields/reading.js"
import { setState } from "../../fields/state.js"
import type { ListEditor } from "../../list/editor.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { placeAfter, placeAt } from "../../list/placement.js"
import { arrange } from "../ordering/arranging.js"
import { Positions } from "../ordering/positions.js"
import { staysFlagged } from "../removing/flagging.js"
import { restoreCaret } from "./caret.js"
import type { Edits, ItemEdits } from "./edits.js"
import { fingerprint, loadedSignature } from "./fingerprints.js"
import { copyWhole, wholeStates } from "./whole_copy.js"

const LOCK_FIELD = "lock_version"

export interface Conflict {
  item: Item
  name: string
  mine: unknown
  theirs: unknown
}

export interface Outcome {
  hasEdits: boolean
  conflicts: Conflict[]
}

/** Puts the person's edits into the list that the server has sent. It may pass a limit, as nothing typed is dropped. */
export function merge(list: List, edits: Edits): Outcome {
  const counterparts = findCounterparts(list, edits.items)
  const outcome: Outcome = { hasEdits: false, conflicts: [] }
  // The lists in a saved record find their own focus again.
  const focused = edits.items.find(({ caret, id }, at) => caret && !(caret.path.length > 0 && id && counterparts[at]))

  list.change((editor) => {
    if (edits.isReordered) outcome.hasEdits = restoreOrder(list, editor, counterparts)
    let previous: Item | undefined
    edits.items.forEach((own, at) => {
      let item = counterparts[at]
      if (own.isWanted && (!item || (!own.id && item !== own.item))) {
        const draft = copyWhole(own.copy!, list, edits.ancestors)
        const neighbour = item ?? previous
        editor.insert(draft, neighbour ? placeAfter(neighbour) : placeAt(list, 0, draft.template))
        if (item) takeOut(editor, item)
        item = counterparts[at] = draft.item
        outcome.hasEdits = true
      } else if (item) {
        if (own.copy) writeFields(list, own, item, outcome)
        if (own.isRemoved && item.isLive) {
          list.features.notify("didRemove", item)
          takeOut(editor, item, staysFlagged(item))
          outcome.hasEdits = true
        }
      }
      if (item?.isLive || item?.isFlagged) previous = item
    })
  })
  if (focused) restoreCaret(list, counterparts[edits.items.indexOf(focused)], focused.caret!)
  return outcome
}

/** For each of the person's items, the one that stands for the same record now. */
function findCounterparts(list: List, edits: ItemEdits[]): (Item | undefined)[] {
  // The edits may come from a list that has left the page, and never learnt that its items went with it.
  const survivors = new Set(
    edits.map(({ item }) => item).filter(({ host, state }) => host === list && state !== "gone"),
  )
  const byId = new Map<string, Item>()
  const bySignature = new Map<string | undefined, Item[]>()
  for (const item of list.all.filter((item) => !survivors.has(item))) {
    if (item.recordId) byId.set(item.recordId, item)
    else remember(bySignature, loadedSignature(list, item), () => []).push(item)
  }
  return edits.map(({ item, id, signature }) =>
    survivors.has(item) ? item : id ? byId.get(id) : bySignature.get(signature)?.shift(),
  )
}

/** The server's new records keep their places. Returns whether anything moved. */
function restoreOrder(list: List, editor: ListEditor, counterparts: (Item | undefined)[]): boolean {
  const order = counterparts.filter((item) => item?.isLive) as Item[]
  const known = new Set(order)
  const current = list.items.filter((item) => known.has(item))
  if (current.every((item, index) => item === order[index])) return false
  arrange(editor, list, order)
  list.features.get(Positions).takeCharge()
  return true
}

function writeFields(list: List, own: ItemEdits, item: Item, outcome: Outcome): void {
  const copy = own.copy!
  const write = (name: string): void => {
    for (const [control, state] of wholeStates(name, copy, item))
      if (setState(control, state)) list.features.notify("didWrite", control)
    outcome.hasEdits = true
  }
  let hasConflict = false
  for (const [name, loaded] of own.fields) {
    const [mine, theirs] = [copy.fields.get(name), item.fields.get(name)]
    if (!mine || !theirs || item.isRecordId(name) || fingerprint(mine) === fingerprint(theirs)) continue
    if (fingerprint(theirs) !== loaded && name !== LOCK_FIELD && !own.isRemoved) {
      const [myValue, theirValue] = [mine, theirs].map((field) =>
        field.isShared ? field.controls[0]!.checked : valueOf(field),
      )
      outcome.conflicts.push({ item, name, mine: myValue, theirs: theirValue })
      hasConflict = true
    }
    write(name)
  }
  // With its old version, the record is refused as stale, so that Rails still notices.
  if (hasConflict && item.fields.has(LOCK_FIELD) && copy.fields.has(LOCK_FIELD)) write(LOCK_FIELD)
}

function takeOut(editor: ListEditor, item: Item, isFlagged = false): void {
  if (isFlagged) editor.flag(item)
  else editor.dismiss(item)
  editor.vanish(item)
}
