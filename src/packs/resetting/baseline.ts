import { UNSAVED } from "../../dom/markers.js"
import { remember } from "../../dom/remember.js"
import { findIn } from "../../dom/tree.js"
import { type Control, CONTROL_SELECTOR, holdsState, isHidden } from "../../fields/control.js"
import { isCustom } from "../../fields/custom.js"
import type { Field } from "../../fields/field.js"
import { printOf } from "../../fields/prints.js"
import { type ControlState, defaultStateOf, hasState, stateOf, type States } from "../../fields/state.js"
import { faceOf } from "../../fields/widgets/widgets.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { Item, ItemHost } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { differInOrder, type Followers, withFollowers } from "../../list/orders.js"
import { LoadedTexts } from "../../list/reading/loaded_texts.js"
import { afterMorphIn, beforeCaching } from "../../turbo/events.js"
import { EarlyEdits } from "./early_edits.js"

/** The value of the `UNSAVED` marker on a record that the server has in another list. */
export const MOVED = "moved"

/** For each item that has been in several lists, the one in which the server last sent it. */
class Homes extends WeakMap<Item, Baseline> {}

/** The list as the server last sent it: its items, their order and flags, and the state of every control. */
export class Baseline extends Feature {
  /** In the server's order, each with whether it came flagged. */
  items = new Map<Item, boolean>()
  /** Whether that order is one that the person gave the items before they loaded, as after a failed save. */
  hasUnsavedOrder = false
  /** The fields that loaded with the person's value, by their first control. Each has the prints of the server's. */
  readonly carriedEdits = new WeakMap<Control, string[]>()
  readonly #states = new WeakMap<Control, ControlState>()
  /** Most pages never ask, so loading only reads the states, and the first question files them. */
  readonly #unfiled: [Control[], ControlState[]][] = []
  readonly #morphed = new Set<Item>()

  /** Undefined for a control that the server did not send. */
  stateOf(control: Control): ControlState | undefined {
    for (const [controls, states] of this.#unfiled.splice(0)) {
      controls.forEach((recorded, index) => this.#states.set(recorded, states[index]!))
    }
    return this.#states.get(control)
  }

  /** Whether the field has a value that the server does not have. */
  isEdited(field: Field, item?: Item): boolean {
    const stored = this.carriedEdits.get(field.holder)
    return stored ? !stored.includes(printOf(field)) : this.#hasFieldChanged(field, item)
  }

  /** Takes these states for what the server has. */
  accept(states: States): void {
    this.#unfiled.push([states.map(([control]) => control), states.map(([, state]) => state)])
    if (this.list.convention.validatesFlagged) this.list.page.shared(LoadedTexts).accept(states)
  }

  /** Whether the server does not know of the item, or of its removal. */
  isUnsaved(item: Item): boolean {
    if (this.items.get(item) !== item.isFlagged) return true
    const mark = item.element.getAttribute(UNSAVED)
    return mark !== null && (mark === MOVED || item.isFlagged || item.recordId === "")
  }

  /** The other list in which the server has an item that was moved to this one. */
  homeOf(item: Item): List | undefined {
    const home = this.list.page.shared(Homes).get(item)
    return home !== this && home?.items.has(item) ? home.list : undefined
  }

  /** Whether the item is a record that the server has in another list, known or not. */
  isGuest(item: Item): boolean {
    return this.homeOf(item) !== undefined || item.element.getAttribute(UNSAVED) === MOVED
  }

  /** The server has the item in this list from now on, wherever it stands. */
  becomeHomeOf(item: Item): void {
    const homes = this.list.page.shared(Homes)
    if (homes.get(item) !== this) homes.get(item)?.items.delete(item)
    homes.set(item, this)
  }

  isReordered(): boolean {
    return this.hasUnsavedOrder || differInOrder(this.list.items, this.items)
  }

  /** The hidden inputs that loaded in the item with a value, and that a script has since taken out. */
  lostInputsOf(item: Item): Control[] {
    const present = item.lostInputs.size > 0 ? item.find<Control>("[type=hidden]") : []
    // An input that has only moved with an inner item still has an owner.
    const gone = [...item.lostInputs].filter((lost) => this.stateOf(lost) && !this.list.page.owners.around(lost))
    return gone.filter((lost) => !present.some((other) => postAlike(lost, other)))
  }

  override start(): void {
    const { list } = this
    list.page.shared(EarlyEdits).takeNotes()
    // A morph of a part of an item loads nothing, but what it writes is the server's.
    afterMorphIn(list, list.element, (element) => {
      if (list.isLoaded && !list.isChanging) this.#noteMorph(element as Control)
    })
    // From the cache, all items load as if they were the server's.
    beforeCaching(list, () => {
      list.catchUp()
      for (const item of list.all) {
        if (this.isGuest(item)) item.element.setAttribute(UNSAVED, MOVED)
        else item.element.toggleAttribute(UNSAVED, this.isUnsaved(item))
      }
    })
  }

  override didLoad(): void {
    const { all, scan } = this.list
    const early = this.list.page.shared(EarlyEdits)
    const hasToggledFlag = (item: Item): boolean =>
      early.size > 0 && item.flags.some((flag) => early.get(flag) === !flag.checked)
    const own = all.filter((item) => !this.homeOf(item))
    this.items = new Map(own.map((item) => [item, item.isFlagged !== hasToggledFlag(item)]))
    this.hasUnsavedOrder = false
    this.#unfiled.length = 0
    const controls = findIn<Control>(scan.roots, CONTROL_SELECTOR)
    this.#record(controls)
    this.accept([...early].filter(([control]) => controls.includes(control)))
    // An editor whose code loads later spells its value in its own way as it starts, which is no edit.
    for (const tag of new Set(findIn(scan.roots, ":not(:defined)").map(({ localName }) => localName))) {
      const recordAgain = (): void => this.#record(controls.filter((control) => faceOf(control).localName === tag))
      if (tag.includes("-")) void customElements.whenDefined(tag).then(recordAgain)
    }
  }

  // What a stream brings is the server's too.
  override didRender({ isRescan, touched }: Change): void {
    const { items, list } = this
    if (!isRescan || !list.isLoaded) return
    for (const item of items.keys()) if (item.state === "gone") items.delete(item)
    const streamed = [...touched].filter((item) => !this.keeps(item) && item.state !== "gone" && !item.isNew)
    if (streamed.length === 0) return
    this.#record(streamed.flatMap(({ nodes }) => findIn<Control>(nodes, CONTROL_SELECTOR)))
    this.#enter(new Set(streamed))
  }

  override keeps(item: Item): boolean {
    return this.items.has(item) || this.isGuest(item)
  }

  override didReceive(item: Item, { element }: ItemHost): void {
    const { page } = this.list
    const source = page.listOf(element).features.get(Baseline)
    const comesFromHome = source.items.has(item)
    if (comesFromHome) page.shared(Homes).set(item, source)
    // What this list knows from an earlier stay may be older than a save.
    const isNews = (control: Control): boolean =>
      (comesFromHome || this.stateOf(control) === undefined) && source.stateOf(control) !== undefined
    const controls = findIn<Control>(item.nodes, CONTROL_SELECTOR)
    const news = controls.filter(isNews)
    this.#unfiled.push([news, news.map((control) => source.stateOf(control)!)])
    for (const control of controls) {
      const stored = source.carriedEdits.get(control)
      if (stored) this.carriedEdits.set(control, stored)
      else this.carriedEdits.delete(control)
    }
  }

  #noteMorph(element: Control): void {
    if (holdsState(element)) return this.#record([element])
    // What a morph adds or removes fires no event of its own.
    const item = this.list.page.owners.around(element, this.list.element)
    if (item?.host !== this.list) return
    if (this.#morphed.size === 0) queueMicrotask(() => this.#recordMorphed())
    this.#morphed.add(item)
  }

  #recordMorphed(): void {
    this.list.catchUp()
    for (const item of [...this.#morphed].filter(({ state }) => state !== "gone")) {
      item.lostInputs.clear()
      this.#record(item.find<Control>(CONTROL_SELECTOR).filter((control) => this.stateOf(control) === undefined))
    }
    this.#morphed.clear()
  }

  #hasFieldChanged({ holders, controls, editor }: Field, item?: Item): boolean {
    if (holders.some((holder) => this.#hasChanged(holder))) return true
    // The input that posts an editable element is our own.
    return !editor && controls.some((control) => this.#isLateEdit(control, item))
  }

  #hasChanged(control: Control): boolean {
    const state = this.stateOf(control)
    return state !== undefined && !hasState(control, state)
  }

  /** A control that came after the list loaded counts if it is filled in, as the hidden input of an uploader is. */
  #isLateEdit(control: Control, item: Item | undefined): boolean {
    if (this.stateOf(control) !== undefined || isCustom(control)) return false
    if (!isHidden(control)) return !hasState(control, defaultStateOf(control))
    return item !== undefined && control.value !== "" && ![...item.lostInputs].some((lost) => postAlike(lost, control))
  }

  #record(controls: Control[]): void {
    this.#unfiled.push([controls, controls.map(stateOf)])
  }

  /** Each goes after the item that stands before it. */
  #enter(streamed: Set<Item>): void {
    const followers: Followers = new Map()
    let previous: Item | undefined
    for (const item of this.list.all) {
      if (this.items.has(item)) previous = item
      else if (streamed.has(item)) remember(followers, previous, () => []).push(item)
    }
    const order = withFollowers(this.items.keys(), followers)
    this.items = new Map(order.map((item) => [item, this.items.get(item) ?? item.isFlagged]))
  }
}

function postAlike(one: Control, other: Control): boolean {
  return one.name === other.name && one.value === other.value
}
