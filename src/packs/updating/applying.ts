import { Focus } from "../../base/accessibility/focus.js"
import { MOST_ANIMATED, withdrawAll } from "../../base/removing/bulk.js"
import type { Place } from "../../dom/place.js"
import { describeItem } from "../../list/features/events.js"
import type { ItemData, Overwritten } from "../../list/features/hooks.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { arrange } from "../../list/writing/arranging.js"
import { reportEdits } from "../../list/writing/edit_reports.js"
import { differsNow, type ListEditor } from "../../list/writing/editor.js"
import { defaultPlace, placeAfter, placeBefore } from "../../list/writing/placement.js"
import { alreadyInOrder } from "../../list/writing/subsequence.js"
import { templateFor } from "../item_data/template_choice.js"
import { writeValues } from "../item_data/writing.js"
import { Positions } from "../ordering/positions.js"
import { isUpdate, type Plan, type Update } from "./planning.js"

/** Carries out a plan at every depth, and keeps its events until all is done. */
export class BulkEdit {
  readonly #written: Overwritten[] = []
  readonly #reports: (() => void)[] = []
  #hasChangedItems = false

  /** Whether anything differs from before. Rendering may have put a written position back. */
  get hasChanged(): boolean {
    return this.#hasChangedItems || this.#written.some(differsNow)
  }

  updateItem(list: List, update: Update): void {
    list.change((editor) => {
      const hasChangedLists = this.#write(list, editor, [update])
      // Apps write derived values all the time, and those must not stand between the person and their last removal.
      if (hasChangedLists) list.features.service("undo")?.markStep()
    })
  }

  /** Returns whether it made a step for undo. */
  setItems({ list, rows, removed }: Plan): boolean {
    const updates = rows.filter(isUpdate)
    const kept = updates.map(({ keys }) => keys.item)
    const focusIndex = list.items.findIndex(({ element }) => element.contains(document.activeElement))
    if (removed.includes(list.items[focusIndex]!))
      this.#reports.push(() => list.features.get(Focus).afterRemoval(Math.min(focusIndex, list.items.length)))

    return list.change((editor) => {
      const [earlier, earlierLive] = [[...list.all], [...list.items]]
      const steady = alreadyInOrder(earlier, kept)
      const hasMoves = steady.size < kept.length
      const revived = kept.filter(({ isFlagged }) => isFlagged)
      this.#write(list, editor, updates)
      // Before anything leaves, while a sequence still knows its next key.
      const added = new Map<Item, ItemData | undefined>()
      const order = editor.admitMany(() => {
        const items = insertAdditions(list, editor, rows, steady, added)
        for (const item of revived) editor.restore(item)
        return items
      })
      if (hasMoves) arrange(editor, list, order, { passesOthers: true })
      const isAppending = kept.every((item, index) => item === order[index])
      if (hasMoves || !isAppending) saveOrder(list, order[0]!)
      this.#reports.push(withdrawAll(list, editor, removed, earlierLive))

      this.#hasChangedItems ||= hasMoves || removed.length + revived.length + added.size > 0
      this.#reports.push(() => reportArrivals(list, added, revived))
      return list.features.service("undo")?.markStep() ?? false
    })
  }

  /** Fires the events of the controls and of the items. */
  report(): void {
    reportEdits(this.#written.filter(differsNow))
    for (const report of this.#reports) report()
  }

  /** Returns whether it made a step in a nested list. */
  #write(list: List, editor: ListEditor, updates: Update[]): boolean {
    let hasChangedLists = false
    const overwritten = editor.record(() => {
      for (const { keys, values, data, label, lists } of updates) {
        list.features.service("numbers")?.updateData(keys.item, data)
        writeValues(editor, keys, values, label)
        editor.touch(keys.item)
        for (const plan of lists) {
          if (this.setItems(plan)) hasChangedLists = true
          this.#reports.push(() => plan.list.features.notify("didAct"))
        }
      }
    })
    for (const entry of overwritten) this.#written.push(entry)
    return hasChangedLists
  }
}

/** Puts each new item straight in its place among those that will not move. Returns the item of every row. */
function insertAdditions(
  list: List,
  editor: ListEditor,
  rows: Plan["rows"],
  steady: Set<Item>,
  added: Map<Item, ItemData | undefined>,
): Item[] {
  const first = list.all.find((item) => steady.has(item))
  let previous = first ? undefined : list.all.at(-1)
  return rows.map((row) => {
    if (isUpdate(row)) {
      if (steady.has(row.keys.item)) previous = row.keys.item
      return row.keys.item
    }
    const template = templateFor(list, row.entry)
    const place: Place = previous ? placeAfter(previous) : first ? placeBefore(first) : defaultPlace(list, template)
    const { item, data } = editor.add(template, row.entry, row.label, place)
    added.set(item, data)
    return (previous = item)
  })
}

// In a list that does not use order yet, a position that people can see may be someone's job title.
function saveOrder(list: List, item: Item): void {
  const isOutOfSight = item.fields.get(list.positionName)?.isHidden
  if (isOutOfSight) list.features.get(Positions).useOrder()
}

function reportArrivals(list: List, added: Map<Item, ItemData | undefined>, revived: Item[]): void {
  const arrivals = [...added.keys(), ...revived]
  if (arrivals.length === 0) return
  if (arrivals.length <= MOST_ANIMATED) list.features.service("animation")?.enter(arrivals)
  const indexes = new Map(list.items.map((item, index) => [item, index]))
  for (const [item, data] of added) {
    if (item.isLive) list.emit("after-add", describeItem({ wrapper: item.element, data }, item, indexes.get(item)!))
  }
}
