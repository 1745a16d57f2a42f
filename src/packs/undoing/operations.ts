import { closeModals } from "../../base/removing/concealment.js"
import { staysFlagged } from "../../base/removing/flagging.js"
import { NEW } from "../../dom/markers.js"
import type { Edit, Overwritten } from "../../list/features/hooks.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import type { ListEditor } from "../../list/writing/editor.js"

/** An edit of one list, with what it takes to reverse it. */
export abstract class Operation {
  readonly list: List
  /** The items that came, went or moved. */
  readonly items: Item[]
  /** Whether a step holds it. */
  isKept = false
  /** Whether it has been taken back, or never will be. */
  isSpent = false

  constructor(list: List, items: Item[] = []) {
    this.list = list
    this.items = items
  }

  /** By how many items taking it back would grow its list. */
  get growth(): number {
    return 0
  }

  /** Whether its items are as it left them. */
  get stands(): boolean {
    return true
  }

  /** Takes back a run of operations of this kind, of which this is the first. Many items at once cost less. */
  abstract takeBack(editor: ListEditor, run: this[]): void

  spend(): void {
    this.isSpent = true
  }
}

export class Arrival extends Operation {
  readonly #wasFlagged: boolean

  constructor(list: List, item: Item, wasFlagged: boolean) {
    super(list, [item])
    this.#wasFlagged = wasFlagged
  }

  override get growth(): number {
    return this.items[0]!.isLive ? -1 : 0
  }

  override get stands(): boolean {
    const { host, isLive, isFlagged } = this.items[0]!
    // Item data may bring an item in flagged.
    return host === this.list && (isLive || (isFlagged && !this.#wasFlagged))
  }

  /** The item has been removed since, by a step of its own list that may yet be undone. */
  get isSetAside(): boolean {
    const { host, state } = this.items[0]!
    return host === this.list && state === "detached"
  }

  takeBack(editor: ListEditor, run: this[]): void {
    for (const { items, isSetAside } of run) if (isSetAside) editor.discard(items[0]!)
    const standing = run.filter(({ stands }) => stands)
    for (const arrival of standing) arrival.#takeOut(editor)
    editor.vanish(...standing.flatMap(({ items }) => items))
  }

  #takeOut(editor: ListEditor): void {
    const item = this.items[0]!
    const wasSavedSince = !item.element.hasAttribute(NEW) && staysFlagged(item)
    closeModals(item)
    if (this.#wasFlagged || wasSavedSince) editor.flag(item)
    else editor.dismiss(item)
    this.list.features.notify("didRemove", item)
  }
}

export class Removal extends Operation {
  override get growth(): number {
    return 1
  }

  override get stands(): boolean {
    const { host, isLive, state } = this.items[0]!
    return host === this.list && !isLive && state !== "gone"
  }

  takeBack(editor: ListEditor, run: this[]): void {
    const restore = (): void => run.filter(({ stands }) => stands).forEach(({ items }) => editor.restore(items[0]!))
    if (run.length > 1) editor.admitMany(restore)
    else restore()
  }

  // The item's place was kept for this operation, unless another feature wants it too.
  override spend(): void {
    const [{ list }, item] = [this, this.items[0]!]
    super.spend()
    if (item.host === list && item.state === "detached" && !list.features.keeps(item)) {
      list.change((editor) => editor.discard(item))
    }
  }
}

/** A change that its own feature reverses. */
export class Reversal extends Operation {
  readonly #reverse: () => void

  constructor(list: List, reverse: () => void) {
    super(list)
    this.#reverse = reverse
  }

  takeBack(_editor: ListEditor, run: this[]): void {
    for (const reversal of run) reversal.#reverse()
  }
}

/** A control of an item was given another state. */
export class Write extends Operation {
  readonly overwritten: Overwritten

  constructor(list: List, overwritten: Overwritten) {
    super(list)
    this.overwritten = overwritten
  }

  override get stands(): boolean {
    return this.overwritten.item.state !== "gone"
  }

  takeBack(editor: ListEditor, run: this[]): void {
    editor.record(() => {
      for (const { item, control, state } of run.map(({ overwritten }) => overwritten)) {
        editor.write(item, [[control, state]], { asDefault: true })
      }
    })
  }
}

export function operationsFor(list: List, edit: Edit): Operation[] {
  switch (edit.kind) {
    case "arrival":
      return [new Arrival(list, edit.item, edit.wasFlagged)]
    case "write":
      return edit.overwritten.map((overwritten) => new Write(list, overwritten))
    case "other":
      return [new Reversal(list, edit.takeBack)]
    default:
      return []
  }
}
