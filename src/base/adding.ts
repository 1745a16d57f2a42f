import { Misuse } from "../dom/errors.js"
import { countBefore, type Place } from "../dom/place.js"
import { checkItemCount, MAX } from "../list/bounds.js"
import type { Change } from "../list/change.js"
import type { ActionParams } from "../list/features/action_params.js"
import type { WrapperDetail } from "../list/features/events.js"
import { Feature, message } from "../list/features/feature.js"
import type { ItemData } from "../list/features/hooks.js"
import type { Item } from "../list/item.js"
import { defaultPlace, placeAfter, placeAt, placeForControl } from "../list/writing/placement.js"
import type { Template } from "../templates/template.js"
import { Focus } from "./accessibility/focus.js"
import { checkAddOptions } from "./add_options.js"
import { ActionControls } from "./limits/action_controls.js"
import { Limits } from "./limits/limits.js"

const ADDED = message("added", "Item {number} added.")

export interface AddItemOptions {
  /** Item data: an object, a `Map` or a `FormData`. */
  data?: object
  /** The place among the live items. Without it, the item goes where the add control would put it. */
  index?: number
  /** Picks the template. Without it, the list's first is used. */
  placeholder?: string
}

interface AddDetail extends WrapperDetail {
  /** What the item was filled with, the `defaults` value included. */
  data?: ItemData
}

export interface AddEvents {
  "before-add": AddDetail
  "after-add": AddDetail
}

interface Addition {
  template: Template
  /** Asked again after `before-add`, whose listeners may change the list. */
  place(): Place
  count: number
  data: ItemData | undefined
  takesFocus: boolean
}

export class Adding extends Feature<AddEvents, "add"> {
  static actions = ["add"]
  static targets = ["container"]
  static messages = [ADDED]

  readonly #controls = new ActionControls(this.list, "add")

  addFromControl(params: ActionParams): void {
    const { list } = this
    const { control } = params
    const count = control?.getAttribute("data-count")?.trim() || "1"
    if (!/^0*[1-9]\d*$/.test(count)) throw new Misuse(`data-count="${count}" is refused. Use a whole number from 1.`)
    const json = params.get("data")
    const data = json ? this.#readData(json, true) : undefined
    const template = control ? list.templates.forControl(control) : list.templates.find()
    const place = (): Place => (control ? placeForControl(list, control, template) : defaultPlace(list, template))
    this.#add({ template, place, count: Number(count), data, takesFocus: true })
  }

  addItem(options: AddItemOptions): Item | undefined {
    checkAddOptions(options)
    const { data: given, index, placeholder } = options
    const { list } = this
    const data = given === undefined || given === null ? undefined : this.#readData(given, false)
    const template = list.templates.find(placeholder)
    const place = (): Place => (index === undefined ? defaultPlace(list, template) : placeAt(list, index, template))
    return this.#add({ template, place, count: 1, data, takesFocus: false })[0]
  }

  override render(change: Change): void {
    this.#controls.render(change, this.feature(Limits).atMax)
  }

  #readData(data: unknown, isText: boolean): ItemData {
    const { features } = this.list
    const filling = features.service("filling") ?? features.service("missingPacks")!.refuse("itemData", "Item data")
    return filling.readData(data, isText)
  }

  /** Returns the items that were added. A listener may cancel some, and `max` may stop the rest. */
  #add(addition: Addition): Item[] {
    const { list } = this
    const { count } = addition
    checkItemCount(Math.min(list.items.length + count, this.value(MAX)), `Adding ${count}`)
    const added: Item[] = []
    const addAll = (): void => {
      for (let turn = 0; turn < count; turn++) if (!this.#addNext(addition, added)) break
    }
    if (count > 1) list.insertMany(addAll)
    else addAll()

    list.features.service("animation")?.enter(added)
    if (added.length > 0) this.emitChange("add", added.length === 1 ? added[0] : undefined)
    return added
  }

  /** Adds one item after those that were just added. Returns false if the list is full. */
  #addNext({ template, place, data, takesFocus }: Addition, added: Item[]): boolean {
    const { list } = this
    const limits = this.feature(Limits)
    const nextPlace = (): Place => {
      const previous = added.at(-1)
      const isStillThere = previous?.isLive || previous?.isFlagged
      return isStillThere ? placeAfter(previous) : place()
    }
    if (!limits.checkMax()) return false

    const index = countBefore(list.items, nextPlace())
    const draft = list.prepare(template, data, String(index + 1))
    const { item } = draft
    const detail = draft.data ? { wrapper: item.element, data: draft.data } : { wrapper: item.element }
    if (!this.emit("before-add", detail, item, index)) return true
    // A listener may have filled the list, or altered the item.
    if (!limits.checkMax()) return false
    item.forget()

    list.change((editor) => editor.insert(draft, nextPlace()))
    added.push(item)
    this.feature(Focus).afterInsert(item, ADDED, takesFocus && added.length === 1)
    this.emit("after-add", detail, item)
    return true
  }
}
