import type { Control } from "../../fields/control.js"
import type { ControlState } from "../../fields/state.js"
import type { Change } from "../change.js"
import type { Item, ItemHost } from "../item.js"

/** One item's values by short name. A nested list's items are an array under its association's name. */
export type ItemData = Record<string, unknown>

/** What the control of an action asks for. */
export interface Params {
  control: HTMLElement | undefined
  get(name: string): string | undefined
}

/** One thing that the editor does, and that can be taken back. A removal is told by `didRemove`. */
export type Edit =
  | { kind: "arrival"; item: Item; wasFlagged: boolean }
  /** These two are told beforehand, while the items stand in their old places. */
  | { kind: "move" | "transfer"; items: Item[] }
  | { kind: "write"; overwritten: Overwritten[] }
  /** A change that is in no field, or that follows rules of its own. Taking it back may note its own inverse in turn. */
  | { kind: "other"; takeBack(): void }

/** A control that was written, with the state that it had before. */
export interface Overwritten {
  item: Item
  control: Control
  state: ControlState
}

/** The news that a list tells its features. All are optional and synchronous. */
export interface Hooks {
  /** A controller has connected. What `list.listen` starts here ends by itself. */
  start?(): void
  stop?(): void
  /** The server has sent the list's HTML, which may be a copy from Turbo's cache. Nothing is rendered yet. */
  willLoad?(): void
  load?(): void
  didLoad?(): void
  willReset?(): void
  /** The list is again as it loaded. */
  didReset?(): void
  /** The server has sent the list again, and what stands in the page is what later changes are compared with. */
  didRebase?(): void

  /** The page is about to be read, and a feature may first bring other people's markup into our shape. */
  willRead?(): void
  /** Runs outside the change, so it may fire events. */
  willRender?(change: Change): void
  /** Brings what follows from the list up to date. */
  render?(change: Change): void
  /** Runs outside the change too. */
  didRender?(change: Change): void
  /** An action or a method is about to run. A feature may refuse it by throwing a `Misuse`. */
  willRun?(): void
  /** A control asks for an action, which a feature may refuse in the same way. */
  willAct?(params: Params): void
  /** An action has fired its last event. Its name is left out for an inner list that it has only reached into. */
  didAct?(action?: string): void
  didAnnounce?(text: string): void

  didDispatch?(name: string, detail: object, isCanceled: boolean): void

  noteEdit?(edit: Edit): void
  willMove?(item: Item): void
  /** The item is about to leave for another list. */
  willTransfer?(item: Item): void
  /** The item has come from another list. */
  didReceive?(item: Item, source: ItemHost): void
  willDetach?(item: Item): void
  /** The person has removed the item, and it may come back. */
  didRemove?(item: Item): void
  /** We changed the control's state behind the back of any widget. */
  didWrite?(control: Control): void

  /** Whether the feature may bring the removed item back, so that its place must be kept. */
  keeps?(item: Item): boolean
}
