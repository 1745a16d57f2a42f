import { BaseController, BUILD, CONNECTION, CORE_FEATURES } from "./base_controller.js"
import type { Controller } from "@hotwired/stimulus"
import { Animation } from "../features/animation.js"
import { Clear } from "../features/clear.js"
import { CopyDown } from "../features/copy_down.js"
import { DebugLog } from "../features/diagnostics/debug_log.js"
import { Diagnostics } from "../features/diagnostics/diagnostics.js"
import { isDirty } from "../features/dirty.js"
import { Duplicate } from "../features/duplicate/duplicate.js"
import { Editables } from "../features/editables.js"
import { Folding } from "../features/folding/folding.js"
import { Filling } from "../features/item_data/filling.js"
import { Prefill } from "../features/item_data/prefill.js"
import { readItems } from "../features/item_data/reading.js"
import { Updating } from "../features/item_data/updating.js"
import { KeepEdits } from "../features/keep_edits/keep_edits.js"
import { NamePattern } from "../features/name_pattern.js"
import { Numbers } from "../features/numbers/numbers.js"
import { Updates } from "../features/numbers/updates.js"
import { Dragging } from "../features/ordering/dragging.js"
import { Handles } from "../features/ordering/handles.js"
import { Moves } from "../features/ordering/moves.js"
import { Positions } from "../features/ordering/positions.js"
import { Sort } from "../features/ordering/sort.js"
import { ParentKeys } from "../features/parent_keys.js"
import { Paste } from "../features/paste/paste.js"
import { Reindex } from "../features/reindex.js"
import { Reset } from "../features/reset.js"
import { ServerDelete } from "../features/server_delete.js"
import { Summaries } from "../features/summaries.js"
import { Undo } from "../features/undo.js"
import { Unique } from "../features/unique.js"
import { Baseline } from "../list/baseline.js"
import type { ItemData } from "../list/hooks.js"
import { KeptScrolling } from "../upkeep/kept_scrolling.js"
import { KeptValues } from "../upkeep/kept_values.js"
import { Widgets } from "../upkeep/widgets.js"
import { Build } from "./build.js"
import { checkIndex } from "./connection.js"
import type { DetailsOf, MessageNameOf, OptionsOf, ValueProperties } from "./public_types.js"

const FEATURES = [
  NamePattern,
  Reindex,
  ...CORE_FEATURES,
  Editables,
  Positions,
  ParentKeys,
  Numbers,
  Updates,
  Moves,
  Sort,
  Handles,
  Dragging,
  Duplicate,
  CopyDown,
  Undo,
  Filling,
  Prefill,
  Baseline,
  Reset,
  KeepEdits,
  Updating,
  Clear,
  Paste,
  Unique,
  Summaries,
  Folding,
  Animation,
  ServerDelete,
  Widgets,
  KeptValues,
  KeptScrolling,
  Diagnostics,
  DebugLog,
] as const

/** The controller's values. */
export interface NestedFormOptions extends Partial<OptionsOf<typeof FEATURES>> {}
export interface NestedFormDetails extends DetailsOf<typeof FEATURES> {}
export type MessageName = MessageNameOf<typeof FEATURES>

export interface NestedFormController extends ValueProperties<OptionsOf<typeof FEATURES>> {}

/** Adds, removes, duplicates and reorders groups of fields in a form, to any depth. */
export class NestedFormController extends BaseController {
  static override readonly [BUILD] = new Build(FEATURES)
  static override targets: string[] = this[BUILD].targets
  static override values = this[BUILD].fallbacks as typeof Controller.values

  // Actions

  undo(event: Event): void {
    this[CONNECTION].act(event, Undo, (undo) => undo.undo())
  }

  duplicate(event: Event): void {
    this[CONNECTION].act(event, Duplicate, (duplicate, { ownItem }) =>
      duplicate.duplicate(ownItem ?? this[CONNECTION].list.items.at(-1), true),
    )
  }

  moveUp(event: Event): void {
    this[CONNECTION].actOnItem(event, Moves, (moves, item, { control }) => moves.moveBy(item, -1, control))
  }

  moveDown(event: Event): void {
    this[CONNECTION].actOnItem(event, Moves, (moves, item, { control }) => moves.moveBy(item, 1, control))
  }

  sort(event: Event): void {
    this[CONNECTION].act(event, Sort, (sort, params) => sort.sort(params))
  }

  copyDown(event: Event): void {
    this[CONNECTION].actOnItem(event, CopyDown, (copyDown, item, params) => copyDown.copyDown(item, params))
  }

  reset(event: Event): void {
    this[CONNECTION].act(event, Reset, (reset) => reset.reset())
  }

  clear(event: Event): void {
    this[CONNECTION].act(event, Clear, (clear, params) => clear.clear(params))
  }

  // The feature prevents the default, and only of a paste that it takes over.
  paste(event: Event): void {
    this[CONNECTION].call(Paste, (paste) => paste.paste(event as ClipboardEvent))
  }

  expandAll(event: Event): void {
    this[CONNECTION].act(event, Folding, (folding) => folding.setAll(true))
  }

  collapseAll(event: Event): void {
    this[CONNECTION].act(event, Folding, (folding) => folding.setAll(false))
  }

  // Methods

  /** Writes only the keys given. Returns whether it did. */
  updateItem(itemOrIndex: Element | number, data: object): boolean {
    const item = this[CONNECTION].find(itemOrIndex)
    return (item && this[CONNECTION].call(Updating, (updating) => updating.updateItem(item, data))) ?? false
  }

  /** Makes the list show this array of item data. Returns false, with nothing changed, if that would pass a limit. */
  setItems(data: object): boolean {
    return this[CONNECTION].call(Updating, (updating) => updating.setItems(data)) ?? false
  }

  /** Returns the copy, or null when it was refused. */
  duplicateItem(itemOrIndex: Element | number): HTMLElement | null {
    const item = this[CONNECTION].find(itemOrIndex)
    return this[CONNECTION].call(Duplicate, (duplicate) => duplicate.duplicate(item, false))?.element ?? null
  }

  /** Returns whether the item moved. */
  moveItem(itemOrIndex: Element | number, toIndex: number): boolean {
    const item = this[CONNECTION].find(itemOrIndex)
    checkIndex(toIndex, this.currentCount)
    return (item && this[CONNECTION].call(Moves, (moves) => moves.move(item, toIndex))) ?? false
  }

  updatePositions(): void {
    this[CONNECTION].call(Positions, (positions) => positions.renumber())
  }

  /** Whether the list would post something other than what loaded. */
  get isDirty(): boolean {
    return isDirty(this[CONNECTION].list)
  }

  toJSON(): ItemData[] {
    return readItems(this[CONNECTION].list)
  }
}
