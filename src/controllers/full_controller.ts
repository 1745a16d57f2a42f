import type { ItemData } from "../list/features/hooks.js"
import { Animation } from "../packs/animating/animation.js"
import { Clear } from "../packs/clearing/clear.js"
import { CopyDown } from "../packs/copying_down/copy_down.js"
import { DebugLog } from "../packs/diagnostics/debug_log.js"
import { Diagnostics } from "../packs/diagnostics/diagnostics.js"
import { ParentKeys } from "../packs/django/parent_keys.js"
import { Duplicate } from "../packs/duplicating/duplicate.js"
import { Editables } from "../packs/editables/editables.js"
import { Folding } from "../packs/folding/folding.js"
import { Filling } from "../packs/item_data/filling.js"
import { Prefill } from "../packs/item_data/prefill.js"
import { readItems } from "../packs/item_data/reading.js"
import { KeepEdits } from "../packs/keeping_edits/keep_edits.js"
import { NamePattern } from "../packs/name_patterns/name_pattern.js"
import { Numbers } from "../packs/numbering/numbers.js"
import { Dragging } from "../packs/ordering/dragging.js"
import { Handles } from "../packs/ordering/handles.js"
import { Moves } from "../packs/ordering/moves.js"
import { Positions } from "../packs/ordering/positions.js"
import { Paste } from "../packs/pasting/paste.js"
import { Reindex } from "../packs/reindexing/reindex.js"
import { Baseline } from "../packs/resetting/baseline.js"
import { isDirty } from "../packs/resetting/dirty.js"
import { Reset } from "../packs/resetting/reset.js"
import { ServerDelete } from "../packs/server_deleting/server_delete.js"
import { Sort } from "../packs/sorting/sort.js"
import { Summaries } from "../packs/summaries/summaries.js"
import { Undo } from "../packs/undoing/undo.js"
import { Unique } from "../packs/unique_values/unique.js"
import { Updating } from "../packs/updating/updating.js"
import { KeptScrolling } from "../packs/widgets/kept_scrolling.js"
import { KeptValues } from "../packs/widgets/kept_values.js"
import { Widgets } from "../packs/widgets/widgets.js"
import { Updates } from "../upkeep/updates.js"
import { BaseController, BUILD, CONNECTION, CORE_FEATURES } from "./base_controller.js"
import { Build } from "./build.js"
import { checkIndex } from "./connection.js"
import type { DetailsOf, MessageNameOf, OptionsOf, ValueProperties } from "./public_types.js"
import type { Controller } from "@hotwired/stimulus"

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
