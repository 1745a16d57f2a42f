import { Announcer } from "../../base/accessibility/announcer.js"
import { Limits } from "../../base/limits/limits.js"
import { Misuse } from "../../dom/errors.js"
import { isPartOf } from "../../fields/access.js"
import type { Control } from "../../fields/control.js"
import { afterObservers } from "../../fields/widgets/hosts.js"
import { MAX, MOST_ITEMS } from "../../list/bounds.js"
import type { WrapperDetail } from "../../list/features/events.js"
import { Feature, onlyWhenAsked } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import type { Step } from "../undoing/step.js"
import { Undo } from "../undoing/undo.js"
import { type Block, layOut } from "./block.js"
import { CellWarnings } from "./cell_warnings.js"
import { Copied } from "./clipboard.js"
import { ItemColumns } from "./item_columns.js"
import { otherRecord, shiftedRow } from "./obstacles.js"
import { isUnfit } from "./placed_cell.js"
import {
  describePaste,
  PASTE_MESSAGES,
  PASTE_TOO_LARGE,
  type PasteProblem,
  problemOf,
  showAt,
  totalProblems,
} from "./reports.js"
import { readSheet, type Sheet } from "./sheet.js"
import { UndoKey } from "./undo_key.js"
import { BlockWriter, rowsToAdd } from "./writer.js"

export interface PasteEvents {
  "before-paste": WrapperDetail & { rows: string[][] }
  "after-paste": { items: HTMLElement[]; problems: PasteProblem[]; skippedColumns: string[] }
}

/** Fills items from cells that were copied in a spreadsheet. */
export class Paste extends Feature<PasteEvents, "paste"> {
  static actions = ["paste"]
  static messages = PASTE_MESSAGES
  static isUsedIn = onlyWhenAsked

  #cellWarnings: CellWarnings | undefined
  #undoKey: UndoKey | undefined

  paste(event: ClipboardEvent): void {
    const { list } = this
    const target = event.target as Control
    const copied = new Copied(event)
    const item = copied.mayBeTable && !event.defaultPrevented && list.itemAround(target)
    if (!item || !item.isLive) return

    const columns = new ItemColumns(item, list.positionName)
    // The fields of an inner list are none of the item's own.
    const start = columns.open.findIndex((name) => isPartOf(columns.fields.get(name)!, target))
    if (start < 0) return
    if (copied.isTooLarge) return copied.needsHeader ? undefined : this.#refuseAsTooLarge(event)

    const { namesByHeading } = columns
    const blockOf = (sheet: Sheet): Block =>
      layOut(sheet, list.items.slice(list.indexOf(item)), columns, columns.open.slice(start))
    const opening = readSheet(copied.text, namesByHeading, this.#rowsThatShowExcess)
    if (!copied.isGrid(opening)) return

    event.preventDefault()
    if (!opening.isWhole && !this.#fits(blockOf(opening), item)) return
    const sheet = opening.isWhole ? opening : readSheet(copied.text, namesByHeading)
    const block = blockOf(sheet)
    const obstacle = shiftedRow(list, sheet, item) ?? otherRecord(list, block, item)
    if (obstacle) return this.#refuse(obstacle, target)
    if (!this.#fits(block, item)) return
    if (!this.emit("before-paste", { wrapper: item.element, rows: block.rows }, item)) return
    if (item.isLive && this.#fits(block, item)) this.#write(block, item)
  }

  override didWrite(control: Control): void {
    // In a removed item only `disabled` changes, and the item may come back.
    if (!control.disabled) this.#cellWarnings?.withdraw(control)
  }

  override didReset(): void {
    this.#cellWarnings?.withdrawAll()
  }

  override didLoad(): void {
    this.didReset()
  }

  override stop(): void {
    this.didReset()
    this.#cellWarnings = undefined
    this.#undoKey = undefined
  }

  /** These are enough to refuse a sheet that is far too long, even if it has titles, and every other row is empty. */
  get #rowsThatShowExcess(): number {
    return 2 * Math.min(this.value(MAX), MOST_ITEMS) + 100
  }

  #fits(block: Block, first: Item): boolean {
    const { list } = this
    const [current, more] = [list.items.length, rowsToAdd(list, block, first).length]
    if (more === 0) return true
    if (current + more <= MOST_ITEMS || this.value(MAX) <= MOST_ITEMS) return this.feature(Limits).checkMax(more)
    // Elsewhere so many items are the markup's mistake. Here a person meets a limit.
    return this.feature(Limits).refuseOver(MOST_ITEMS, current)
  }

  #refuseAsTooLarge(event: ClipboardEvent): never {
    event.preventDefault()
    this.feature(Announcer).announce(PASTE_TOO_LARGE)
    throw new Misuse(PASTE_TOO_LARGE.english)
  }

  #refuse(problem: PasteProblem, target: Control): void {
    showAt(target, problem.message)
    this.feature(Announcer).say(problem.message)
    this.emit("after-paste", { items: [], problems: [problem], skippedColumns: [] })
  }

  #write(block: Block, first: Item): void {
    const writer = new BlockWriter(this.list, block)
    writer.write(first)
    const undoKey = (this.#undoKey ??= new UndoKey(this.list))
    const finish = (): void => undoKey.follow(() => this.#finish(writer, block))
    if (writer.needsNewWidgets) afterObservers(finish)
    else finish()
  }

  #finish(writer: BlockWriter, block: Block): Step | undefined {
    const { features } = this.list
    writer.finish()
    features.service("animation")?.enter(writer.added)
    this.#warn(writer)
    const step = this.feature(Undo).markStep() ? this.feature(Undo).latest : undefined
    this.#report(writer, block)
    return step
  }

  /** The messages are a part of the paste, so an undo takes them back too, even if nothing else has changed. */
  #warn({ cells }: BlockWriter): void {
    // What an earlier paste said of these fields no longer holds.
    for (const { field } of cells) if (field) this.#cellWarnings?.withdraw(field.holder)
    const refusals = cells.filter(isUnfit).map((cell) => ({ ...problemOf(this.list, cell), field: cell.field! }))
    if (refusals.length === 0) return

    this.#cellWarnings ??= new CellWarnings(this.list)
    this.#cellWarnings.raise(refusals)
  }

  #report(writer: BlockWriter, block: Block): void {
    const { list } = this
    const { skippedColumns } = block
    const items = [...writer.rowsByItem.keys()].map(({ element }) => element)
    const refused = writer.cells.filter(({ refusal }) => refusal)
    const problems = [...refused.map((cell) => problemOf(list, cell)), ...this.#repeats(writer, block)]
    const totals = totalProblems(list, block, items.at(-1) ?? list.element)
    // A screen reader does not read the bubble in which the browser shows the first refusal.
    const inBubble = problems[refused.findIndex(isUnfit)]
    const notes = [inBubble ?? [], totals].flat().map(({ message }) => message)

    this.feature(Announcer).say([describePaste(list, block, items.length, problems.length), ...notes].join(" "))
    this.emit("after-paste", { items, problems: [...problems, ...totals], skippedColumns })
    this.emitChange("paste")
  }

  /** Uniqueness is judged only now, so that cells may swap their values. */
  #repeats({ rowsByItem }: BlockWriter, { columns }: Block): PasteProblem[] {
    const uniqueness = this.list.features.service("uniqueness")
    if (!uniqueness) return []
    return [...rowsByItem].flatMap(([item, row]) =>
      uniqueness.repeatsIn(item).flatMap(({ name, message }) => {
        const column = columns.find((column) => column.name === name)
        return column ? { wrapper: item.element, name, text: row[column.index] ?? "", message } : []
      }),
    )
  }
}
