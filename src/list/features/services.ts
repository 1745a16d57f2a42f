import type { Sequence } from "../../conventions/convention.js"
import type { Place } from "../../dom/place.js"
import type { Control } from "../../fields/control.js"
import type { Naming } from "../../templates/template.js"
import type { Item } from "../item.js"
import type { ItemData, Params, Step } from "./hooks.js"

/** What one feature does for the whole list. A list lacks a service if its build or its markup lacks the feature. */
export interface Services {
  animation: {
    /** The person has brought these items in. */
    enter(items: Item[]): void
    /** Returns true if it keeps the removed item in sight until it calls `done`. */
    leave(item: Item, done: () => void): boolean
    /** Ends what `enter` and `leave` began, for one item or for all. */
    settle(item?: Item): void
  }
  debugLog: {
    /** An action or a method begins. */
    willCall(action: string): void
    /** What was asked for is not done. Without an action's name, it is the one that began last. */
    didRefuse(reason: string, item?: Item, action?: string): void
  }
  /** Markup that was written for another library. */
  dialect: {
    /** Values by name, which count where neither the markup nor a subclass gives one. */
    defaults(): Record<string, unknown> | undefined
    /** Where new items go when their control does not say. */
    defaultPlace(): Place | undefined
    /** Whether the markup says, as of now, that the server does not have the item. */
    declaresNew(item: Item): boolean
  }
  editKeeper: {
    /** The list has loaded, and some of what it loaded with may be the person's unsaved work. */
    recallEdits(): void
  }
  filling: {
    /** Checks the data for a new item. In a param, the data is JSON text. */
    readData(data: unknown, isText: boolean): ItemData
    /** Writes the defaults and checked data into a draft, and returns what it wrote. The label is for warnings. */
    writeData?(item: Item, data: ItemData | undefined, label: string): ItemData | undefined
  }
  history: {
    /** A bulk edit has ended. Its removals were each told by `didRemove`. */
    record(step: Step): void
  }
  keySequence: { readonly sequence: Sequence | undefined }
  namePattern: { readonly naming: Naming | undefined }
  numbers: {
    /** The number that people see for a live index. */
    numberAt(index: number): number
  }
  positions: {
    readonly fieldName: string
    /** Renumbers all in the next render, and has the list use order from then on. */
    useOrder(): void
    /** Renumbers all in the next render, if the list uses order. */
    follow(): void
    /** The items have the server's order and positions again. The next render is no reason to renumber them. */
    standDown(): void
  }
  serverDelete: {
    /** Deletes the record at once. Resolves to the item that stands for it by then, or to nothing on a failure. */
    deleteRecord(item: Item, params: Params): Promise<Item | undefined> | undefined
  }
  valueKeeper: {
    /** These controls of a draft were given their states. */
    didFill(item: Item, controls: Control[]): void
    willReattach(item: Item): void
  }
  widgets: {
    /** Whether the element must keep its id when its item gets another key. */
    holdsId(element: Element): boolean
  }
}

export type Service<Name extends keyof Services> = Services[Name]
