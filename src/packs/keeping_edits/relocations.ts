import { UNSAVED } from "../../dom/markers.js"
import { findIn, inertCloneOf, inertElement } from "../../dom/tree.js"
import { type Control, CONTROL_SELECTOR } from "../../fields/control.js"
import type { States } from "../../fields/state.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { moveItems } from "../../list/writing/moving.js"
import { placeBefore } from "../../list/writing/placement.js"
import type { ItemNames } from "../../names/item_names.js"
import { rename } from "../../templates/renaming.js"
import { Baseline, MOVED } from "../resetting/baseline.js"
import { groupedListsAround, identitiesOf, type SentRecords } from "./group_records.js"
import { mergeIntoItem } from "./lone_item.js"
import type { Merge, MovedRecords } from "./merge.js"
import { becomeNew } from "./records.js"
import { StoredValues } from "./stored_values.js"
import type { Submission } from "./submission.js"

/** A record that the server has sent for one list, while its item stands in another. */
interface Relocation {
  item: Item
  /** What the merge has brought in for it, which marks the server's place. */
  standIn: Item
  /** A copy of what was sent, with the names that it has. */
  markup: { nodes: HTMLElement[]; wrapper: HTMLElement; names: ItemNames }
}

/**
 * Each list is merged by itself, so it keeps an item that was sent for another list, and that list brings in a stand-in.
 * This then makes the two one. The item stays where the person has put it, or else goes where the server has it.
 */
export class Relocations implements MovedRecords {
  readonly #list: List
  readonly #sent: SentRecords
  readonly #byIdentity = new Map<string, Item>()
  /** The items whose move the server does not have yet. */
  readonly #guests = new Set<Item>()
  readonly #waiting: Relocation[] = []

  /** `unsettled` are the submits whose lists this morph may show, though the person has moved items since. */
  constructor(list: List, sent: SentRecords, unsettled: Submission[]) {
    this.#list = list
    this.#sent = sent
    for (const each of groupedListsAround(list)) {
      for (const item of [...each.all, ...each.detached]) {
        const [identity] = identitiesOf(each, item)
        if (identity) this.#byIdentity.set(identity, item)
        const hasMovedSince = unsettled.some((submission) => submission.hasMovedSince(item))
        if (hasMovedSince || each.features.get(Baseline).isGuest(item)) this.#guests.add(item)
      }
    }
  }

  noteSent(list: List, sentItems: Item[]): void {
    this.#sent.add(list, sentItems)
  }

  isGuest(item: Item): boolean {
    return this.#guests.has(item)
  }

  isElsewhere(item: Item): boolean {
    const [identity] = identitiesOf(this.#list.listOf(item), item)
    if (!identity) return false
    return this.#sent.hasOne(identity) || (this.isGuest(item) && !this.#sent.isComplete)
  }

  didBringIn(standIn: Item, sent: Item, known?: Item): void {
    const list = this.#list.listOf(standIn)
    const identities = identitiesOf(list, sent).filter((identity) => this.#sent.hasOne(identity))
    const item = known ?? identities.map((identity) => this.#byIdentity.get(identity)).find(Boolean)
    if (item && item.state !== "gone") {
      this.#waiting.push({ item, standIn, markup: copyOf(sent) })
    } else if (this.#byIdentity.size > 0) {
      const childrenOf = (parent: Item): Item[] => list.listsIn(parent).flatMap(({ all }) => all)
      const sentChildren = childrenOf(sent)
      childrenOf(standIn).forEach((child, index) => this.didBringIn(child, sentChildren[index]!))
    }
  }

  settle(merge: Merge): void {
    const undo = this.#list.features.service("undo")
    // A colleague's move is not the person's to undo.
    if (undo) undo.skip(() => this.#settle(merge))
    else this.#settle(merge)
  }

  #settle(merge: Merge): void {
    // The merge of one item may find more among its children.
    for (const relocation of this.#waiting) this.#unite(merge, relocation)
    this.#waiting.length = 0
    for (const guest of this.#guests) {
      if (this.#isDeleted(guest)) this.#outliveRecord(guest)
      const baseline = this.#list.listOf(guest).features.get(Baseline)
      const hasSettled = baseline.items.has(guest) || guest.recordId === ""
      if (hasSettled) baseline.becomeHomeOf(guest)
    }
  }

  #isDeleted(item: Item): boolean {
    const [identity] = item.recordId && item.state !== "gone" ? identitiesOf(this.#list.listOf(item), item) : []
    return identity !== undefined && this.#sent.isComplete && !this.#sent.has(identity)
  }

  /** No merge reaches the lists in a new item, where a moved record may stand. */
  #outliveRecord(item: Item): void {
    const host = this.#list.listOf(item)
    host.change((editor) => (item.isLive ? becomeNew(editor, host, item, this) : editor.discard(item)))
  }

  #unite(merge: Merge, { item, standIn, markup }: Relocation): void {
    const hasBecomeAnother = item.recordId !== "" && item.recordId !== standIn.recordId
    if (hasBecomeAnother) return

    // Turbo cannot tell us of a morph outside the page, so an item whose parent was deleted comes back first.
    const isStranded = item.state !== "detached" && !item.element.isConnected && !this.isGuest(item)
    if (isStranded) this.#list.listOf(item).features.service("group")!.handOver(item, standIn.host)

    const [host, home] = [this.#list.listOf(item), this.#list.listOf(standIn)]
    const { nodes, wrapper, names } = markup
    // A parent may have another key by now.
    host.catchUp()
    const { key, format } = item.names
    rename([{ nodes, names, key, format, slots: home.templates.slots }])
    const beside = nodes.filter((node) => !node.contains(wrapper))
    if (item.element.isConnected) mergeIntoItem(merge, host, item, { live: item.element, sent: wrapper }, beside)

    // The position that was sent is one in the other list.
    host.change((editor) => {
      host.features.service("positions")?.useOrder()
      editor.touch()
    })

    const canFollow = item.state !== "detached" && !item.element.contains(home.element)
    const follows = canFollow && !this.isGuest(item)
    host.features.get(Baseline).items.delete(item)
    if (item.recordId) this.#rebase(item, standIn, follows)
    home.change((editor) => {
      if (follows && host !== home) host.features.service("group")!.handOver(item, home)
      if (follows) moveItems(editor, [[item, placeBefore(standIn)]])
      editor.discard(standIn)
    })
    if (follows && !home.isLoaded) carryEdits(item, host, home)
  }

  /** The item takes its stand-in's place in what reset and `isDirty` go by. */
  #rebase(item: Item, standIn: Item, follows: boolean): void {
    const [host, home] = [this.#list.listOf(item), this.#list.listOf(standIn)]
    const baseline = home.features.get(Baseline)
    const entries = [...baseline.items].filter(([other]) => other !== item)
    baseline.becomeHomeOf(item)
    baseline.items = new Map(entries.map(([other, isFlagged]) => [other === standIn ? item : other, isFlagged]))
    baseline.accept(loadedStatesOf(item, host))
    // A list that has only just come in loads later, and knows only of the items that it then has.
    if (!follows && !home.isLoaded) item.element.setAttribute(UNSAVED, MOVED)
    else if (standIn.element.hasAttribute(UNSAVED)) item.element.setAttribute(UNSAVED, MOVED)
    else item.element.removeAttribute(UNSAVED)
  }
}

function copyOf(sent: Item): Relocation["markup"] {
  const originals = sent.run.filter((node) => node.nodeType === Node.ELEMENT_NODE) as HTMLElement[]
  const nodes = originals.map(inertCloneOf)
  inertElement("div").append(...nodes)
  const wrapper = findIn(nodes, "*")[findIn(originals, "*").indexOf(sent.element)]!
  return { nodes, wrapper, names: sent.names }
}

function loadedStatesOf(item: Item, { features }: List): States {
  return findIn<Control>(item.nodes, CONTROL_SELECTOR).flatMap((control): States => {
    const state = features.get(Baseline).stateOf(control)
    return state === undefined ? [] : [[control, state]]
  })
}

/** The list would otherwise load the person's edits as the server's. */
function carryEdits(item: Item, former: List, home: List): void {
  const edited = [...item.fields.values()].filter((field) => former.features.get(Baseline).isEdited(field, item))
  for (const field of edited) {
    home.features.get(Baseline).carriedEdits.set(field.holder, home.page.shared(StoredValues).printsOf(field, former))
  }
}
