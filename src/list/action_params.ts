import { Misuse } from "../dom/errors.js"
import { isOverridden } from "../dom/overrides.js"
import type { Control } from "../fields/control.js"
import type { Item } from "./item.js"
import type { List } from "./list.js"

/** What the element that carries an action asks for. */
export class ActionParams {
  /** An action bound to the window or the document has none. */
  readonly control: HTMLElement | undefined
  readonly #list: List
  readonly #params: Record<string, unknown>

  constructor(list: List, control: EventTarget | null | undefined, params: Record<string, unknown> = {}) {
    this.#list = list
    this.#params = params
    this.control = control instanceof Element ? (control as HTMLElement) : undefined
  }

  /** A link has no `disabled` that stops its clicks. */
  get isDisabledByServer(): boolean {
    const { control } = this
    return control !== undefined && control.matches("[aria-disabled=true]") && !isOverridden(control, "aria-disabled")
  }

  /** The flag's checkbox, if that is what the person clicked. */
  clickedFlag({ type, target }: Event): Control | undefined {
    const box = target as Control
    return type === "click" && box.type === "checkbox" && this.#list.itemAround(box)?.flags.includes(box)
      ? box
      : undefined
  }

  get ownItem(): Item | undefined {
    return this.control && this.#list.itemAround(this.control)
  }

  /** Stimulus hands an inner list the parent item's controls too, when they stand inside that list's element. */
  get item(): Item {
    const list = this.#list
    const item = this.ownItem ?? list.parent
    const { wrapper } = (item ? list.listOf(item) : list).settings
    if (!item) throw new Misuse(`The control is in no item. Put it inside an element that matches ${wrapper}.`)
    const inner = this.control?.closest(wrapper)
    const isInInnerItem = inner && inner !== item.element && item.element.contains(inner)
    const name = isInInnerItem && inner.querySelector("[name]")?.getAttribute("name")
    if (name && /\[\d+\]\[/.test(item.names.shortNameOf(name))) {
      throw new Misuse(`The control is in an item inside another. Give the inner list its own data-controller.`)
    }
    return item
  }

  /** As it was written: Stimulus would read "1.10" as a number. */
  get(name: string): string | undefined {
    const parsed = this.#params[name]
    const written = this.control?.getAttribute(`data-${this.#list.kind.identifier}-${name}-param`)
    return (written ?? (typeof parsed === "string" ? parsed : JSON.stringify(parsed)))?.trim() || undefined
  }
}
