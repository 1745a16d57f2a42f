import { Feature } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"

interface Detail {
  action?: string
  error?: unknown
  wrapper?: HTMLElement
  source?: HTMLElement
  item?: HTMLElement
}

/** With Stimulus's `application.debug` on, logs one line for each change and each refusal. */
export class DebugLog extends Feature implements Service<"debugLog"> {
  static service = "debugLog" as const

  static isUsedIn(list: List): boolean {
    return list.isDebugging
  }

  #action = ""
  /** The `change` event names no item when several were added. */
  #added: (Item | undefined)[] = []

  willCall(action: string): void {
    this.#action = action
  }

  didRefuse(reason: string, item?: Item, action = this.#action): void {
    if (this.list.isDebugging) this.#log(action, [item], reason)
  }

  override didDispatch(name: string, detail: Detail, isCanceled: boolean): void {
    if (!this.list.isDebugging) return
    const element = detail.wrapper ?? detail.source ?? detail.item
    const item = element && this.list.page.owners.get(element)
    if (name === "after-add") this.#added.push(item)
    else if (name === "change") this.#log(detail.action!, [item, ...this.#added.splice(0)])
    else if (name === "remove-failed") this.#log("remove", [item], String(detail.error))
    else if (isCanceled) this.#log(name.replace("before-", ""), [item], `a listener canceled ${name}`)
  }

  #log(action: string, items: (Item | undefined)[], reason?: string): void {
    const keys = [...new Set(items)].flatMap((item) => item?.names.key || []).join(" ")
    const parts = [action, keys && `key ${keys}`, reason && `refused: ${reason}`]
    console.log(`nested-form: ${parts.filter(Boolean).join(", ")}`, this.list.element)
  }
}
