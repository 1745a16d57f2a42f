import { askToConfirm, CONFIRM_ATTRIBUTE } from "../adapters/turbo.js"
import { Misuse } from "../errors.js"
import type { Item } from "../list/item.js"
import { checkItemData, parseJSON } from "../list/json.js"
import type { List } from "../list/list.js"
import { defaultPlace, placeForControl } from "../list/placement.js"
import { isImposed } from "../page/overrides.js"
import type { Place } from "../page/place.js"
import type { Addition } from "./add.js"
import type { Removal } from "./remove.js"

/** What the element that carries an action asks for. */
export class Request {
  readonly #list: List
  readonly #params: Record<string, unknown>
  /** An action bound to the window or the document has none. */
  readonly #control: HTMLElement | undefined

  constructor(list: List, event: Event & { params?: Record<string, unknown> }) {
    // A subclass that awaits something before it calls `super` has lost `currentTarget`.
    const control = event.currentTarget ?? (event.target as Element | null)?.closest?.("[data-action]")
    this.#list = list
    this.#params = event.params ?? {}
    this.#control = control instanceof Element ? (control as HTMLElement) : undefined
  }

  /** A link has no `disabled` that stops its clicks. */
  get isDisabledByServer(): boolean {
    const control = this.#control
    return control !== undefined && control.matches("[aria-disabled=true]") && !isImposed(control, "aria-disabled")
  }

  get ownItem(): Item | undefined {
    return this.#control && this.#list.itemAround(this.#control)
  }

  /** Stimulus hands an inner list the parent item's controls too, when they stand inside that list's element. */
  get item(): Item {
    const item = this.ownItem ?? this.#list.parent
    const { wrapper } = (item?.list ?? this.#list).settings
    if (!item) throw new Misuse(`The control is in no item. Put it inside an element that matches ${wrapper}.`)
    const inner = this.#control?.closest(wrapper)
    const key =
      inner &&
      inner !== item.element &&
      item.element.contains(inner) &&
      inner.querySelector("[name]")?.getAttribute("name")
    if (key && /\[\d+\]\[/.test(item.names.shortNameOf(key))) {
      throw new Misuse(`The control is in an item inside another. Give the inner list its own data-controller.`)
    }
    return item
  }

  get addition(): Addition {
    const list = this.#list
    const control = this.#control
    const count = control?.getAttribute("data-count")?.trim() || "1"
    if (!/^0*[1-9]\d*$/.test(count)) throw new Misuse(`data-count="${count}" is refused. Use a whole number from 1.`)
    const json = this.param("data")
    const [data] = json ? checkItemData([parseJSON(json)], "the data param") : []
    const template = control ? list.templates.forControl(control) : list.templates.find()
    const place = (): Place => (control ? placeForControl(list, control, template) : defaultPlace(list, template))
    return { template, place, count: Number(count), data, takesFocus: true }
  }

  get removal(): Removal {
    const control = this.#control ?? this.#list.element
    const question = this.param("confirm") ?? control.getAttribute(CONFIRM_ATTRIBUTE)
    return {
      confirm: question ? () => askToConfirm(question, control) : undefined,
      url: this.param("url"),
      takesFocus: true,
    }
  }

  /** As it was written: Stimulus would read "1.10" as a number. */
  param(name: string): string | undefined {
    const parsed = this.#params[name]
    const written = this.#control?.getAttribute(`data-${this.#list.identifier}-${name}-param`)
    return (written ?? (typeof parsed === "string" ? parsed : JSON.stringify(parsed)))?.trim() || undefined
  }
}
