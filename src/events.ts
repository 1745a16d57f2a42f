import type { NestedFormController } from "./nested_form_controller.js"

export type ChangeAction = "add" | "remove" | "undo" | "duplicate" | "sort" | "copy-down" | "reset"

/** In the detail of every event that is about one item. */
export interface ItemDetail {
  /** Counts the list's own live items from 0. */
  index: number
  /** By short name. A group of radios or checkboxes is an array. */
  fields: Record<string, HTMLElement | HTMLElement[]>
}

export interface NestedFormDetails {
  ready: { count: number }
  "before-add": ItemDetail & { wrapper: HTMLElement }
  "after-add": ItemDetail & { wrapper: HTMLElement }
  "before-remove": ItemDetail & { wrapper: HTMLElement; waitUntil(verdict: unknown): void }
  "after-remove": ItemDetail & { wrapper: HTMLElement; flagged: boolean }
  "remove-failed": ItemDetail & { wrapper: HTMLElement; error: Error }
  "after-undo": ItemDetail & { wrapper: HTMLElement }
  "before-duplicate": ItemDetail & { source: HTMLElement }
  "after-duplicate": ItemDetail & { source: HTMLElement; clone: HTMLElement }
  "before-sort": ItemDetail & { item: HTMLElement; oldIndex: number }
  "after-sort": ItemDetail & { item: HTMLElement; oldIndex: number; newIndex: number }
  "before-copy-down": ItemDetail & { source: HTMLElement; names: string[] }
  "after-copy-down": ItemDetail & { source: HTMLElement; names: string[] }
  "before-update": ItemDetail & { wrapper: HTMLElement }
  "after-update": ItemDetail & { wrapper: HTMLElement }
  "limit-reached": { limit: number; current: number }
  "minimum-reached": { minimum: number; current: number }
  change: Partial<ItemDetail> & { action: ChangeAction; count: number; wrapper?: HTMLElement }
}

export type NestedFormEventName = keyof NestedFormDetails

export type NestedFormEvent<Name extends NestedFormEventName> = CustomEvent<
  NestedFormDetails[Name] & { controller: NestedFormController }
>

/** Every event by its full name. Extend the DOM's event maps with it for another identifier. */
export type NestedFormEventMap<Identifier extends string = "nested-form"> = {
  [Name in NestedFormEventName as `${Identifier}:${Name}`]: NestedFormEvent<Name>
}

declare global {
  interface HTMLElementEventMap extends NestedFormEventMap {}
  interface DocumentEventMap extends NestedFormEventMap {}
}
