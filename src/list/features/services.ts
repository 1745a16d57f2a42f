import type { Sequence } from "../../conventions/convention.js"
import type { Place } from "../../dom/place.js"
import type { Control } from "../../fields/control.js"
import type { Naming } from "../../templates/template.js"
import type { Change } from "../change.js"
import type { Item, ItemHost } from "../item.js"
import type { ListScan } from "../reading/scan.js"
import type { ItemData, Params } from "./hooks.js"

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
  dragging: {
    /** Ends any drag. The item is back in its place after a microtask. */
    letGo(): void
  }
  editKeeper: {
    /** The list has loaded, and some of what it loaded with may be the person's unsaved work. */
    recallEdits(): void
  }
  /** For a server that passes over a new item only if it is as it started. */
  extraForms: {
    /**
     * Notes what the server's extra forms start with. It must run before their positions and tokens are written.
     * `looksFresh` tells a form with `initial` values from one that was filled in before a failed save.
     */
    noteStarts(items: Iterable<Item>, looksFresh: (item: Item) => boolean): void
    /** Whether the server would find the form's own fields unchanged. */
    isUnchanged(item: Item, ignoredNames: (string | undefined)[]): boolean
    /** The position or the token that leaves the form unchanged. */
    unchangedValueOf(item: Item, name: string): string
    /** Only a form that was filled in is posted with a position, so that tells it from one with `initial` values. */
    wasNeverPlaced(item: Item, firstPosition: number): boolean
  }
  filling: {
    /** Checks the data for a new item. In a param, the data is JSON text. */
    readData(data: unknown, isText: boolean): ItemData
    /** Writes the defaults and checked data into a draft, and returns what it wrote. The label is for warnings. */
    writeData(item: Item, data: ItemData | undefined, label: string): ItemData | undefined
  }
  /** The lists of a form that take each other's items. */
  group: {
    /** Blank for a list that is in no group. */
    readonly name: string
    /** What the sort events of a list in a group say of a move inside it. */
    readonly ends: { from: HTMLElement; to: HTMLElement } | undefined
    /** Whether an item can go on from the top (-1) or the bottom (1) of the list. */
    continues(direction: number): boolean
    /** Moves an item on from that edge, and returns whether it moved. */
    passOn(item: Item, direction: number): boolean
    /** Moves an item to an index of another list, with the limits and events of an action. */
    moveTo(item: Item, list: Element, index: number): boolean
    /** Puts an item in another list, at the end unless a place is given. It checks no limits, and fires no events. */
    handOver(item: Item, list: ItemHost, place?: Place): void
    /** Takes over a drag that has begun. The result ends it. */
    followDrag(item: Item): ((isDropped: boolean) => void) | undefined
  }
  /** The form's one history, for a list that is under it. */
  history: {
    /** False once the value has been taken away. */
    readonly isOn: boolean
    /** Returns whether there was a step to take back. Without a control, code has asked. */
    undo(params: Params | undefined): boolean
    /** Makes one step of all actions until the result is called, or none if they come to nothing. */
    hold(): (hasChanged: boolean) => void
  }
  keys: {
    /** Gives an item that is out of the list the next key, if the keys must stay in sequence. */
    takeNextKey(item: Item): void
  }
  keySequence: { readonly sequence: Sequence | undefined }
  loadedKeys: {
    /** The name with the keys that the item and its parents loaded with. */
    asLoaded(item: Item, name: string): string
    /** Gives the controls at every depth those names. Returns what takes that back. */
    renameAsLoaded(): () => void
  }
  missingPacks: {
    /** Throws the `Misuse` which says that the subject needs the pack. */
    refuse(pack: string, subject: string): never
    /** Logs the same, once for a whole form. */
    report(pack: string, subject: string): void
    /** The list has no template to give. This refuses if a pack would have made one. */
    willLackTemplate(): void
  }
  namePattern: { readonly naming: Naming | undefined }
  numbers: {
    /** The number that people see for a live index. */
    numberAt(index: number): number
    /** Whether the change gives every item that shows a number another one. */
    isRecounting(change: Change): boolean
    /** Whether the item shows the numbers of another index. */
    isOutdated(item: Item, index: number): boolean
    /** The item's number must stay as it is in the next render. */
    hold(item: Item): void
    /** The names of the data that the item's patterns show. */
    tokensIn(item: Item): string[]
    /** Keeps those of a new item's data that its patterns show. */
    rememberData(item: Item, data: ItemData): void
    copyData(source: Item, copy: Item): void
    /** Adds to the data of an item in the page. */
    updateData(item: Item, data: ItemData): void
  }
  prefill: {
    /** Renders `items` and `initial`, unless that has been done. */
    load(): void
  }
  /** Symfony's `data-prototype`. */
  prototypes: {
    /** The template that the list's prototype stands for, and the element that its entries go in. */
    find(scan: ListScan): { template: HTMLTemplateElement; container: HTMLElement } | undefined
    /** Readies the labels and the inner prototypes in the copy of a template. */
    adapt(content: DocumentFragment, placeholder: string): void
  }
  positions: {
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
  tree: {
    /** Moves an item a level in or out for the left or the right arrow. Undefined if the list is in no tree. */
    followArrow(item: Item, key: string): boolean | undefined
    /** Adds the use of those arrows to what has just been announced, if the list is in a tree. */
    explainArrows(item: Item): void
  }
  undo: {
    /** Runs an action or a method, whose edits are kept apart from those of the actions around it. */
    run<Result>(work: () => Result): Result
    /** Runs work whose edits are no step. */
    skip<Result>(work: () => Result): Result
    /** Makes a step of what the running action has done to the list, even without `history`. Returns whether it did. */
    markStep(): boolean
  }
  uniqueness: {
    /** The item's unique fields whose value another item had first, each with the message that it shows. */
    repeatsIn(item: Item): { name: string; message: string }[]
  }
  valueKeeper: {
    /** These controls of a draft were given their states. */
    didFill(item: Item, controls: Control[]): void
    willMove(item: Item): void
    willReattach(item: Item): void
  }
  widgets: {
    /** Whether the element must keep its id when its item gets another key. */
    holdsId(element: Element): boolean
  }
}

export type Service<Name extends keyof Services> = Services[Name]
