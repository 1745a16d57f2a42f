import { Misuse } from "../../dom/errors.js"
import { isOverridden } from "../../dom/overrides.js"
import { type Control, isCheckbox } from "../../fields/control.js"
import type { Item } from "../item.js"
import type { List } from "../list.js"
import { isInInnerRecord, isInUnmarkedItem, LACKS_CONTROLLER } from "../reading/inner_items.js"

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
    return type === "click" && isCheckbox(box) && this.#list.itemAround(box)?.flags.includes(box) ? box : undefined
  }

  get ownItem(): Item | undefined {
    return this.control && this.#list.itemAround(this.control)
  }

  /** Stimulus hands an inner list the parent item's controls too, when they stand inside that list's element. */
  get item(): Item {
    const list = this.#list
    const { control, ownItem } = this
    const { wrapper } = list.settings
    const item = ownItem ?? list.parent
    if (!item) {
      throw new Misuse(
        `The button is in no item. Put it inside an element that matches ${wrapper}, or set wrapper-class to your items' class.`,
      )
    }
    if (control && ownItem && isInInnerRecord(control, item, wrapper)) throw new Misuse(LACKS_CONTROLLER)
    if (control && !ownItem && isInUnmarkedItem(control, list, item)) {
      throw new Misuse(
        `The button's item does not match ${wrapper}, so the button would act on the item around it. Give each inner item that class, or set wrapper-class on the inner list.`,
      )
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
